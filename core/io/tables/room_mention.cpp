#include "core/io/tables/room_mention.h"

#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/tables/size_text.h"
#include "core/io/tables/table.h"
#include "core/io/text/markup.h"
#include "core/model/room_types.h"

namespace rectiplan {
namespace {

constexpr std::string_view sentenceWords = "|i|we|you|it|they|i'd|we'd|i'm|we're|we've|it's|there|this|that|"
                                           "these|here|would|should|must|could|can|will|shall|"
                                           "need|needs|want|wants|like|love|prefer|require|requires|is|are|"
                                           "be|has|have|please|don't|doesn't|shouldn't|mustn't|"
                                           "keep|put|wir|ich|";
constexpr std::string_view linkingWords =
    "|of|for|to|in|on|at|as|so|if|but|or|also|then|too|just|only|not|no|never|do|does|between|up|some|all|"
    "both|which|"
    "least|most|more|than|over|under|total|altogether|together|combined|per|size|sized|measuring|nice|"
    "possible|"
    "include|including|incl|finally|lastly|upstairs|downstairs|apiece|directly|right|well|kept|located|very|"
    "de|di|von|van|tbc|tbd|max|wide|long|deep|high|width|length|depth|~|.|-|/|<|>|x|\"|";
constexpr std::string_view definiteWords = "|the|our|my|their|its|";
constexpr std::string_view indefiniteWords = "|a|an|another|ein|eine|einen|";
constexpr std::array<std::string_view, 12> numeralWords{
    "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"};
/// Beside the words of the known types.
constexpr std::string_view otherRoomWords =
    "|room|garage|carport|porch|den|snug|library|gym|workshop|conservatory|sunroom|playroom|mudroom|bootroom|"
    "classroom|"
    "guestroom|washroom|staffroom|boardroom|reception|diner|larder|scullery|cellar|loft|attic|stair|"
    "staircase|stairwell|"
    "lift|vestibule|loo|sauna|cinema|lab|laboratory|canteen|cafe|shop|cabin|booth|archive|warehouse|master|"
    "double|single|"
    "terrace|balcony|veranda|k\u00FCche|zimmer|kinderzimmer|arbeitszimmer|badezimmer|b\u00FCro|diele|";
constexpr std::string_view wholeWords =
    "|house|home|bungalow|cottage|flat|apartment|building|extension|villa|plot|site|land|garden|footprint|"
    "budget|"
    "floor|storey|story|level|overall|total|subtotal|sum|gia|gfa|nia|summe|gesamt|haus|";
/// A number before one of these is part of the name, as in "2 car garage".
constexpr std::string_view measureWords =
    "|car|person|people|man|seat|seater|piece|bay|desk|bed|storey|story|-|";

std::string singularOf(std::string_view word) {
    const auto endsIn = [&](std::string_view end) {
        return word.size() > end.size() && sameWord(word.substr(word.size() - end.size()), end);
    };
    if (endsIn("ies")) {
        return std::string(word.substr(0, word.size() - 3)) + (word.back() == 'S' ? 'Y' : 'y');
    }
    if (endsIn("ches") || endsIn("shes") || endsIn("sses") || endsIn("xes") || endsIn("c's")) {
        return std::string(word.substr(0, word.size() - 2));
    }
    const bool isPlural = word.size() > 2 && endsIn("s") && !endsIn("ss") && !endsIn("us") && !endsIn("'s");
    return std::string(word.substr(0, word.size() - (isPlural ? 1 : 0)));
}

bool isWordForRoom(const std::string& key) {
    const std::string singular = singularOf(key);
    return roomTypeNamed(singular) != nullptr || isListedIn(otherRoomWords, singular);
}

bool isFiller(const TypedWord& word) {
    // "Bedroom C" and "Store A" are names.
    const bool isTag = word.typed.size() == 1 && word.typed.front() >= 'A' && word.typed.front() <= 'Z' &&
                       word.key != "i" && word.key != "x";
    return !isTag &&
           (isListedIn(sentenceWords, word.key) || isListedIn(linkingWords, word.key) || isHedge(word.key));
}

bool isArticle(const TypedWord& word) {
    return isListedIn(definiteWords, word.key) || isListedIn(indefiniteWords, word.key);
}

/// 0 for any other word.
std::size_t countIn(const TypedWord& word) {
    return word.key == "couple" || word.key == "pair" ? 2 : numeralNamed(word.key);
}

/// The last word that is no number or tag; null if there is none.
const TypedWord* headOf(TypedWords words) {
    const auto head = std::find_if(words.rbegin(), words.rend(), [](const TypedWord& word) {
        return word.key.size() > 1 && !isAsciiDigit(word.key.front());
    });
    return head == words.rend() ? nullptr : &*head;
}

/// The first run between fillers that ends in a word for a room, or else the last.
TypedWords nounsIn(TypedWords words) {
    TypedWords last;
    for (std::size_t first = 0, end = 0; first < words.size(); first = std::max(end, first + 1)) {
        const auto isInner = [&](std::size_t at) {
            const bool isGlued = at > 0 && words[at - 1].typed.end() == words[at].typed.begin();
            return (!isFiller(words[at]) || (at > first && (isGlued || words[at].key == "x"))) &&
                   (at == first || !isArticle(words[at]));
        };
        for (end = first; end < words.size() && isInner(end);) {
            ++end;
        }
        const TypedWords run = words.subspan(first, end - first);
        if (const TypedWord* head = headOf(run); head != nullptr && !isArticle(*head)) {
            if (last = run; isWordForRoom(head->key) && (run.size() > 1 || head->key != "room")) {
                break;
            }
        }
    }
    return last;
}

/// In a list, "Bath upstairs" is a name.
TypedWords withoutFinalFillers(TypedWords words, bool inSentence) {
    while (!words.empty() && isFiller(words.back()) &&
           (inSentence || words.size() == 1 ||
            !isListedIn("|in|up|upstairs|downstairs|total|", words.back().key))) {
        words = words.first(words.size() - 1);
    }
    return words;
}

/// "3 bedrooms", "3 x bedroom", "2 no. stores", "bedroom x 3".
TypedWords withoutCount(TypedWords words, RoomMention& mention) {
    const std::size_t size = words.size();
    if (size >= 2 && words[size - 2].key == "x" && countIn(words.back()) > 0) {
        mention.count = countIn(words.back());
        return words.first(size - 2);
    }
    if (size >= 2 && countIn(words[size - 2]) > 0 && isListedIn("|x|no|nr|", words.back().key)) {
        mention.count = countIn(words[size - 2]);
        return words.first(size - 2);
    }
    const bool isOrdinal = size > 1 && isListedIn("|st|nd|rd|th|d|", words[1].key);
    if (size < 2 || countIn(words.front()) == 0 || isOrdinal ||
        (size > 2 && isListedIn(measureWords, words[1].key) && !words[2].key.starts_with("room"))) {
        return words;
    }
    mention.count = countIn(words.front());
    mention.isIntroduced = true;
    do {
        words = words.subspan(1);
    } while (!words.empty() && isListedIn("|x|no|nr|.|more|of|", words.front().key));
    return words;
}

} // namespace

bool isSentence(TypedWords words) {
    return std::ranges::any_of(words, [&](const TypedWord& word) {
        return isListedIn(sentenceWords, word.key) && word.typed != "IT" &&
               (word.key != "i" || &word != &words.back());
    });
}

bool isNegated(TypedWords words) {
    return std::ranges::any_of(words, [&](const TypedWord& word) {
        return isListedIn("|not|never|without|nicht|kein|keine|", word.key) || word.key.ends_with("n't") ||
               (word.key == "no" && &word != &words.back() && (&word + 1)->key.size() > 1 &&
                !isAsciiDigit((&word + 1)->key.front()) &&
                !isListedIn("|more|less|smaller|bigger|larger|", (&word + 1)->key) &&
                (&word == words.data() || countIn(*(&word - 1)) == 0));
    });
}

bool areFillers(TypedWords words) {
    return std::ranges::all_of(words,
                               [](const TypedWord& word) { return isFiller(word) || isArticle(word); });
}

std::size_t numeralNamed(std::string_view word) {
    if (const auto* numeral = std::ranges::find(numeralWords, word); numeral != numeralWords.end()) {
        return static_cast<std::size_t>(numeral - numeralWords.begin()) + 1;
    }
    const bool isSmall =
        word.size() <= 2 && !word.starts_with('0') && std::ranges::all_of(word, isAsciiDigit);
    return isSmall ? static_cast<std::size_t>(parseNumber(word).value_or(0)) : 0;
}

RoomMention mentionIn(TypedWords words, bool inSentence) {
    RoomMention mention;
    words = inSentence && !nounsIn(words).empty() ? nounsIn(words) : words;
    words = withoutFinalFillers(withoutCount(words, mention), inSentence);
    if (!words.empty() && isArticle(words.front()) && (words.size() > 1 || inSentence) &&
        (words.size() < 2 || words[1].key.size() > 1)) {
        mention.isDefinite = isListedIn(definiteWords, words.front().key);
        mention.isIntroduced = true;
        words = words.subspan(1);
    }
    words = mention.count == 0 ? withoutCount(words, mention) : words;
    if (!words.empty() && isAsciiDigit(words.back().key.front())) {
        mention.number = words.back().key;
    }
    const TypedWord* head = headOf(words);
    if (areFillers(words) || (words.size() == 1 && !mention.number.empty())) {
        return mention;
    }
    mention.name = singleSpaced(typedTextOf(words));
    std::erase(mention.name, '*');
    if (head != nullptr) {
        const std::string singular = singularOf(head->typed);
        mention.isPlural = singular != head->typed && head == &words.back();
        mention.isRoomLike =
            isWordForRoom(head->key) && (words.size() > 1 || singularOf(head->key) != "room");
        mention.isWhole = isListedIn(wholeWords, singularOf(head->key)) && head->key != "sum";
        if (mention.isPlural && mention.count > 1 && mention.name.ends_with(head->typed)) {
            mention.name.replace(mention.name.size() - head->typed.size(), head->typed.size(), singular);
        }
    }
    mention.isWhole = (mention.isWhole && (inSentence || words.size() == 1 || head->key == "floor")) ||
                      isTotal(mention.name) || mention.name.ends_with('%') ||
                      (!mention.isRoomLike && isListedIn(wholeWords, words.front().key) &&
                       hasWord(mention.name, {"size", "area"}));
    if ((inSentence || mention.isIntroduced) && mention.name[0] >= 'a' && mention.name[0] <= 'z') {
        mention.name.front() = static_cast<char>(mention.name.front() - 'a' + 'A');
    }
    return mention;
}

void countAfterwards(RoomMention& mention, std::size_t count) {
    mention.count = count;
    if (mention.isPlural && count > 1) {
        mention.name = singularOf(mention.name);
    }
}

std::vector<std::string> stemsOf(std::string_view name) {
    std::vector<std::string> stems = wordsOf(name);
    std::ranges::transform(stems, stems.begin(), singularOf);
    if (stems.size() > 1 && (stems.back() == "room" || stems.back() == "area")) {
        stems.pop_back();
    }
    return stems;
}

} // namespace rectiplan

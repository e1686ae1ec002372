#include "core/io/tables/phrases.h"

#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/size_text.h"
#include "core/io/text/spelling.h"

#include <unicode/uchar.h>

namespace rectiplan {
namespace {

/// "10 ft. 6 1/2 in. by 12 ft. 3 in." has almost so many.
constexpr std::size_t mostTokensOfSize = 20;
constexpr std::size_t mostWordsOfLink = 4;

constexpr std::string_view adjacentPhrases =
    "|next to|right next to|adjacent to|adjacent|adjoin|adjoins|adjoining|beside|off|off of|directly "
    "off|touch|"
    "touches|touching|connect to|connects to|connected to|connecting to|connected with|linked to|links to|"
    "open to|opens to|opening to|open onto|opens onto|opening onto|open into|opens into|opening into|"
    "opens on to|opening on to|leads to|leading to|leading into|leads into|leading off|door to|doors to|"
    "access to|direct access to|access from|accessed from|accessible from|reached from|attached to|"
    "en - suite to|ensuite to|neben|- >|< - >|";
constexpr std::string_view nearPhrases = "|near|near to|close to|close by|not far from|not too far from|";
constexpr std::string_view apartPhrases =
    "|away from|far from|far away from|well away from|apart from|separate from|separated from|";

/// A word, a number or a sign, by its place in the plain text.
struct Token {
    std::size_t begin;
    std::size_t end;
};

class PhraseCutter {
public:
    explicit PhraseCutter(std::string_view line) : line_(line), plain_(withPlainSigns(line, &origins_)) {
        const auto isLetter = [](char c) {
            return static_cast<unsigned char>(c) >= 0x80U || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
        };
        for (std::size_t at = 0, end = 1; at < plain_.size(); at = end++) {
            const bool isNumber = isAsciiDigit(plain_[at]);
            const auto belongs = [&](char c) { return isNumber ? isAsciiDigit(c) : isLetter(c); };
            const std::string_view inner = isNumber ? ".," : "'";
            while (belongs(plain_[at]) && end < plain_.size() &&
                   (belongs(plain_[end]) ||
                    (inner.find(plain_[end]) != std::string_view::npos && belongs(plain_[end + 1])))) {
                ++end;
            }
            if (std::string_view(" \t\r\n*_").find(plain_[at]) == std::string_view::npos) {
                tokens_.push_back({at, end});
                words_.push_back({line_.substr(origins_[at], origins_[end] - origins_[at]), keyOf(at, end)});
            }
        }
    }

    std::vector<Phrase> cut() {
        std::vector<Phrase> phrases;
        for (std::size_t at = 0; at < tokens_.size();) {
            Phrase phrase{Phrase::Kind::Words};
            std::size_t end = takeSize(at, phrase);
            end = end > at ? end : takeLink(at, phrase);
            if (end == at) {
                phrase.kind = kindOfToken(end++);
            }
            if (phrase.kind != Phrase::Kind::Words || phrases.empty() || phrases.back().kind != phrase.kind) {
                phrases.push_back(std::move(phrase));
            }
            for (; at < end; ++at) {
                phrases.back().words.push_back(words_[at]);
            }
        }
        return phrases;
    }

private:
    std::string keyOf(std::size_t begin, std::size_t end) const {
        std::string key = spellingKey(std::string_view(plain_).substr(begin, end - begin));
        std::ranges::transform(key, key.begin(),
                               [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c; });
        return key;
    }
    /// Empty beyond either end.
    std::string_view key(std::size_t at) const {
        return at < words_.size() ? std::string_view(words_[at].key) : "";
    }
    bool isNumber(std::size_t at) const { return !key(at).empty() && isAsciiDigit(key(at).front()); }
    bool touchesLast(std::size_t at) const {
        return at > 0 && at < tokens_.size() && tokens_[at - 1].end == tokens_[at].begin;
    }
    std::string_view textOf(std::size_t first, std::size_t end) const {
        return std::string_view(plain_).substr(tokens_[first].begin,
                                               tokens_[end - 1].end - tokens_[first].begin);
    }

    bool startsSentence(std::size_t at) const {
        const char first = plain_[tokens_[at].begin];
        return !touchesLast(at) && (first < 'a' || first > 'z') && !isListedIn("|(|-|,|", key(at));
    }

    Phrase::Kind kindOfToken(std::size_t at) const {
        const std::string_view sign = key(at);
        if (sign == "," || sign == ";") {
            return Phrase::Kind::Pause;
        }
        if (isListedIn("|and|&|+|plus|with|und|mit|et|", sign)) {
            return Phrase::Kind::Joiner;
        }
        if (isListedIn("|(|)|[|]|:|=|@|", sign) || sign == "|" ||
            (sign == "-" && (!touchesLast(at) || !touchesLast(at + 1))) ||
            (sign == "." && (key(at - 1) == "." || key(at + 1) == "."))) {
            return Phrase::Kind::Aside;
        }
        const bool shortens =
            !isNumber(at - 1) && (isHedge(key(at - 1)) || key(at - 1).size() == 1 ||
                                  isListedIn("|no|nr|incl|excl|dr|mr|mrs|st|dbl|rm|", key(at - 1)));
        const bool stops =
            sign == "!" || sign == "?" ||
            (sign == "." && (at + 1 == tokens_.size() || (!shortens && startsSentence(at + 1))));
        return stops ? Phrase::Kind::FullStop : Phrase::Kind::Words;
    }

    /// These return the token after what they took.
    std::size_t takeLink(std::size_t first, Phrase& phrase) const {
        std::size_t taken = first;
        std::string text;
        const bool isPartOfWord = key(first - 1) == "-" && touchesLast(first);
        for (std::size_t at = first; at < std::min(first + mostWordsOfLink, tokens_.size()) && !isPartOfWord;
             ++at) {
            text.append(at > first ? " " : "").append(key(at));
            for (const auto& [list, tie] : {std::pair(adjacentPhrases, Tie::Adjacent),
                                            {nearPhrases, Tie::Near},
                                            {apartPhrases, Tie::Apart}}) {
                if (isListedIn(list, text) && (key(at + 1) != "-" || !touchesLast(at + 1))) {
                    phrase.kind = Phrase::Kind::Link;
                    phrase.tie = tie;
                    taken = at + 1;
                }
            }
        }
        return taken;
    }

    /// The longest size with a unit.
    std::size_t takeMeasure(std::size_t first, Phrase& phrase) const {
        // The 2 of "Bed 2 120 sf" is no thousand.
        const bool isTwoNumbers =
            isNumber(first + 1) && key(first + 2) != "/" && !key(first + 1).starts_with('0');
        for (std::size_t end = std::min(first + mostTokensOfSize, tokens_.size());
             end > first + 1 && !isTwoNumbers; --end) {
            std::string text(textOf(first, end));
            if (text.ends_with('.') || (isNumber(end) && touchesLast(end)) ||
                (text.ends_with(" in") && key(end).size() > 1)) {
                continue;
            }
            if (const auto extents = extentsIn(text); extents && parseSize((*extents)[1], Unit::Metre, 1)) {
                phrase = {Phrase::Kind::Area, {}, text};
                return end;
            }
            // Whether "1,200" is clear depends on its unit, which is for the table to say.
            std::string digits = text;
            digits.erase(0, key(first).size()).insert(0, "1");
            const bool isLength = parseSize(digits, Unit::Metre, 1).has_value();
            if ((isLength || parseSize(digits, Unit::Metre, 2)) && !parseSize(digits, Unit::Metre, 0) &&
                !text.ends_with(" in")) {
                phrase = {isLength ? Phrase::Kind::Length : Phrase::Kind::Area, {}, text};
                return end;
            }
        }
        return first;
    }

    std::size_t takeSize(std::size_t first, Phrase& phrase) const {
        const bool isPartOfCode = touchesLast(first) && key(first - 1).back() >= 'a' &&
                                  key(first - 1).back() <= 'z' && key(first - 1) != "x" &&
                                  key(first - 1) != "c" && key(first - 1) != "ca";
        if (!isNumber(first) || isPartOfCode) {
            return first;
        }
        const auto low = parseSize(key(first), Unit::Metre, 0);
        const auto high = parseSize(key(first + 2), Unit::Metre, 0);
        Phrase second{Phrase::Kind::Words};
        const std::size_t end = low && high ? takeMeasure(first + 2, second) : first;
        const bool multiplies = key(first + 1) == "x" && second.kind == Phrase::Kind::Area;
        // "Kitchen 3 x 4 m2" means its sides, and "Stores 3 x 4 m2" three of them.
        if (multiplies && *low == std::floor(*low) && *low >= 1 && *low < 100 &&
            (*high > 2 * *low || key(first - 1).ends_with('s') || extentsIn(second.size))) {
            second.times = static_cast<int>(*low);
        } else if (multiplies) {
            const auto unit = unitIn(second.size);
            second.size = std::string(textOf(first, first + 3)).append(unit ? nameOf(*unit) : "");
        } else if (second.isSize() && *low < *high && spansRange(first, *high / *low) &&
                   !extentsIn(second.size)) {
            second.size.replace(0, key(first + 2).size(), numberText(tidied((*low + *high) / 2)));
            second.isRange = true;
        } else {
            return takeMeasure(first, phrase);
        }
        phrase = std::move(second);
        return end;
    }

    /// "Office 8 - 12 m2" is the eighth office.
    bool spansRange(std::size_t first, double ratio) const {
        const bool followsName = first > 0 && words_[first - 1].isSpelled() && !isHedge(key(first - 1)) &&
                                 !isListedIn("|of|be|~|", key(first - 1));
        return key(first + 1) == "to" || key(first + 1) == "or" ||
               (key(first + 1) == "and" && key(first - 1) == "between") ||
               ((key(first + 1) == "-" || key(first + 1) == "~") && ratio <= 2 &&
                (touchesLast(first + 1) || !followsName));
    }

    std::string_view line_;
    std::vector<std::size_t> origins_;
    std::string plain_;
    std::vector<Token> tokens_;
    std::vector<TypedWord> words_; ///< One for each token.
};

/// The bytes of a bullet at the start; 0 if there is none. Word's own bullets are private characters.
std::size_t lengthOfBullet(std::string_view line) {

    std::size_t length = 0;
    const UChar32 sign = nextCharacter(line, length);
    const std::string_view rest = line.substr(length);
    if (sign < 0x80) {
        const bool isSpaced = trimmed(rest).size() < rest.size();
        const bool isDash = sign == '-' && !rest.empty() && rest.front() >= 'A';
        return (isSpaced && std::string_view("-*+").find(line.front()) != std::string_view::npos) || isDash ||
                       line.starts_with("o\t") || line.starts_with("o  ")
                   ? length
                   : 0;
    }
    constexpr auto kinds =
        U_GC_PO_MASK | U_GC_PD_MASK | U_GC_S_MASK | U_GC_CO_MASK | U_GC_NO_MASK | U_GC_MN_MASK;
    return (U_GET_GC_MASK(sign) & kinds) != 0 ? length : 0;
}

} // namespace

std::string_view typedTextOf(TypedWords words) {
    return words.empty() ? "" : trimmed({words.front().typed.begin(), words.back().typed.end()});
}

bool isListedIn(std::string_view list, std::string_view key) {
    return !key.empty() && list.find('|' + std::string(key) + '|') != std::string_view::npos;
}

std::vector<Phrase> phrasesOf(std::string_view line) {
    return PhraseCutter(line).cut();
}

std::string_view withoutBullet(std::string_view line, std::string& mark) {
    line = trimmed(line.substr(std::min(line.find_first_not_of("> \t"), line.size())));
    while (const std::size_t length = line.empty() ? 0 : lengthOfBullet(line)) {
        mark = "-";
        line = trimmed(line.substr(length));
    }
    if (line.starts_with("[ ] ") || line.starts_with("[x] ")) {
        mark = "-";
        return trimmed(line.substr(4));
    }
    std::vector<std::size_t> origins;
    const std::string start = withPlainSigns(line.substr(0, 24), &origins);
    const std::size_t first = start.starts_with('(') ? 1 : 0;
    std::size_t end = std::min(start.find_first_not_of("0123456789", first), start.size());
    const bool isLettered = end == first;
    if (isLettered && end < start.size() && (start[end] | 0x20) >= 'a' && (start[end] | 0x20) <= 'z') {
        end = std::max(end + 1, std::min(start.find_first_not_of("ivx", first), start.size()));
    }
    if (end == first || end > first + 3 || end + 1 >= start.size() ||
        (start[end] != '.' && start[end] != ')') || isAsciiDigit(start[end + 1]) ||
        (isLettered && start[end + 1] > ' ')) {
        return line;
    }
    mark = start.substr(first, end - first);
    return trimmed(line.substr(origins[end + 1]));
}

} // namespace rectiplan

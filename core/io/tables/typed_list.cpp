#include "core/io/tables/typed_list.h"

#include "core/base/control.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/plain_signs.h"
#include "core/base/words.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/typed_rooms.h"
#include "core/io/tables/typed_storeys.h"

#include <set>

namespace rectiplan {
namespace {

constexpr std::size_t mostTypedBytes = 200'000;
constexpr std::size_t longestTypedLine = 4000;
/// A mail program breaks no line that is shorter.
constexpr std::size_t shortestWrappedLine = 50;
constexpr std::size_t mostWordsOfName = 5;

constexpr std::string_view greetingWords =
    "|hello|hi|hey|dear|hallo|bonjour|from|to|cc|subject|date|sent|re|fwd|#|";
constexpr std::string_view closingWords =
    "|thanks|thank|regards|wishes|cheers|sincerely|yours|best|danke|gr\u00FCsse|";

bool hasKind(const TypedLine& line, Phrase::Kind kind) {
    return std::ranges::count(line.phrases, kind, &Phrase::kind) > 0;
}

bool hasSize(const TypedLine& line) {
    return std::ranges::any_of(line.phrases, &Phrase::isSize);
}

TypedWords leadOf(const TypedLine& line) {
    const auto lead = std::ranges::find(line.phrases, Phrase::Kind::Words, &Phrase::kind);
    return lead == line.phrases.end() ? TypedWords() : lead->words;
}

/// Lines that a mail program broke are joined again, and so is a size that stands under its room.
std::vector<TypedLine> typedLinesOf(std::string_view text) {
    std::vector<TypedLine> lines;
    bool followsGap = false;
    bool mayGoOn = false;
    for (std::size_t number = 1; !text.empty(); ++number) {
        TypedLine line{.number = number, .indent = text.find_first_not_of(" \t")};
        line.text = withoutBullet(text.substr(0, text.find('\n')), line.mark);
        text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
        line.followsGap =
            std::exchange(followsGap, line.text.find_first_not_of("-=_*`| ") == std::string_view::npos);
        if (followsGap) {
            continue;
        }
        const bool isSizeAlone = !lines.empty() && lines.back().text.find_first_of("0123456789") != 0 &&
                                 parseSize(line.text, Unit::Metre, 2) &&
                                 !parseSize(line.text, Unit::Metre, 0) &&
                                 !parseSize(line.text, Unit::Metre, 1);
        const bool goesOn =
            !line.followsGap && line.mark.empty() &&
            (isSizeAlone || (mayGoOn && (line.text.front() >= 'a' || isAsciiDigit(line.text.front()))));
        mayGoOn = line.text.size() >= shortestWrappedLine && !line.text.ends_with('.') &&
                  !line.text.ends_with(':') && (goesOn || hasWord(line.text, {"we", "i", "is", "be", "the"}));
        if (goesOn) {
            lines.back().text = {lines.back().text.begin(), line.text.end()};
        } else {
            lines.push_back(line);
        }
    }
    return lines;
}

/// Whether a line is the header of a table, in any of the ways to separate cells.
bool isHeaderLine(const TypedLine& line) {
    if (!line.mark.empty() || line.text.ends_with(':') || line.text.ends_with('.')) {
        return false;
    }
    const std::string plain = withPlainSigns(line.text);
    std::size_t cells = 0;
    bool isPlain = false;
    for (std::size_t at = 0, end = 0; at < plain.size(); at = end + 1) {
        end = std::min(
            {plain.find_first_of(",;\t|", at), plain.find("  ", at), plain.find(" - ", at), plain.size()});
        const std::string_view cell = trimmed(std::string_view(plain).substr(at, end - at));
        const Role role = wordsOf(cell).size() <= mostWordsOfName ? roleHeaded(cell) : Role();
        if (cell.find_first_of("013456789") != std::string_view::npos && role.size != nullptr) {
            return false;
        }
        cells += cell.empty() ? 0U : 1U;
        isPlain = isPlain || (role.holds == Holds::Room && roomHeadingRank(cell) >= plainHeading) ||
                  role.holds == Holds::Number || role.size != nullptr;
    }
    return isPlain && cells > 1 && !hasSize(line) && !isSentence(leadOf(line));
}

/// The signs between cells, as a program writes them.
std::size_t separatorsIn(const TypedLine& line) {
    std::size_t signs = 0;
    const std::string_view text = line.text;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char next = at + 1 < text.size() ? text[at + 1] : ' ';
        const bool isDecimal = text[at] == ',' && at > 0 && isAsciiDigit(text[at - 1]) && isAsciiDigit(next);
        signs += (text[at] == '\t' && next != '\t') || text[at] == '|' ||
                         ((text[at] == ',' || text[at] == ';') && next != ' ' && !isDecimal)
                     ? 1U
                     : 0U;
    }
    return signs;
}

bool isDelimited(const TypedLine& line) {
    return separatorsIn(line) > 1 || line.text.starts_with('"') ||
           line.text.find(",\"") != std::string_view::npos;
}

/// "Kitchen next to dining"
bool isLinkAlone(const TypedLine& line) {
    const auto link = std::ranges::find(line.phrases, Phrase::Kind::Link, &Phrase::kind);
    return link != line.phrases.end() && link != line.phrases.begin() && link + 1 != line.phrases.end() &&
           link->words.front().isSpelled() && !hasSize(line) && separatorsIn(line) == 0;
}

class ListReader {
public:
    explicit ListReader(std::vector<TypedLine> lines) : lines_(std::move(lines)) {
        for (TypedLine& line : lines_) {
            checkpoint();
            line.phrases = phrasesOf(line.text);
        }
        std::erase_if(lines_, [](const TypedLine& line) { return line.phrases.empty(); });
        dropCountingNumbers();
        const auto bare = std::ranges::count_if(lines_, endsInNumber);
        const auto sized = std::ranges::count_if(lines_, hasSize);
        endsInArea_ = (sized == 0 || std::ranges::none_of(lines_, endsInLabel)) && bare > 1 &&
                      2 * (bare + sized) > std::ranges::count_if(lines_, mayBeItem) && !areSerialNumbers();
    }

    bool isList() const {
        const bool hasBullets = std::ranges::count_if(lines_, [](const TypedLine& line) {
                                    return line.mark == "-" && hasSize(line);
                                }) > 1;
        const auto above = std::span(lines_).first(std::min<std::size_t>(lines_.size(), 30));
        if (!lines_.empty() && hasOnlyLinks()) {
            return true;
        }
        if (lines_.empty() ||
            (!hasBullets && std::any_of(above.begin(), std::ranges::find_if(above, hasSize), isHeaderLine)) ||
            isHeadedByWords() || namesPairs()) {
            return false;
        }
        const auto hasTwoCells = [](const TypedLine& line) {
            return separatorsIn(line) > 0 && !hasSize(line);
        };
        if (2 * std::ranges::count_if(lines_, hasTwoCells) > std::ssize(lines_)) {
            return false;
        }
        const auto roomLike = std::ranges::count_if(lines_, [](const TypedLine& line) {
            const RoomMention mention = mentionIn(leadOf(line), false);
            return mention.isRoomLike && line.text.find_first_of(",;\t|") == std::string_view::npos;
        });
        return std::ranges::any_of(lines_, [](const TypedLine& line) { return isSurelyListed(line); }) ||
               (endsInArea_ && 2 * roomLike >= std::ranges::count_if(lines_, mayBeItem));
    }

    Table read() {
        std::vector<LineContext> contexts(lines_.size());
        std::vector<bool> isRead(lines_.size());
        std::optional<Tie> tie;
        for (std::size_t i = 0; i < lines_.size(); ++i) {
            const TypedLine& line = lines_[i];
            const bool isTitle = isTitleLine(line) || headsSublist(i);
            tie = isTitle ? tieOfTitle(line) : tie;
            tie = !isTitle && (hasSize(line) || (line.followsGap && i > 0 && isRead[i - 1])) ? std::nullopt
                                                                                             : tie;
            isClosed_ = !isSurelyListed(line) && (isClosed_ || (i > 0 && isClosing(line)));
            isRead[i] = !isTitle && !isClosed_ && !isGreeting(line);
            contexts[i] = {isRead[i] && isItem(i), endsInArea_, tie};
            if (!isRead[i] && !tie) {
                rooms_.passOver(line.number);
            }
        }
        // A sentence above the list speaks of the same rooms.
        for (const bool items : {true, false}) {
            for (std::size_t i = 0; i < lines_.size(); ++i) {
                if (isRead[i] && contexts[i].isItem == items) {
                    rooms_.read(lines_[i], contexts[i]);
                }
            }
        }
        if (hasOnlyLinks()) {
            rooms_.addLinkedRooms();
        }
        Table table = rooms_.table(areaHeading());
        noteTypedStoreys(lines_, table);
        return table;
    }

private:
    bool hasOnlyLinks() const {
        return 3 * std::ranges::count_if(lines_, isLinkAlone) > 2 * std::ssize(lines_) &&
               std::ranges::none_of(lines_, hasSize);
    }
    /// "Bedrooms", over the indented bedrooms.
    bool headsSublist(std::size_t index) const {
        const TypedLine& line = lines_[index];
        return index + 1 < lines_.size() && lines_[index + 1].indent > line.indent &&
               hasSize(lines_[index + 1]) && line.phrases.size() == 1 &&
               mentionIn(leadOf(line), false).isPlural;
    }
    static bool endsInNumber(const TypedLine& line) {
        const bool isBracketed = line.phrases.size() > 2 && line.phrases.back().words.back().key == ")";
        return line.phrases.front().words.front().isSpelled() &&
               parseSize((line.phrases.end() - (isBracketed ? 2 : 1))->words.back().key, Unit::Metre, 0);
    }

    /// Beside lines that have units, a bare number is an area only if it could hardly be the room's number.
    static bool endsInLabel(const TypedLine& line) {
        constexpr double highestCount = 4;
        constexpr double lowestRoomNumber = 100;
        const double number =
            endsInNumber(line) ? parseNumber(line.phrases.back().words.back().key).value_or(0) : 0;
        return endsInNumber(line) && (number <= highestCount || number >= lowestRoomNumber);
    }
    static bool mayBeItem(const TypedLine& line) {
        return endsInNumber(line) || !line.mark.empty() || mentionIn(leadOf(line), false).isRoomLike;
    }
    static bool isGreeting(const TypedLine& line) {
        const std::string& first = line.phrases.front().words.front().key;
        const bool isField =
            line.phrases.size() > 1 && line.phrases[1].words.front().key == ":" && leadOf(line).size() == 1;
        return line.mark.empty() && isListedIn(greetingWords, first) &&
               (isField || first == "#" || (!hasSize(line) && wordsOf(line.text).size() <= mostWordsOfName));
    }
    static bool isClosing(const TypedLine& line) {
        return line.mark.empty() && wordsOf(line.text).size() <= mostWordsOfName &&
               std::ranges::any_of(leadOf(line),
                                   [](const TypedWord& word) { return isListedIn(closingWords, word.key); });
    }
    static bool isTitleLine(const TypedLine& line) {
        const bool isBare =
            line.phrases.size() == 1 && (areFillers(leadOf(line)) || mentionIn(leadOf(line), false).isWhole);
        return !hasSize(line) && (line.phrases.back().words.back().key == ":" || isBare ||
                                  (wordsOf(line.text).size() <= 2 && line.mark.empty() && tieOfTitle(line) &&
                                   !mentionIn(leadOf(line), false).isRoomLike));
    }
    static std::optional<Tie> tieOfTitle(const TypedLine& line) {
        const Holds holds =
            wordsOf(line.text).size() <= 2 * mostWordsOfName ? roleHeaded(line.text).holds : Holds::Nothing;
        if (holds == Holds::NearRooms || holds == Holds::RoomsApart) {
            return holds == Holds::NearRooms ? Tie::Near : Tie::Apart;
        }
        return holds == Holds::Neighbours ? std::optional(Tie::Adjacent) : std::nullopt;
    }

    /// By a size, a count of rooms, or a bullet before something other than a pair.
    static bool isSurelyListed(const TypedLine& line) {
        const bool isCounted = std::ranges::any_of(line.phrases, [](const Phrase& phrase) {
            const RoomMention mention = phrase.kind == Phrase::Kind::Words
                                            ? mentionIn(phrase.words, isSentence(phrase.words))
                                            : RoomMention();
            return mention.isRoomLike && ((mention.count > 1 && mention.isPlural) ||
                                          (mention.isIntroduced && isSentence(phrase.words)));
        });
        const bool isNamed = std::ranges::any_of(
            leadOf(line), [](const TypedWord& word) { return word.key.size() > 1 && word.isSpelled(); });
        const bool isSized =
            hasKind(line, Phrase::Kind::Area) || (hasSize(line) && mentionIn(leadOf(line), false).isRoomLike);
        return isCounted || (isNamed && (isSized || !line.mark.empty()));
    }

    /// Whether most lines are like "Hall: Den, WC" or "Hall Den 2", and name rooms that other lines start
    /// with.
    bool namesPairs() const {
        std::set<std::string> leads;
        std::multiset<std::string> firsts;
        for (const TypedLine& line : lines_) {
            leads.insert(mentionIn(leadOf(line), false).name);
            firsts.insert(line.phrases.front().words.front().key);
        }
        leads.erase("");
        const auto pairs = std::ranges::count_if(lines_, [&](const TypedLine& line) {
            const TypedWords lead = leadOf(line);
            if (endsInArea_ && lead.size() == 3 && lead[1].isSpelled() &&
                (firsts.contains(lead[1].key) || firsts.count(lead[0].key) > 1)) {
                return true;
            }
            return std::ranges::any_of(line.phrases, [&](const Phrase& phrase) {
                const std::string_view before =
                    &phrase == line.phrases.data() ? "" : std::string_view((&phrase - 1)->words.back().key);
                return phrase.kind == Phrase::Kind::Words && phrase.words.data() != lead.data() &&
                       (before == ":" || (!hasSize(line) && isListedIn("|-|>|,|;|", before))) &&
                       leads.contains(std::string(typedTextOf(phrase.words)));
            });
        });
        const bool hasTitle = std::ranges::any_of(
            lines_, [](const TypedLine& line) { return isTitleLine(line) && tieOfTitle(line); });
        return pairs > 0 && 3 * pairs >= std::ssize(lines_) && !hasTitle &&
               (std::ranges::none_of(lines_, hasSize) ||
                std::ranges::all_of(lines_, [](const TypedLine& line) {
                    return line.text.find(':') != std::string_view::npos;
                }));
    }

    /// "Room Width Depth" over rows of three words.
    bool isHeadedByWords() const {
        const TypedWords top = leadOf(lines_.front());
        return std::ranges::none_of(lines_, hasSize) && lines_.front().phrases.size() == 1 &&
               top.size() > 2 &&
               std::ranges::all_of(top, [](const TypedWord& word) { return roleHeaded(word.key) != Role(); });
    }

    /// "Bed 1", "Bed 2" and "Bed 3" have no areas.
    bool areSerialNumbers() const {
        constexpr double leastLikelyArea = 5;
        double last = 0;
        return std::ranges::all_of(lines_, [&](const TypedLine& line) {
            if (!endsInNumber(line)) {
                return true;
            }
            const double before = std::exchange(
                last, parseNumber(line.phrases.back().words.back().key).value_or(limits::number));
            return line.phrases.size() == 1 && (last < leastLikelyArea || last == before + 1);
        });
    }

    /// In "1 Hall", "2 Kitchen", "3 Stores" the numbers count the lines, and not the rooms.
    void dropCountingNumbers() {
        std::vector<TypedLine*> numbered;
        bool hasSingular = false;
        double last = 0;
        for (TypedLine& line : lines_) {
            const std::vector<TypedWord>& words = line.phrases.front().words;
            const auto number = line.phrases.front().kind == Phrase::Kind::Words && line.mark.empty() &&
                                        (words.size() > 1 || line.phrases.size() > 1)
                                    ? parseNumber(words.front().key)
                                    : std::nullopt;
            if (number && (*number <= last || (words.size() > 1 && words[1].key == "x"))) {
                return;
            }
            if (number) {
                hasSingular = hasSingular || (*number > 1 && !mentionIn(words, false).isPlural);
                numbered.push_back(&line);
                last = *number;
            } else if (hasSize(line) && !mentionIn(leadOf(line), isSentence(leadOf(line))).isWhole) {
                return;
            }
        }
        for (TypedLine* line : hasSingular&& numbered.size() > 1 && std::ranges::any_of(lines_, hasSize)
                                   ? numbered
                                   : std::vector<TypedLine*>()) {
            const std::string_view number = line->phrases.front().words.front().typed;
            std::vector<Phrase> rest = phrasesOf({number.end(), line->text.end()});
            if (!rest.empty()) {
                line->mark = number;
                line->phrases = std::move(rest);
            }
        }
    }

    /// Whether a line is one of the list, and no sentence, title or signature.
    bool isItem(std::size_t index) const {
        const TypedLine& line = lines_[index];
        const auto isListed = [&](const TypedLine& other) {
            return (hasSize(other) || !other.mark.empty() || (endsInArea_ && endsInNumber(other)) ||
                    mentionIn(leadOf(other), false).isRoomLike) &&
                   !isSentence(leadOf(other));
        };
        if (line.phrases.front().kind == Phrase::Kind::Link) {
            return false;
        }
        if (isListed(line) || isSentence(leadOf(line))) {
            return isListed(line) &&
                   (hasSize(line) || !hasKind(line, Phrase::Kind::Link) || !line.mark.empty());
        }
        return index > 0 && !line.followsGap && lines_[index - 1].mark.empty() &&
               isListed(lines_[index - 1]) && wordsOf(line.text).size() <= mostWordsOfName &&
               !hasKind(line, Phrase::Kind::FullStop) && !hasKind(line, Phrase::Kind::Link);
    }

    /// A title such as "Areas in sq ft" gives bare numbers their unit.
    std::string areaHeading() const {
        for (const TypedLine& line : lines_) {
            if (const auto unit =
                    endsInArea_ && sizeNamed(line.text) != nullptr ? unitIn(line.text) : std::nullopt) {
                return "Area (sq " + std::string(nameOf(*unit)) + ")";
            }
        }
        return "Area";
    }

    std::vector<TypedLine> lines_;
    bool endsInArea_ = false;
    bool isClosed_ = false; ///< What follows is a signature.
    TypedRooms rooms_;
};

} // namespace

std::optional<Table> typedList(std::string_view text) {
    if (text.size() > mostTypedBytes || sameWord(text.substr(0, 4), "sep=")) {
        return std::nullopt;
    }
    std::vector<TypedLine> lines = typedLinesOf(text);
    if (2 * std::ranges::count_if(lines, isDelimited) >= std::ssize(lines) ||
        std::ranges::any_of(lines,
                            [](const TypedLine& line) { return line.text.size() > longestTypedLine; })) {
        return std::nullopt;
    }
    ListReader reader(std::move(lines));
    if (!reader.isList()) {
        return std::nullopt;
    }
    Table table = reader.read();
    return table.rows.size() > 1 ? std::optional(std::move(table)) : std::nullopt;
}

} // namespace rectiplan

#include "core/io/cad/room_texts.h"

#include "core/base/control.h"
#include "core/base/words.h"
#include "core/geometry/box_index.h"
#include "core/io/cad/layer_hints.h"
#include "core/io/text/markup.h"
#include "core/io/text/spelling.h"
#include "core/model/room_types.h"

#include <map>
#include <set>

namespace rectiplan {
namespace {

// What speaks for a text being the room's name, and against.
constexpr double forNameTag = 4;
constexpr double forKnownType = 2;
constexpr double forRoomLayer = 2;
constexpr double forUnderline = 1;
constexpr double forLargest = 2;
constexpr double forCentral = 1;
/// For a layer and height that many rooms have a text in.
constexpr double forCommonStyle = 1.5;
constexpr double againstSentence = 3;
constexpr double againstOtherTag = 1;
constexpr std::size_t mostWordsInName = 5;
/// In heights: the lines of one name, and a name and its number.
constexpr double lineSpacing = 2;
constexpr double numberReach = 6;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

std::vector<std::string_view> piecesOf(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    while (!text.empty()) {
        const std::string_view piece = text.substr(0, text.find(separator));
        text.remove_prefix(std::min(piece.size() + 1, text.size()));
        if (!trimmed(piece).empty()) {
            pieces.push_back(trimmed(piece));
        }
    }
    return pieces;
}

/// Such as "101", "1.04", "B-12a" or "#7": digits, with no more than two letters in a row.
bool isRoomNumber(std::string_view word) {
    std::size_t letters = 0;
    return std::ranges::any_of(word, isDigit) && std::ranges::all_of(word, [&](char c) {
               const bool isLetter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
               letters = isLetter ? letters + 1 : 0;
               return isLetter ? letters <= 2
                               : isDigit(c) || c == '.' || c == '-' || c == '#' || c == '_' || c == '/';
           });
}

/// Such as "12.5 m2", "(130 sq ft)", "13'8 x 14'", "A = 9,2" or "+0.15".
bool isMeasure(std::string_view text) {
    static const std::set<std::string, std::less<>> words{
        "m", "mm", "cm", "qm", "sq", "sqm",  "sqft", "sf",     "ft",          "s",
        "f", "x",  "a",  "h",  "ca", "area", "ffl",  "\u043C", "\u043A\u0432"};
    std::string key = spellingKey(std::string(text) + "  ");
    for (const std::string_view sign :
         {"\u00B2", "\u00D7", "\u33A1", "\u00B1", "\u2032", "\u2033", "\u2019", "\u201D"}) {
        for (std::size_t at = key.find(sign); at != std::string::npos; at = key.find(sign)) {
            key.replace(at, sign.size(), "'");
        }
    }
    const bool hasSign = key.find_first_of("'\"=+,") != std::string::npos;
    std::ranges::replace_if(key, [](char c) { return c >= 0 && (c < 'a' || c > 'z'); }, ' ');
    const std::vector<std::string_view> letters = piecesOf(key, ' ');
    const bool startsAsNumber = isRoomNumber(text) && !isDigit(text.front());
    return std::ranges::any_of(text, isDigit) && !startsAsNumber &&
           (hasSign || (!letters.empty() && letters != std::vector<std::string_view>{"a"} &&
                        letters != std::vector<std::string_view>{"f"} &&
                        letters != std::vector<std::string_view>{"h"})) &&
           std::ranges::all_of(letters, [](std::string_view word) { return words.contains(word); });
}

std::vector<std::string_view> wordsBeforeSize(std::string_view line) {
    std::vector<std::string_view> words = piecesOf(line, ' ');
    // The shortest tail that starts with a figure, so that "Bed 2 12 m2" keeps its 2, or both of "3 x 4".
    for (std::size_t i = words.size(); i-- > 1;) {
        const bool goesOn =
            i > 1 && (sameWord(words[i - 1], "x") || words[i - 1] == "\u00D7" || sameWord(words[i], "x"));
        if (!goesOn && isDigit(words[i][words[i].starts_with('(') && words[i].size() > 1 ? 1 : 0]) &&
            isMeasure({words[i].begin(), line.end()})) {
            words.resize(i);
            break;
        }
    }
    return words;
}

/// Adds what the line says to the name or the number. A size at its end is dropped.
void readLine(std::string_view line, RoomText& text) {
    if (isMeasure(line)) {
        return;
    }
    std::vector<std::string_view> words = wordsBeforeSize(line);
    // "2 car garage" and "Bed 2" have no number, but "104 Office" and "Office 1.04" do.
    constexpr std::size_t shortestBesideName = 3;
    for (const bool first : {true, false}) {
        if (!words.empty() && text.number.empty()) {
            if (const std::string_view word = first ? words.front() : words.back();
                isRoomNumber(word) && (words.size() == 1 || word.size() >= shortestBesideName)) {
                text.number = word.substr(word.starts_with('#') ? 1 : 0);
                words.erase(first ? words.begin() : words.end() - 1);
            }
        }
    }
    for (const std::string_view word : words) {
        text.name.append(word == "-" && text.name.empty() ? "" : word).append(" ");
    }
}

bool isSentence(std::string_view name) {
    return piecesOf(name, ' ').size() > mostWordsInName ||
           name.find_first_of(":@\"=;") != std::string_view::npos;
}

/// Texts of one style look alike, and so are likely to be of one kind.
using Style = std::pair<std::size_t, long>;

Style styleOf(const RoomText& text) {
    constexpr double stepsInDoubling = 16;
    return {text.layer, text.height > 0 ? std::lround(std::log2(text.height) * stepsInDoubling) : 0};
}

/// A name that is written as several texts, one under the other, becomes one.
std::vector<RoomText> withLinesJoined(std::vector<RoomText> texts) {
    std::ranges::stable_sort(texts, std::greater(), [](const RoomText& text) { return text.at.y; });
    std::vector<RoomText> joined;
    for (RoomText& text : texts) {
        const auto above = std::ranges::find_if(joined, [&](const RoomText& other) {
            return !text.name.empty() && !other.name.empty() && styleOf(other) == styleOf(text) &&
                   other.name != text.name && other.at.y - text.at.y > text.height / 2 &&
                   other.at.y - text.at.y < lineSpacing * text.height &&
                   std::abs(other.at.x - text.at.x) < numberReach * text.height;
        });
        if (above == joined.end()) {
            joined.push_back(std::move(text));
        } else {
            const double merit = std::max(above->merit, text.merit);
            *above = {text.at,
                      text.height,
                      text.layer,
                      above->name + ' ' + text.name,
                      above->number.empty() ? text.number : above->number,
                      merit};
            above->merit = isSentence(above->name) ? std::min(merit, 0.0) - againstSentence : merit;
        }
    }
    return joined;
}

bool liesAtAWall(Point p, const Polygon& room) {
    constexpr double inMetres = 0.4;
    for (std::size_t side = 0; side < room.size(); ++side) {
        if (sideBoxOf(room, side).grown(inMetres).contains(p)) {
            return true;
        }
    }
    return false;
}

RoomLabel labelOf(const Polygon& room, const std::vector<RoomText>& texts,
                  const std::map<Style, double>& commonness) {
    const Box bounds = Box::around(room);
    double largest = 0;
    for (const RoomText& text : texts) {
        largest = text.mayBeName() ? std::max(largest, text.height) : largest;
    }
    const auto offCentre = [&](const RoomText& text) {
        return 2 * distance(text.at, bounds.centre()) / bounds.diagonal();
    };
    const auto meritOf = [&](const RoomText& text) {
        return !text.mayBeName()
                   ? -HUGE_VAL
                   : text.merit + (largest > 0 ? forLargest * text.height / largest : 0) +
                         forCentral * (1 - offCentre(text)) + forCommonStyle * commonness.at(styleOf(text));
    };
    RoomLabel label;
    const auto best = std::ranges::max_element(texts, {}, meritOf);
    const bool hasName = best != texts.end() && best->mayBeName();
    if (hasName) {
        label = {best->name, best->number};
        // An open plan has a name for each of its parts.
        for (const RoomText& other : texts) {
            if (other.mayBeName() && styleOf(other) == styleOf(*best) &&
                roomTypeSuggestedBy(other.name) != nullptr &&
                label.name.find(other.name) == std::string::npos) {
                label.name += " / " + other.name;
            }
        }
    }
    // The tags of doors and windows are numbers too, but lie at the walls.
    double nearest = HUGE_VAL;
    for (const RoomText& text : label.number.empty() ? std::span(texts) : std::span<const RoomText>()) {
        const double away =
            hasName ? distance(text.at, best->at) / (numberReach * best->height) : 2 * offCentre(text);
        if (text.name.empty() && !text.number.empty() &&
            ((away <= 1 && !liesAtAWall(text.at, room)) || text.merit > 0) && away < nearest) {
            nearest = away;
            label.number = text.number;
        }
    }
    return label;
}

} // namespace

std::optional<RoomText> roomTextOf(const DxfDrawing& drawing, const DxfText& text, Point at, double height) {
    const Hint layer = hintOf(drawing.layers[text.layer]);
    if (layer == Hint::Other || isOpening(layer)) {
        return std::nullopt;
    }
    RoomText found{at, height, text.layer, {}, {}};
    const std::string tag = spellingKey(text.tag + "  ");
    const auto tagHas = [&](std::initializer_list<const char*> parts) {
        return std::ranges::any_of(parts,
                                   [&](const char* part) { return tag.find(part) != std::string::npos; });
    };
    if (tagHas({"area", "fl\u00E4che", "flaeche", "surf", "height", "finish", "level"})) {
        return std::nullopt;
    }
    for (const std::string_view line : piecesOf(text.text, '\n')) {
        readLine(line, found);
    }
    found.name = singleSpaced(found.name);
    if (found.name.empty()) {
        found.merit = tagHas({"num", "no", "nr", "#"}) || layer == Hint::Rooms ? forNameTag : 0;
        return found;
    }
    const bool hasNameTag = tagHas({"nam", "nom", "room", "raum", "bez"});
    found.merit = (hasNameTag ? forNameTag : 0) + (layer == Hint::Rooms ? forRoomLayer : 0) +
                  (text.isUnderlined ? forUnderline : 0) +
                  (roomTypeSuggestedBy(found.name) != nullptr ? forKnownType : 0);
    found.merit -= (isSentence(found.name) || found.name.size() == 1 ? againstSentence : 0) +
                   (!text.tag.empty() && !hasNameTag && found.merit > 0 ? againstOtherTag : 0);
    return found;
}

std::vector<std::vector<RoomText>> textsWithin(std::span<const Polygon> rooms,
                                               std::span<const RoomText> texts) {
    const BoxIndex places(texts, [](const RoomText& text) { return Box{text.at, text.at}; });
    std::vector<std::vector<RoomText>> within(rooms.size());
    for (std::size_t room = 0; room < rooms.size(); ++room) {
        checkpoint();
        for (const std::size_t text : places.meeting(Box::around(rooms[room]))) {
            if (polygonContains(rooms[room], texts[text].at)) {
                within[room].push_back(texts[text]);
            }
        }
    }
    return within;
}

std::vector<RoomLabel> labelsOf(std::span<const Polygon> rooms, std::span<const RoomText> texts) {
    std::vector<std::vector<RoomText>> within = textsWithin(rooms, texts);
    std::map<Style, double> commonness;
    for (std::vector<RoomText>& own : within) {
        own = withLinesJoined(std::move(own));
        std::set<Style> styles;
        for (const RoomText& text : own) {
            if (text.mayBeName() && styles.insert(styleOf(text)).second) {
                commonness[styleOf(text)] += 1.0 / static_cast<double>(rooms.size());
            }
        }
    }
    std::vector<RoomLabel> labels;
    labels.reserve(rooms.size());
    for (std::size_t i = 0; i < rooms.size(); ++i) {
        labels.push_back(labelOf(rooms[i], within[i], commonness));
    }
    return labels;
}

} // namespace rectiplan

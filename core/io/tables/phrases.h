// A typed line, cut into words, sizes, links and the breaks between them.
#pragma once

#include "core/model/rooms_plan.h"

namespace rectiplan {

struct TypedWord {
    std::string_view typed; ///< A part of the line.
    std::string key;        ///< In lower case, with plain signs.

    /// And no number or sign.
    bool isSpelled() const { return static_cast<unsigned char>(key.front()) >= 'a'; }
};

using TypedWords = std::span<const TypedWord>;

/// From the first to the last, as it was typed.
std::string_view typedTextOf(TypedWords words);
/// `list` has words or phrases, each between two bars: "|a|the|".
bool isListedIn(std::string_view list, std::string_view key);

struct Phrase {
    enum class Kind : std::uint8_t {
        Words,
        Area,   ///< "12 sq m", "3 x 4", "12-15 m2"
        Length, ///< "3 m", which may be short for square metres
        Link,   ///< "next to", "away from"
        Pause,  ///< A comma or a semicolon
        Joiner, ///< "and", "with"
        Aside,  ///< A bracket, a colon or a dash
        FullStop,
    };

    Kind kind;
    std::vector<TypedWord> words{};
    std::string size{};   ///< As a cell of a table.
    bool isRange = false; ///< The size is its middle.
    int times = 0;        ///< Of "2 x 12 m2".
    Tie tie = Tie::Adjacent;

    bool isSize() const { return kind == Kind::Area || kind == Kind::Length; }
};

/// The phrases point into `line`. O(n).
std::vector<Phrase> phrasesOf(std::string_view line);

/// Without its bullet, its number such as "1." or "a)", and the marks of a quoted mail. `mark` gets the
/// bullet or the number.
std::string_view withoutBullet(std::string_view line, std::string& mark);

} // namespace rectiplan

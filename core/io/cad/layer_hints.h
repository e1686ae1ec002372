// What the name of a layer, a block or an attribute suggests, in the languages that drawings commonly have.
#pragma once

#include <cstdint>
#include <string_view>

namespace rectiplan {

enum class Hint : std::uint8_t {
    None,
    Walls,
    Rooms, ///< Their outlines, or their names.
    Doors,
    Windows,
    Openings, ///< Either.
    Texts,    ///< Among which there may be names.
    Other,    ///< Furniture, dimensions, the structure above and below, and so on.
};

inline bool isOpening(Hint hint) {
    return hint == Hint::Doors || hint == Hint::Windows || hint == Hint::Openings;
}

/// O(length of the name).
Hint hintOf(std::string_view name);

} // namespace rectiplan

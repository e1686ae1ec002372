// A saved choice must open to the floorplan that it had, so it keeps the rules of the release that saved it.
// These are all the rules that have changed since.
#pragma once

#include <cstdint>

namespace rectiplan {

enum class Edition : std::uint8_t {
    First,  ///< Release c20ffed.
    Second, ///< Release 9f87c2c.
    Current,
};

/// Whether the sides of an outline with notches are made long enough to look meant.
inline bool widensWings(Edition edition) {
    return edition >= Edition::Second;
}
/// Whether a large plan is sized by Newton's method, whose last digits differ from the simplex method's.
inline bool sizesByNewton(Edition edition) {
    return edition >= Edition::Second;
}
/// Whether a room without an area gets the one that its type suggests.
inline bool assumesAreas(Edition edition) {
    return edition >= Edition::Second;
}
/// Whether the wobble of a sketch is smoothed, and walls that nearly meet are made to.
inline bool tidiesWobble(Edition edition) {
    return edition >= Edition::Current;
}

} // namespace rectiplan

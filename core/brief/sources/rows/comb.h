// A first outline for a building that may have any: wings that are two rows deep, with a way down each.
#pragma once

#include "core/brief/sources/rows/skeleton.h"

namespace rectiplan {

/// In metres.
constexpr double shallowestRow = 3.4;

/// A spine along x with teeth to the north, and perhaps to the south: a bar, an L, T, U, E or H, or a longer
/// comb. Rooms that are too large for a row stand out to the south.
struct Comb {
    Polygon outline;
    std::vector<Way> ways;
    std::optional<Way> porch; ///< A way in, near the middle.
};

/// A random one with a little more than the brief's area. The spine's rows have these depths, south and
/// north, and each row of a tooth has one of them. O(rooms).
Comb someComb(const Brief& brief, double wayWidth, double southDepth, double northDepth, Dice& dice);

} // namespace rectiplan

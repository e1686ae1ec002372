// Where on a sketch the corners of an outline should fall.
#pragma once

#include "core/model/outline.h"

namespace rectiplan {

/// Both lists are clockwise, and of one length.
struct Guide {
    std::vector<Corner> turns;
    std::vector<Point> places;
    int quarterTurns = 0; ///< Of a loop against the sketch: 0, 1 or 2, either way.
};

/// The cost of a corner that misses its place by the whole diagonal; it falls with the square. A miss of a
/// sixth weighs as much as an angle that is a quarter turn off.
constexpr double guideCost = 36'000;

/// For a loop, ways to lay it over the sketch, the least turned first; for a shape, its typical polygon lying
/// each way; else none.
std::vector<Guide> guidesFor(const Outline& outline, const Box& sketch);

} // namespace rectiplan

// Where on a sketch the corners of an outline should fall. The method is our own: the outline's polygon is
// stretched over the sketch's bounding box. A guide takes time linear in its corners.
#pragma once

#include "core/model/outline.h"

namespace rectiplan {

/// The kind of each corner and its place on the sketch. Both lists are clockwise, and of one length.
struct Guide {
    std::vector<Corner> turns;
    std::vector<Point> places;
    int quarterTurns = 0; ///< How far a loop was turned to lie on the sketch: 0, 1 or 2, either way.
};

/// The cost of a corner that misses its place by the sketch's whole diagonal. Cost goes with the square of
/// the miss, so a sixth of the diagonal costs as much as an angle that is a quarter turn off.
constexpr double guideCost = 36'000;

/// The ways to lay a loop over the sketch, the least turned first; or those for the typical polygon of a
/// named shape other than the rectangle. Other outlines have none.
std::vector<Guide> guidesFor(const Outline& outline, const Box& sketch);

} // namespace rectiplan

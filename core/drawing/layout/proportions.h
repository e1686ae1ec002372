// Lengths for a drawing whose outline is not as it was sketched. The outline gets what its goal asks for, and
// each room keeps its area and its proportions as far as that allows. The method is our own: least squares
// over the logarithms of lengths, ratios and areas, at the cost of a few dozen sparse factorisations.
#pragma once

#include "core/drawing/layout/outline_goal.h"

namespace rectiplan {

/// Beyond this many rooms, the outline's sides are only stretched, which is O(n).
constexpr std::size_t mostRoomsProportioned = 2500;

struct Proportioned {
    Floorplan floorplan;
    /// About the sum over the rooms of the squared logarithms by which they are distorted.
    double misfit = 0;
};

/// In the sketch's units. `drawing` is of a walls plan, and needs no positions yet. Without a goal this is
/// `withSketchLengths`.
Proportioned proportioned(Floorplan drawing, const OutlineGoal& goal);

} // namespace rectiplan

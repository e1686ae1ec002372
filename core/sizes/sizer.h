// Real sizes for a drawing, by a sequence of linear programs.
//
// Hard limits are linear in the coordinates, so every step meets them exactly. Areas are not; each step
// solves for their linearisation within a trust region, which converges like Newton's method. In order of
// weight it minimises the worst relative area error, the sum of those errors, and the distance from good
// proportions. Sides of the outline are kept apart only once they would touch, so the grid drawing's heights
// bind nothing.
#pragma once

#include "core/base/control.h"
#include "core/explain/reason.h"
#include "core/layout/floorplan.h"

namespace rectiplan {

/// Beyond this many rooms, a plan with nothing but minimums is sized by scaling its drawing up.
constexpr std::size_t mostRoomsWorthProportions = 1000;

/// `start` is a sound drawing. Nothing if the hard limits cannot be met with its labeling. Throws
/// InputError if the sizes lie too far apart for doubles.
std::optional<Floorplan> withRealSizes(const Floorplan& start, const Control& control);

/// For a `start` that cannot be sized: limits that conflict, none of which could be left out.
Reason sizeConflict(const Floorplan& start, const std::function<LimitOwner(FaceIndex)>& ownerOf,
                    const Control& control);

/// Whether every hard limit holds. O(n log n).
bool meetsLimits(const Floorplan& sized);

/// Lower is better: area misses count most, then slivers. O(n).
double misfitOf(const Floorplan& sized);

} // namespace rectiplan

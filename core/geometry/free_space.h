// Large rectangles within a rectilinear shape.
#pragma once

#include "core/geometry/cells.h"

namespace rectiplan {

/// A large rectangle within a rectilinear room, to put its label in. O(corners cubed), with a bound.
Box labelBoxOf(std::span<const Point> corners);

/// The largest few within `outline` that nothing cuts into by more than `margin`, the largest first. `walls`
/// must include the outline's own sides. O(walls + obstacles).
std::vector<Box> largestBoxesIn(const Polygon& outline, std::span<const Box> walls,
                                std::span<const Box> obstacles, double margin);

} // namespace rectiplan

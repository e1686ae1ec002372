// Large rectangles within a rectilinear shape. The methods are our own.
#pragma once

#include "core/geometry/cells.h"

namespace rectiplan {

/// A large rectangle within a rectilinear room, to put its label in. O(corners^4) at worst, so a room with
/// very many corners gets its bounding box.
Box labelBoxOf(std::span<const Point> corners);

/// The largest few boxes within `outline` that no wall or obstacle cuts into by more than `margin`, the
/// largest first. `walls` must include the outline's own sides. O(walls + obstacles).
std::vector<Box> largestBoxesIn(const Polygon& outline, std::span<const Box> walls,
                                std::span<const Box> obstacles, double margin);

} // namespace rectiplan

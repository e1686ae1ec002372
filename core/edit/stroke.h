// Turns a freehand stroke into straight lines. `wobble` is how far the hand may stray without meaning to.
// Both functions are O(n log n) for a usual stroke.
#pragma once

#include "core/plan/geometry.h"

#include <vector>

namespace rectiplan {

/// The corners of the stroke. Lines near an axis are put on it. If the stroke ends where it began, the first
/// corner is repeated at the end.
std::vector<Point> straightened(std::span<const Point> stroke, double wobble);

/// The corners of the stroke as a closed loop of horizontal and vertical lines, clockwise. Empty if it does
/// not go round exactly once.
std::vector<Point> rectilinearLoop(std::span<const Point> stroke, double wobble);

} // namespace rectiplan

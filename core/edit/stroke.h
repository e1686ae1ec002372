// Turns a freehand stroke into straight lines, by the Douglas-Peucker simplification of Boost.Geometry and
// then rules of our own. `wobble` is how far the hand may stray without meaning to. Both functions are O(n
// log n) for a usual stroke.
#pragma once

#include "core/geometry/polygon.h"

#include <vector>

namespace rectiplan {

/// The corners of the stroke. Lines near an axis are put on it. If the stroke ends where it began, the first
/// corner is repeated at the end. A circle, or a box with round corners, gives a rectangle.
std::vector<Point> straightened(std::span<const Point> stroke, double wobble);

/// The stroke as a simple polygon, however rough it is; at worst the box around it. Sides that are nearly in
/// line are put in line. Empty if it encloses next to nothing.
Polygon rectilinearLoop(std::span<const Point> stroke, double wobble);

} // namespace rectiplan

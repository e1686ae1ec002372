// Shapes whose sides are horizontal and vertical. Side i runs from corner i to the next.
#pragma once

#include "core/geometry/point.h"

#include <optional>
#include <vector>

namespace rectiplan {

/// The corners of a rectilinear shape, counterclockwise.
using Polygon = std::vector<Point>;

inline Point sideOf(const Polygon& polygon, std::size_t side) {
    return polygon[(side + 1) % polygon.size()] - polygon[side % polygon.size()];
}

/// The side as a box without thickness.
inline Box sideBoxOf(std::span<const Point> polygon, std::size_t side) {
    return Box::around(polygon[side], polygon[side + 1 < polygon.size() ? side + 1 : 0]);
}

inline bool isConcaveAt(const Polygon& polygon, std::size_t corner) {
    return cross(sideOf(polygon, corner + polygon.size() - 1), sideOf(polygon, corner)) < 0;
}

inline std::array<Point, 4> cornersOfBox(const Box& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

/// Whether the sides are horizontal and vertical by turns, and run counterclockwise. O(n).
bool isRectilinear(const Polygon& tile);
/// Rectilinear, and no side touches one that is not next to it. O(n squared).
bool isSimple(const Polygon& polygon);
/// The distance counterclockwise along the sides from the first corner to the point nearest `p`. O(n).
double placeOnWall(const Polygon& corners, Point p);
/// Whether a side of one touches a side of the other. O(n times m).
bool sidesMeet(std::span<const Point> a, std::span<const Point> b);
/// Drops the points at which the boundary runs straight on. O(n).
Polygon withoutStraights(const std::vector<Point>& points);

/// Moves a side, and the adjoining sides in line with it, across to `coordinate`. Returns nothing if the
/// result is not simple, or if a side would vanish or reverse.
std::optional<Polygon> withSideMoved(const Polygon& polygon, std::size_t side, double coordinate);
/// Gives a side the `wanted` length by moving the side after it, or else the one before it. Returns nothing
/// if neither can move so far.
std::optional<Polygon> withSideLength(const Polygon& polygon, std::size_t side, double wanted);
/// Scaled, shifted to the origin, and with coordinates at multiples of `step`, or of a finer step where sides
/// would fall together.
Polygon scaledAndRounded(const Polygon& polygon, double factor, double step);

} // namespace rectiplan

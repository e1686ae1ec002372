// Corners, and what a plan can ask of its outline.
#pragma once

#include "core/geometry/polygon.h"

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

namespace rectiplan {

/// How a boundary bends, seen from inside the building or the room.
enum class Corner : std::uint8_t { Convex, Straight, Concave };
inline constexpr std::array allCorners{Corner::Convex, Corner::Straight, Corner::Concave};

std::string_view nameOf(Corner corner);
std::optional<Corner> cornerNamed(std::string_view name);

/// A cyclic order of corners, in any rotation or mirror image.
enum class Shape : std::uint8_t { Rectangle, L, T, U, Z, Staircase };
inline constexpr std::array allShapes{Shape::Rectangle, Shape::L, Shape::T,
                                      Shape::U,         Shape::Z, Shape::Staircase};

std::string_view nameOf(Shape shape);
std::optional<Shape> shapeNamed(std::string_view name);
int concaveCornersOf(Shape shape);

/// The convex and concave corners of the shape, in order. Each named shape is its own mirror image.
std::vector<Corner> cornersOf(Shape shape);

/// The name of a cyclic sequence of corners, if it has one. Straight entries are skipped. O(n).
std::optional<Shape> shapeOf(std::span<const Corner> corners);

/// Whether the corners, but for straight ones, are those of `pattern` from some start. O(n squared).
bool isRotationOf(std::vector<Corner> corners, const std::vector<Corner>& pattern);

struct AnyOutline {
    bool operator==(const AnyOutline&) const = default;
};
struct ConcaveCount {
    int count = 0;
    bool operator==(const ConcaveCount&) const = default;
};
struct FewestConcave {
    bool operator==(const FewestConcave&) const = default;
};
/// An outline that turns as this simple polygon does, lies the same way up, and has about its proportions.
struct Loop {
    Polygon corners;
    bool operator==(const Loop&) const = default;
};

using Outline = std::variant<AnyOutline, Shape, ConcaveCount, FewestConcave, Loop>;

/// The kind of each corner of a simple polygon, from its last corner to its first. That is clockwise, as the
/// outer face runs. O(n).
std::vector<Corner> turnsOf(const Polygon& polygon);
/// The shape of a simple polygon if that has a name, and else its number of concave corners.
Outline outlineOf(const Polygon& polygon);
/// The shape in a unit square, with arms about equally wide.
Polygon typicalPolygon(Shape shape);

/// The number of concave corners that the request fixes, if it fixes one.
std::optional<int> concaveCornersOf(const Outline& outline);

} // namespace rectiplan

#include "core/model/outline.h"

#include "core/base/words.h"

#include <algorithm>

namespace rectiplan {
namespace {

struct ShapeFacts {
    std::string_view name;
    std::string_view corners; // x convex, o concave
};

ShapeFacts factsOf(Shape shape) {
    constexpr std::array<ShapeFacts, allShapes.size()> facts{{{"rectangle", "xxxx"},
                                                              {"L", "oxxxxx"},
                                                              {"T", "oxxoxxxx"},
                                                              {"U", "ooxxxxxx"},
                                                              {"Z", "oxxxoxxx"},
                                                              {"staircase", "oxoxxxxx"}}};
    return facts[static_cast<std::size_t>(shape)];
}

template <class Value, std::size_t Count>
std::optional<Value> named(const std::array<Value, Count>& values, std::string_view name) {
    const auto found =
        std::ranges::find_if(values, [&](Value value) { return sameWord(nameOf(value), name); });
    return found == values.end() ? std::nullopt : std::optional(*found);
}

} // namespace

std::string_view nameOf(Corner corner) {
    constexpr std::array<std::string_view, allCorners.size()> names{"convex", "straight", "concave"};
    return names[static_cast<std::size_t>(corner)];
}

std::optional<Corner> cornerNamed(std::string_view name) {
    return named(allCorners, name);
}

std::string_view nameOf(Shape shape) {
    return factsOf(shape).name;
}

std::optional<Shape> shapeNamed(std::string_view name) {
    return named(allShapes, name);
}

int concaveCornersOf(Shape shape) {
    return static_cast<int>(std::ranges::count(factsOf(shape).corners, 'o'));
}

std::vector<Corner> cornersOf(Shape shape) {
    std::vector<Corner> corners;
    for (const char letter : factsOf(shape).corners) {
        corners.push_back(letter == 'x' ? Corner::Convex : Corner::Concave);
    }
    return corners;
}

bool isRotationOf(std::vector<Corner> corners, const std::vector<Corner>& pattern) {
    std::erase(corners, Corner::Straight);
    for (std::size_t shift = 0; shift < pattern.size() && corners.size() == pattern.size(); ++shift) {
        if (corners == pattern) {
            return true;
        }
        std::ranges::rotate(corners, corners.begin() + 1);
    }
    return false;
}

std::optional<Shape> shapeOf(std::span<const Corner> corners) {
    std::vector<Corner> turns(corners.begin(), corners.end());
    std::erase(turns, Corner::Straight);
    const auto* found =
        std::ranges::find_if(allShapes, [&](Shape shape) { return isRotationOf(turns, cornersOf(shape)); });
    return found == allShapes.end() ? std::nullopt : std::optional(*found);
}

std::vector<Corner> turnsOf(const Polygon& polygon) {
    std::vector<Corner> turns;
    for (std::size_t i = polygon.size(); i-- > 0;) {
        turns.push_back(isConcaveAt(polygon, i) ? Corner::Concave : Corner::Convex);
    }
    return turns;
}

Outline outlineOf(const Polygon& polygon) {
    const auto shape = shapeOf(turnsOf(polygon));
    return shape ? Outline(*shape) : ConcaveCount{static_cast<int>(polygon.size() / 2) - 2};
}

Polygon typicalPolygon(Shape shape) {
    // In sixths.
    const std::array<Polygon, allShapes.size()> polygons{{
        {{0, 0}, {6, 0}, {6, 6}, {0, 6}},
        {{0, 0}, {6, 0}, {6, 3}, {3, 3}, {3, 6}, {0, 6}},
        {{2, 0}, {4, 0}, {4, 3}, {6, 3}, {6, 6}, {0, 6}, {0, 3}, {2, 3}},
        {{0, 0}, {6, 0}, {6, 6}, {4, 6}, {4, 3}, {2, 3}, {2, 6}, {0, 6}},
        {{2, 0}, {6, 0}, {6, 3}, {4, 3}, {4, 6}, {0, 6}, {0, 3}, {2, 3}},
        {{0, 0}, {6, 0}, {6, 2}, {4, 2}, {4, 4}, {2, 4}, {2, 6}, {0, 6}},
    }};
    Polygon polygon = polygons[static_cast<std::size_t>(shape)];
    for (Point& p : polygon) {
        p = p * (1.0 / 6);
    }
    return polygon;
}

std::optional<int> concaveCornersOf(const Outline& outline) {
    if (const auto* shape = std::get_if<Shape>(&outline)) {
        return concaveCornersOf(*shape);
    }
    if (const auto* concave = std::get_if<ConcaveCount>(&outline)) {
        return concave->count;
    }
    if (const auto* loop = std::get_if<Loop>(&outline)) {
        return static_cast<int>(loop->corners.size() / 2) - 2;
    }
    return std::nullopt;
}

} // namespace rectiplan

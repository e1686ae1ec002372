#include "core/plan/outline.h"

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

std::optional<Shape> shapeOf(std::span<const Corner> corners) {
    std::vector<Corner> turns(corners.begin(), corners.end());
    std::erase(turns, Corner::Straight);
    for (const Shape shape : allShapes) {
        std::vector<Corner> pattern = cornersOf(shape);
        for (std::size_t shift = 0; shift < pattern.size(); ++shift) {
            if (pattern == turns) {
                return shape;
            }
            std::ranges::rotate(pattern, pattern.begin() + 1);
        }
    }
    return std::nullopt;
}

std::optional<int> concaveCornersOf(const Outline& outline) {
    if (const auto* shape = std::get_if<Shape>(&outline)) {
        return concaveCornersOf(*shape);
    }
    if (const auto* concave = std::get_if<ConcaveCount>(&outline)) {
        return concave->count;
    }
    return std::nullopt;
}

} // namespace rectiplan

#include "core/geometry/free_space.h"

#include <algorithm>
#include <functional>

namespace rectiplan {
namespace {

constexpr std::size_t mostFreeSpaces = 16;

/// Replaces each space that the obstacle cuts into by its parts left of, right of, below and above the
/// obstacle. Only the largest spaces are kept.
void cutOut(const Box& obstacle, double margin, std::vector<Box>& spaces) {
    std::vector<Box> left;
    for (const Box& space : spaces) {
        if (!cutsInto(space, obstacle, margin)) {
            left.push_back(space);
            continue;
        }
        for (const Axis axis : bothAxes) {
            along(axis, &left.emplace_back(space).high) = along(axis, obstacle.low);
            along(axis, &left.emplace_back(space).low) = along(axis, obstacle.high);
        }
    }
    std::erase_if(left, [=](const Box& space) { return thicknessOf(space) <= 2 * margin; });
    std::ranges::stable_sort(left, std::greater(), [](const Box& space) { return areaOf(space); });
    spaces.clear();
    for (const Box& space : left) {
        if (spaces.size() < 4 * mostFreeSpaces && std::ranges::none_of(spaces, [&](const Box& larger) {
                return larger.contains(space.low) && larger.contains(space.high);
            })) {
            spaces.push_back(space);
        }
    }
}

} // namespace

Box labelBoxOf(std::span<const Point> corners) {
    constexpr std::size_t mostCorners = 40;
    const Box whole = Box::around(corners);
    if (corners.size() == 4 || corners.size() > mostCorners) {
        return whole;
    }
    // The best rectangle has two opposite corners on the grid that the room's own corners span.
    Box best = Box::around(corners[0], corners[0]);
    const auto worth = [](const Box& box) {
        return std::sqrt(box.width()) * std::min(box.width(), 2 * box.height()) * box.height();
    };
    const auto isInside = [&](const Box& box) {
        const Box core = box.grown(-1e-9 * whole.diagonal());
        for (std::size_t i = 0; i < corners.size(); ++i) {
            if (core.meets(sideBoxOf(corners, i))) {
                return false;
            }
        }
        return polygonContains(corners, box.centre());
    };
    for (const Point a : corners) {
        for (const Point b : corners) {
            for (const Point c : corners) {
                if (const Box box = Box::around(a, {b.x, c.y}); worth(box) > worth(best) && isInside(box)) {
                    best = box;
                }
            }
        }
    }
    return best;
}

std::vector<Box> largestBoxesIn(const Polygon& outline, std::span<const Box> walls,
                                std::span<const Box> obstacles, double margin) {
    std::vector<Box> spaces{Box::around(outline)};
    for (const Box& wall : walls) {
        cutOut(wall, margin, spaces);
    }
    std::erase_if(spaces, [&](const Box& space) {
        return !polygonContains(outline, space.centre()) || signedArea(outline) <= 0;
    });
    for (const Box& obstacle : obstacles) {
        cutOut(obstacle, margin, spaces);
    }
    spaces.resize(std::min(spaces.size(), mostFreeSpaces));
    return spaces;
}

} // namespace rectiplan

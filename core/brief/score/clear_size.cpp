#include "core/brief/score/clear_size.h"

#include "core/geometry/inset.h"

#include <algorithm>

namespace rectiplan {
namespace {

/// The outer walls that touch the box.
Cells outerWallsAt(const Box& bounds, const Perimeter& perimeter) {
    Cells walls;
    const auto isNear = [&](const Box& side) { return side.meets(bounds); };
    for (const Cells& sides : perimeter.sidesFacing) {
        std::ranges::copy_if(sides, std::back_inserter(walls), isNear);
    }
    std::ranges::copy_if(perimeter.courtSides, std::back_inserter(walls), isNear);
    return walls;
}

/// Each side is divided where an outer wall begins or ends.
std::vector<ThickSide> thickSidesOf(std::span<const Point> corners, const Cells& outer,
                                    WallThickness thickness) {
    const auto isOuterAt = [&](Point p) {
        return std::ranges::any_of(outer, [=](const Box& wall) { return wall.contains(p); });
    };
    std::vector<ThickSide> sides;
    sides.reserve(2 * corners.size());
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point end = corners[(i + 1) % corners.size()];
        for (Point from = corners[i], to = end; from != end; from = std::exchange(to, end)) {
            for (const Box& wall : outer) {
                for (const Point p : {wall.low, wall.high}) {
                    to = p != from && Box::around(from, to).contains(p) ? p : to;
                }
            }
            sides.push_back({from, nearestHeading(to - from),
                             (isOuterAt(lerp(from, to, 0.5)) ? thickness.outer : thickness.inner) / 2,
                             isOuterAt(from)});
        }
    }
    return sides;
}

} // namespace

ClearSize clearSizeOf(const RoomShape& shape, const Perimeter& perimeter, WallThickness thickness) {
    const ClearSize gross{shape.area, shape.bounds.width(), shape.bounds.height(), shape.square()};
    if (thickness.inner + thickness.outer == 0 || !shape.isWhole()) {
        return gross;
    }
    const Cells outer = outerWallsAt(shape.bounds, perimeter);
    const Polygon clear = insetOf(thickSidesOf(shape.corners, outer, thickness), thickness.outer / 2);
    const auto depthOfCore = [&](std::size_t side) {
        const bool isOuter =
            std::ranges::any_of(outer, [line = sideBoxOf(cornersOfBox(shape.core), side)](const Box& wall) {
                const Point overlap = overlapOf(line, wall);
                return gapOf(overlap) == 0 && overlap.x + overlap.y > 0;
            });
        return (isOuter ? thickness.outer : thickness.inner) / 2;
    };
    const double square = std::min(shape.core.height() - depthOfCore(0) - depthOfCore(2),
                                   shape.core.width() - depthOfCore(1) - depthOfCore(3));
    // A room that is thinner than its walls must still score worse for being thinner.
    const auto positive = [](double net, double whole) { return std::max(net, whole / 100); };
    const Box faces = Box::around(clear);
    return {positive(signedArea(clear), gross.area), positive(faces.width(), gross.width),
            positive(faces.height(), gross.height), positive(square, gross.square)};
}

} // namespace rectiplan

#include "core/brief/score/clear_size.h"

#include "core/brief/score/tally.h"

namespace rectiplan {
namespace {

/// For the side that runs from `from` to `to`, with the room on its left.
double shareOnOutline(Point from, Point to, const Site& site) {
    const Box side = Box::around(from, to);
    const bool isFlat = from.y == to.y;
    const Heading facing = isFlat ? (to.x > from.x ? Heading::South : Heading::North)
                                  : (to.y > from.y ? Heading::East : Heading::West);
    double shared = 0;
    for (const Box& outer : site.sidesFacing[static_cast<std::size_t>(facing)]) {
        const Point overlap = overlapOf(side, outer);
        shared += gapOf(overlap) == 0 ? overlap.x + overlap.y : 0;
    }
    return shared / (side.width() + side.height());
}

std::array<Point, 4> cornersOfBox(const Box& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

} // namespace

ClearSize clearSizeOf(const RoomShape& shape, const Site& site, WallThickness thickness) {
    ClearSize clear{shape.area, shape.bounds.width(), shape.bounds.height(), shape.square()};
    if (thickness.inner + thickness.outer == 0) {
        return clear;
    }
    const auto depthFor = [&](double outerShare) {
        return std::lerp(thickness.inner, thickness.outer, outerShare) / 2;
    };
    const std::array<Point, 4> bounds = cornersOfBox(shape.bounds);
    const std::span<const Point> corners = shape.isWhole() ? std::span<const Point>(shape.corners) : bounds;
    Box faces;
    Point before = corners.front() - corners.back();
    double depthBefore = depthFor(shareOnOutline(corners.back(), corners.front(), site));
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point side = corners[(i + 1) % corners.size()] - corners[i];
        const double share = shareOnOutline(corners[i], corners[(i + 1) % corners.size()], site);
        const double depth = depthFor(share);
        clear.area +=
            depth * ((cross(before, side) > 0 ? depthBefore : -depthBefore) - std::abs(side.x + side.y));
        faces.add(corners[i] + side * 0.5 +
                  leftNormal(unit(side)) * depthFor(std::floor(share + lengthTolerance)));
        before = side;
        depthBefore = depth;
    }
    const std::array<Point, 4> core = cornersOfBox(shape.core);
    const auto depthOfCore = [&](std::size_t i) {
        return depthFor(std::ceil(shareOnOutline(core[i], core[(i + 1) % 4], site) - lengthTolerance));
    };
    const double square = std::min(shape.core.height() - depthOfCore(0) - depthOfCore(2),
                                   shape.core.width() - depthOfCore(1) - depthOfCore(3));
    // A room that is thinner than its walls must still score worse for being thinner.
    const auto positive = [](double net, double gross) { return std::max(net, gross / 100); };
    return {positive(clear.area, shape.area), positive(faces.width(), clear.width),
            positive(faces.height(), clear.height), positive(square, clear.square)};
}

} // namespace rectiplan

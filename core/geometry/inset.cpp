#include "core/geometry/inset.h"

#include <utility>

namespace rectiplan {

Polygon insetOf(std::span<const ThickSide> sides, double outerDepth) {
    Polygon outline;
    outline.reserve(sides.size());
    Box floor; // The box between the wall surfaces that lie farthest apart.
    int leftTurns = 0;
    const ThickSide* before = &sides.back();
    for (const ThickSide& side : sides) {
        const auto [at, heading, depth, startsAtOuterWall] = side;
        const Point left = leftNormal(unitVector(heading));
        const Point leftBefore = leftNormal(unitVector(before->heading));
        const int turn = quarterTurnsBetween(before->heading, heading);
        const double depthBefore = std::exchange(before, &side)->depth;
        leftTurns += turn == 3 ? -1 : turn;

        const Axis across = otherAxis(axisOf(heading));
        const double wallFace = along(across, at + left * depth);
        double& edge = along(across, along(across, left) > 0 ? &floor.low : &floor.high);
        edge = along(across, left) > 0 ? std::min(edge, wallFace) : std::max(edge, wallFace);
        if (turn == 0) {
            if (depth != depthBefore) {
                const Point step =
                    at + unitVector(heading) * (depth < depthBefore ? outerDepth : -outerDepth);
                outline.insert(outline.end(), {step + left * depthBefore, step + left * depth});
            }
        } else if (startsAtOuterWall && outerDepth > std::max(depth, depthBefore)) {
            outline.insert(outline.end(), {at + leftBefore * depthBefore + left * outerDepth,
                                           at + (leftBefore + left) * outerDepth,
                                           at + leftBefore * outerDepth + left * depth});
        } else {
            outline.push_back(at + leftBefore * depthBefore + left * depth);
        }
    }
    const bool isFilled = leftTurns > 0 && (floor.low.x >= floor.high.x || floor.low.y >= floor.high.y);
    return isFilled ? Polygon(4, lerp(floor.low, floor.high, 0.5)) : outline;
}

} // namespace rectiplan

// What thick walls leave of a rectilinear shape. Every net size comes from here.
#pragma once

#include "core/geometry/polygon.h"

namespace rectiplan {

/// A stretch of wall with one thickness, which runs to the start of the next. The shape lies on its left.
struct ThickSide {
    Point from;
    Heading heading = Heading::East;
    double depth = 0; ///< From the centre line to the face.
    bool startsAtOuterWall = false;
};

/// The line along the faces of the walls. Where an outer wall turns or ends, it reaches `outerDepth` past
/// that point. If the sides run counterclockwise and the walls fill the shape, the result is a point. O(n).
Polygon insetOf(std::span<const ThickSide> sides, double outerDepth);

} // namespace rectiplan

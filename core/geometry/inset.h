// The floor that thick walls leave of a rectilinear shape. All net sizes are computed from this. Each side is
// offset by its own depth; the method is our own.
#pragma once

#include "core/geometry/polygon.h"

namespace rectiplan {

/// A stretch of wall with one thickness, which runs to the start of the next. The shape lies on its left.
struct ThickSide {
    Point from;
    Heading heading = Heading::East;
    double depth = 0; ///< From the wall's centre line to its surface.
    bool startsAtOuterWall = false;
};

/// The polygon along the surfaces of the walls. Where an outer wall turns or ends, that wall reaches
/// `outerDepth` past the corner. If the sides run counterclockwise and the walls fill the shape, all corners
/// of the result are one point. O(n).
Polygon insetOf(std::span<const ThickSide> sides, double outerDepth);

} // namespace rectiplan

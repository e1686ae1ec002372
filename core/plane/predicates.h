// Geometric decisions that are exact for all finite coordinates. Each is O(1): floating point with an
// error bound, and big integers where that cannot decide.
#pragma once

#include "core/plan/geometry.h"

namespace rectiplan {

/// 1 if `c` lies left of the line from `a` to `b`, -1 if right, 0 if on it.
int orientation(Point a, Point b, Point c);

/// By x, then by y: the order of a sweep from the left.
inline bool sweepsBefore(Point a, Point b) {
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/// Orders the directions from `centre` counterclockwise, starting just after straight down.
bool turnsBefore(Point centre, Point a, Point b);

/// Whether `p` lies on the segment, and is not one of its ends.
bool liesInside(Point p, Point a, Point b);

/// Whether the segments meet in one point that is an end of neither.
bool crossProperly(Point a, Point b, Point c, Point d);

/// Where two segments that cross properly meet. Rounded, but within the boxes of both.
Point crossingPoint(Point a, Point b, Point c, Point d);

} // namespace rectiplan

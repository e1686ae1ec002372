// Geometric decisions that are exact for all finite coordinates. Each is O(1): floating point with an
// error bound, and big integers where that cannot decide.
#pragma once

#include "core/geometry/point.h"

namespace rectiplan {

/// 1 if `c` lies left of the line from `a` to `b`, -1 if right, 0 if on it.
int exactOrientation(Point a, Point b, Point c);

/// Equal to `exactOrientation`, but quick unless the three points lie nearly on a line.
inline int orientation(Point a, Point b, Point c) {
    const Point u = b - a;
    const Point v = c - a;
    const double left = u.x * v.y;
    const double right = u.y * v.x;
    // Three roundings lead to each product and one to their difference; the floor covers underflow.
    const double error = 4 * std::numeric_limits<double>::epsilon() * (std::abs(left) + std::abs(right)) +
                         std::numeric_limits<double>::min();
    if (std::abs(left - right) > error) {
        return left > right ? 1 : -1;
    }
    return exactOrientation(a, b, c);
}

/// By x, then by y: the order of a sweep from the left.
inline bool sweepsBefore(Point a, Point b) {
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/// Orders the directions from `centre` counterclockwise, starting just after straight down.
inline bool turnsBefore(Point centre, Point a, Point b) {
    const auto half = [&](Point p) {
        if (p == centre) {
            return 2;
        }
        return sweepsBefore(centre, p) ? 0 : 1;
    };
    const int first = half(a);
    const int second = half(b);
    return first != second ? first < second : orientation(centre, a, b) > 0;
}

/// Whether `p` lies on the segment, and is not one of its ends.
bool liesInside(Point p, Point a, Point b);

/// Whether the segments meet in one point that is an end of neither.
bool crossProperly(Point a, Point b, Point c, Point d);

/// Where two segments that cross properly meet. Rounded, but within the boxes of both.
Point crossingPoint(Point a, Point b, Point c, Point d);

} // namespace rectiplan

#include "core/geometry/point.h"

#include <numbers>

namespace rectiplan {

Point nearestOnSegment(Point p, Point a, Point b) {
    const double squared = dot(b - a, b - a);
    return squared > 0 ? lerp(a, b, std::clamp(dot(p - a, b - a) / squared, 0.0, 1.0)) : a;
}

double quarterTurnsBetween(Point from, Point to) {
    const double turns = std::atan2(cross(from, to), dot(from, to)) * 2 / std::numbers::pi;
    return turns > 0 ? turns : turns + 4;
}

Point turnedBy(Point direction, double quarterTurns) {
    const double radians = quarterTurns * std::numbers::pi / 2;
    return direction * std::cos(radians) + leftNormal(direction) * std::sin(radians);
}

Point bisector(Point first, Point second) {
    return turnedBy(unit(first), quarterTurnsBetween(first, second) / 2);
}

double signedArea(std::span<const Point> polygon) {
    double twice = 0;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    }
    return twice / 2;
}

bool polygonContains(std::span<const Point> polygon, Point p) {
    bool inside = false;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point a = polygon[i];
        const Point b = polygon[(i + 1) % polygon.size()];
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (b.x - a.x) * (p.y - a.y) / (b.y - a.y)) {
            inside = !inside;
        }
    }
    return inside;
}

Box Box::around(std::span<const Point> points) {
    Box box;
    for (const Point p : points) {
        box.add(p);
    }
    return box;
}

} // namespace rectiplan

#include "core/geometry/polygon.h"

#include "core/geometry/cells.h"

#include "core/base/numbers.h"

namespace rectiplan {
namespace {

bool keepsItsShape(const Polygon& before, const Polygon& after) {
    for (std::size_t side = 0; side < before.size(); ++side) {
        if (dot(sideOf(before, side), sideOf(after, side)) <= 0) {
            return false;
        }
    }
    return isSimple(withoutStraights(after));
}

} // namespace

bool isRectilinear(const Polygon& tile) {
    for (std::size_t i = 0; i < tile.size(); ++i) {
        const Point side = sideOf(tile, i);
        const Point next = sideOf(tile, i + 1);
        if ((side.x == 0) == (side.y == 0) || (side.x == 0) == (next.x == 0)) {
            return false;
        }
    }
    return signedArea(tile) > 0;
}

bool isSimple(const Polygon& polygon) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        for (std::size_t j = i + 2; j < polygon.size() - (i == 0 ? 1 : 0); ++j) {
            if (sideBoxOf(polygon, i).meets(sideBoxOf(polygon, j))) {
                return false;
            }
        }
    }
    return isRectilinear(polygon);
}

double placeOnWall(const Polygon& corners, Point p) {
    double nearest = std::numeric_limits<double>::infinity();
    double place = 0;
    double walked = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Box side = sideBoxOf(corners, i);
        if (const double gap = gapOf(overlapOf(side, {p, p})); gap < nearest) {
            const Point foot{std::clamp(p.x, side.low.x, side.high.x),
                             std::clamp(p.y, side.low.y, side.high.y)};
            nearest = gap;
            place = walked + std::abs(foot.x - corners[i].x) + std::abs(foot.y - corners[i].y);
        }
        walked += extentOf(side, Axis::X) + extentOf(side, Axis::Y);
    }
    return place;
}

bool sidesMeet(std::span<const Point> a, std::span<const Point> b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < b.size(); ++j) {
            if (sideBoxOf(a, i).meets(sideBoxOf(b, j))) {
                return true;
            }
        }
    }
    return false;
}

Polygon withoutStraights(const std::vector<Point>& points) {
    Polygon corners;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Point in = sideOf(points, i + points.size() - 1);
        if (cross(in, sideOf(points, i)) != 0 || dot(in, sideOf(points, i)) <= 0) {
            corners.push_back(points[i]);
        }
    }
    return corners;
}

std::optional<Polygon> withSideMoved(const Polygon& polygon, std::size_t side, double coordinate) {
    const std::size_t count = polygon.size();
    const Heading heading = nearestHeading(sideOf(polygon, side));
    std::size_t first = side + count;
    while (nearestHeading(sideOf(polygon, first - 1)) == heading) {
        --first;
    }
    Polygon moved = polygon;
    for (std::size_t i = first; i == first || nearestHeading(sideOf(polygon, i - 1)) == heading; ++i) {
        (isHorizontal(heading) ? moved[i % count].y : moved[i % count].x) = coordinate;
    }
    return keepsItsShape(polygon, moved) ? std::optional(moved) : std::nullopt;
}

std::optional<Polygon> withSideLength(const Polygon& polygon, std::size_t side, double wanted) {
    const std::size_t count = polygon.size();
    const Heading heading = nearestHeading(sideOf(polygon, side));
    for (const bool atEnd : {true, false}) {
        const std::size_t neighbour = (atEnd ? side + 1 : side + count - 1) % count;
        const Point to = atEnd ? polygon[side] + unitVector(heading) * wanted
                               : polygon[(side + 1) % count] - unitVector(heading) * wanted;
        const auto moved =
            nearestHeading(sideOf(polygon, neighbour)) == heading
                ? std::nullopt
                : withSideMoved(polygon, neighbour, tidied(isHorizontal(heading) ? to.x : to.y));
        if (moved) {
            return moved;
        }
    }
    return std::nullopt;
}

Polygon scaledAndRounded(const Polygon& polygon, double factor, double step) {
    const Point origin = Box::around(polygon).low;
    const auto roundedTo = [&](double grain) {
        Polygon rounded;
        for (const Point p : polygon) {
            const Point scaled = (p - origin) * factor;
            rounded.push_back(grain > 0 ? Point{tidied(std::round(scaled.x / grain) * grain),
                                                tidied(std::round(scaled.y / grain) * grain)}
                                        : scaled);
        }
        return rounded;
    };
    for (const double grain : {step, step / 10, step / 100}) {
        if (Polygon rounded = roundedTo(grain); keepsItsShape(polygon, rounded)) {
            return rounded;
        }
    }
    return roundedTo(0);
}

} // namespace rectiplan

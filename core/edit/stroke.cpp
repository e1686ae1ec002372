#include "core/edit/stroke.h"

#include <boost/geometry/algorithms/simplify.hpp>
#include <boost/geometry/geometries/linestring.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <optional>

BOOST_GEOMETRY_REGISTER_POINT_2D(rectiplan::Point, double, boost::geometry::cs::cartesian, x, y)

namespace rectiplan {
namespace {

constexpr double tan25 = 0.47;

/// A stretch of the stroke that becomes one line.
struct Run {
    Point from;
    Point to;
    std::optional<Heading> heading; ///< Nothing if it is meant to be slanted.
    Point centre;
    double weight = 0;
};

void absorb(Run& run, const Run& later) {
    run.to = later.to;
    run.weight += later.weight;
    run.centre = lerp(run.centre, later.centre, later.weight / run.weight);
}

/// A line counts as on an axis up to the slope `steepest`.
std::vector<Run> runsOf(std::span<const Point> stroke, double wobble, double steepest, bool closed) {
    const boost::geometry::model::linestring<Point> line(stroke.begin(), stroke.end());
    boost::geometry::model::linestring<Point> simple;
    boost::geometry::simplify(line, simple, wobble);
    if (closed && !simple.empty()) {
        simple.push_back(simple.front());
    }
    std::vector<Run> runs;
    for (std::size_t i = 1; i < simple.size(); ++i) {
        const Point step = simple[i] - simple[i - 1];
        const double slope =
            std::min(std::abs(step.x), std::abs(step.y)) / std::max(std::abs(step.x), std::abs(step.y));
        Run run{simple[i - 1], simple[i], {}, lerp(simple[i - 1], simple[i], 0.5), length(step)};
        if (slope <= steepest) {
            run.heading = nearestHeading(step);
        }
        // Short stretches are rounded corners, overshoots and slips.
        if (run.weight < (slope <= tan25 ? 2.5 : 5) * wobble) {
            continue;
        }
        if (!runs.empty() && run.heading && runs.back().heading == run.heading) {
            absorb(runs.back(), run);
        } else {
            runs.push_back(run);
        }
    }
    if (closed && runs.size() > 1 && runs.back().heading && runs.back().heading == runs.front().heading) {
        absorb(runs.back(), runs.front());
        runs.erase(runs.begin());
    }
    return runs;
}

Point onRun(const Run& run, Point p) {
    if (!run.heading) {
        return p;
    }
    return isHorizontal(*run.heading) ? Point{p.x, run.centre.y} : Point{run.centre.x, p.y};
}

/// Adds the corner between two runs, or two corners where the stroke turns straight back.
void addJoint(const Run& before, const Run& after, std::vector<Point>& corners) {
    const Point joint = onRun(before, lerp(before.to, after.from, 0.5));
    if (before.heading && after.heading == reversed(*before.heading)) {
        corners.push_back(joint);
    }
    corners.push_back(onRun(after, joint));
}

std::vector<Point> cornersOf(const std::vector<Run>& runs, bool closed) {
    std::vector<Point> corners;
    if (runs.empty()) {
        return corners;
    }
    if (closed) {
        addJoint(runs.back(), runs.front(), corners);
    } else {
        corners.push_back(onRun(runs.front(), runs.front().from));
    }
    for (std::size_t i = 1; i < runs.size(); ++i) {
        addJoint(runs[i - 1], runs[i], corners);
    }
    corners.push_back(closed ? corners.front() : onRun(runs.back(), runs.back().to));
    return corners;
}

/// Cuts off the end of a stroke that overshoots: the part after it comes back nearest to its start.
std::span<const Point> withoutOvershoot(std::span<const Point> stroke) {
    const auto nearest =
        std::min_element(stroke.end() - std::ssize(stroke) / 4 - 1, stroke.end(), [&](Point a, Point b) {
            return distance(a, stroke.front()) < distance(b, stroke.front());
        });
    return {stroke.begin(), nearest + 1};
}

/// Whether a closed stroke is round, given the corners that its straight stretches make, with the first
/// repeated. A circle fills 79% of its box, and a triangle half.
bool isRound(std::span<const Point> stroke, std::span<const Point> corners, double wobble) {
    const Box box = Box::around(stroke);
    const double area = std::abs(signedArea(stroke));
    bool turnsBack = false;
    for (std::size_t i = 1; i < corners.size(); ++i) {
        const Point next = corners[i + 1 < corners.size() ? i + 1 : 1];
        turnsBack = turnsBack || cross(unit(corners[i] - corners[i - 1]), unit(next - corners[i])) *
                                         std::copysign(1, signedArea(corners)) <
                                     -0.7;
    }
    const auto isOnASide = [&](Point p) {
        return std::ranges::adjacent_find(corners, [&](Point a, Point b) {
                   return distanceToSegment(p, a, b) < 0.6 * wobble;
               }) != corners.end();
    };
    const bool isPolygon =
        std::abs(signedArea(corners)) > 0.93 * area &&
        (corners.size() == 5 || (corners.size() <= 7 && std::ranges::all_of(stroke, isOnASide)));
    return !turnsBack && !isPolygon && area > 0.66 * box.width() * box.height();
}

/// Brings coordinates that differ by less than `tolerance` to the middle of their range.
Polygon linedUp(Polygon polygon, double tolerance) {
    for (double Point::* axis : {&Point::x, &Point::y}) {
        std::vector<double*> values;
        for (Point& p : polygon) {
            values.push_back(&(p.*axis));
        }
        std::ranges::sort(values, {}, [](const double* value) { return *value; });
        for (auto first = values.begin(); first != values.end();) {
            const auto last = std::find_if(
                first, values.end(), [&](const double* value) { return *value - **first >= tolerance; });
            const double middle = (**first + **std::prev(last)) / 2;
            for (; first != last; ++first) {
                **first = middle;
            }
        }
    }
    polygon.erase(std::unique(polygon.begin(), polygon.end()), polygon.end());
    if (polygon.size() > 1 && polygon.front() == polygon.back()) {
        polygon.pop_back();
    }
    return withoutStraights(polygon);
}

} // namespace

std::vector<Point> straightened(std::span<const Point> stroke, double wobble) {
    if (stroke.size() < 2) {
        return {};
    }
    const Box box = Box::around(stroke);
    const std::span<const Point> round = withoutOvershoot(stroke);
    const double gap = distance(round.front(), round.back());
    const bool closed =
        stroke.size() > 2 && box.diagonal() > 4 * wobble &&
        gap < std::max(std::min(4 * wobble, box.diagonal() / 3), 0.3 * std::min(box.width(), box.height()));
    std::vector<Point> corners = cornersOf(runsOf(closed ? round : stroke, wobble, tan25, closed), closed);
    if (closed && isRound(round, corners, wobble)) {
        const auto [a, b, c, d] = cornersOfBox(box);
        return {a, b, c, d, a};
    }
    return corners;
}

Polygon rectilinearLoop(std::span<const Point> stroke, double wobble) {
    const Box box = Box::around(stroke);
    if (std::min(box.width(), box.height()) < 3 * wobble ||
        std::abs(signedArea(stroke)) < 0.1 * box.width() * box.height()) {
        return {};
    }
    for (const double coarseness : {1.0, 1.5, 2.2}) {
        Polygon corners = linedUp(
            cornersOf(runsOf(withoutOvershoot(stroke), coarseness * wobble, 1, true), true), 1.5 * wobble);
        if (signedArea(corners) < 0) {
            std::ranges::reverse(corners);
        }
        if (isSimple(corners)) {
            return corners;
        }
    }
    const auto corners = cornersOfBox(box);
    return {corners.begin(), corners.end()};
}

} // namespace rectiplan

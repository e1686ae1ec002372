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

/// One corner; or two, where the stroke turns straight back.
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

} // namespace

std::vector<Point> straightened(std::span<const Point> stroke, double wobble) {
    const bool closed = stroke.size() > 2 && distance(stroke.front(), stroke.back()) < 4 * wobble &&
                        Box::around(stroke).diagonal() > 8 * wobble;
    return cornersOf(runsOf(stroke, wobble, tan25, closed), closed);
}

std::vector<Point> rectilinearLoop(std::span<const Point> stroke, double wobble) {
    std::vector<Point> corners = cornersOf(runsOf(stroke, wobble, 1, true), true);
    if (corners.size() < 5) {
        return {};
    }
    corners.pop_back();
    int leftTurns = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point at = corners[(i + 1) % corners.size()];
        const double turn = cross(at - corners[i], corners[(i + 2) % corners.size()] - at);
        if (turn == 0) {
            return {};
        }
        leftTurns += turn > 0 ? 1 : -1;
    }
    if (leftTurns == 4) {
        std::ranges::reverse(corners);
    }
    return std::abs(leftTurns) == 4 ? corners : std::vector<Point>();
}

} // namespace rectiplan

#include "core/drawing/layout/outline_goal.h"

#include "core/drawing/layout/sketch_lengths.h"

#include <set>

namespace rectiplan {
namespace {

/// A wing looks right at about a third of the building, and three sides in a row can all have this.
constexpr double usualWing = 0.3;
/// An outline with more notches than this is no shape that anyone asked for.
constexpr int mostNotchesWinged = 6;
/// In quarter turns. A corner counts as drawn on purpose if it is within 50 degrees of its label.
constexpr double cornerLeeway = 50.0 / 90;

/// A side counts as drawn on purpose if it is this many times as long as `SketchFrame::wobble`.
constexpr double wobblesInASide = 2.5;

OutlineGoal loopGoal(const Floorplan& drawing, const Polygon& corners) {
    const std::vector<FaceSide> sides =
        sidesOf(drawing.embedding(), drawing.headings, drawing.embedding().outer());
    const std::size_t count = corners.size();
    for (std::size_t shift = 0; shift < count && sides.size() == count; ++shift) {
        OutlineGoal goal{OutlineGoal::Kind::Loop, {}, signedArea(corners)};
        for (std::size_t i = 0; i < count; ++i) {
            const Point from = corners[(shift + count - i) % count];
            const Point to = corners[(shift + 2 * count - i - 1) % count];
            if (nearestHeading(to - from) != sides[i].heading) {
                break;
            }
            goal.sides.push_back({.side = sides[i], .from = from, .to = to});
        }
        if (goal.sides.size() == count) {
            return goal;
        }
    }
    return {};
}

/// The ends of each side of the outline that may be only a wobble of the hand: in the sketch, the side runs
/// more across its heading than along it, or is very short.
std::set<VertexIndex> cornersOfWobble(const Floorplan& drawing) {
    const SketchFrame frame(drawing);
    const double shortest = wobblesInASide * frame.wobble();
    std::set<VertexIndex> corners;
    for (const FaceSide& side : sidesOf(drawing.embedding(), drawing.headings, drawing.embedding().outer())) {
        const Point drawn = frame.position(side.to) - frame.position(side.from);
        const Point way = unitVector(side.heading);
        if (dot(drawn, way) < std::max(std::abs(cross(drawn, way)), shortest)) {
            corners.insert({side.from, side.to});
        }
    }
    return corners;
}

OutlineGoal wingsGoal(const Floorplan& drawing) {
    const Embedding& embedding = drawing.embedding();
    const WallsPlan& plan = drawing.plan();
    const bool isSketched = drawing.origin == Origin::Sketch;
    const bool mayWobble = tidiesWobble(drawing.edition) && isSketched && drawing.concaveCorners() > 0 &&
                           drawing.concaveCorners() <= mostNotchesWinged;
    const std::set<VertexIndex> wobbly = mayWobble ? cornersOfWobble(drawing) : std::set<VertexIndex>();
    const auto isDrawn = [&](DartIndex angle) {
        return isSketched && !wobbly.contains(embedding.tail(angle)) &&
               std::abs(drawnAngle(plan, embedding, angle) - drawing.labeling[angle]) < cornerLeeway;
    };
    const auto isLostNotch = [&](DartIndex angle) {
        return isSketched && concaveCornersOf(plan.settings.site.outline) &&
               std::abs(drawnAngle(plan, embedding, angle) - 1) < 1 - cornerLeeway;
    };
    const auto rim = embedding.rim();
    if (!widensWings(drawing.edition) || drawing.concaveCorners() > mostNotchesWinged ||
        std::ranges::all_of(
            rim, [&](DartIndex d) { return isDrawn(d) || (drawing.labeling[d] != 1 && !isLostNotch(d)); }) ||
        (isSketched && wobbly.empty() &&
         Resemblance(plan, embedding, Choice::Ignore).snapped() == drawing.labeling)) {
        return {};
    }

    const std::vector<FaceSide> sides = sidesOf(embedding, drawing.headings, embedding.outer());
    const Box sketch = SketchFrame(drawing).boundsOf(embedding.outer());
    OutlineGoal goal{OutlineGoal::Kind::Wings};
    for (const FaceSide& side : sides) {
        const auto inARow = static_cast<double>(std::ranges::count(sides, side.heading, &FaceSide::heading));
        SideGoal wing{side, std::min(leastWing, 0.8 / inARow), std::min(usualWing, 0.9 / inARow)};
        const double drawn = distance(plan.position(side.from), plan.position(side.to)) /
                             (isHorizontal(side.heading) ? sketch.width() : sketch.height());
        if (drawn < wing.least && isDrawn(embedding.outerAngle(side.from)) &&
            isDrawn(embedding.outerAngle(side.to))) {
            wing = {side, 0, drawn};
        }
        goal.sides.push_back(wing);
    }
    if (drawing.shape() == Shape::U || drawing.shape() == Shape::T) {
        for (const auto& [side, mirror] : mirroredSides(drawing, sides)) {
            if (goal.sides[side].least > 0 && goal.sides[mirror].least > 0) {
                goal.sides[side].mirror = mirror;
            }
        }
    }
    return goal;
}

/// Whether the outline's runs can be pinned at the loop's coordinates along one axis. They can unless a chain
/// of walls leads from a pin to one that is no higher.
bool canPin(const Segments& runs, const OutlineGoal& goal) {
    constexpr double anywhere = -std::numeric_limits<double>::infinity();
    IndexedVector<SegmentIndex, double> pin(runs.count, anywhere);
    for (const SideGoal& side : goal.sides) {
        double& at = pin[runs.of[side.side.from]];
        if (at != anywhere && at != along(runs.axis, side.from)) {
            return false;
        }
        at = along(runs.axis, side.from);
    }
    const auto level = runs.pack({});
    std::vector<Order> walls = runs.walls;
    std::ranges::sort(walls, {}, [&](Order wall) { return level[wall.low]; });
    // For each run the highest pin that it lies at or beyond.
    IndexedVector<SegmentIndex, double> floor = pin;
    return std::ranges::all_of(walls, [&](Order wall) {
        floor[wall.high] = std::max(floor[wall.high], floor[wall.low]);
        return pin[wall.high] == anywhere || floor[wall.low] < pin[wall.high];
    });
}

} // namespace

std::vector<std::pair<std::size_t, std::size_t>> mirroredSides(const Floorplan& drawing,
                                                               std::span<const FaceSide> sides) {
    const std::size_t count = sides.size();
    std::vector<std::size_t> notches;
    for (std::size_t i = 0; i < count; ++i) {
        if (drawing.labeling[drawing.embedding().outerAngle(sides[i].from)] == 1) {
            notches.push_back(i);
        }
    }
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < count; ++i) {
        if (const std::size_t mirror = (notches.at(0) + notches.at(1) + count - 1 - i) % count; i < mirror) {
            pairs.emplace_back(i, mirror);
        }
    }
    return pairs;
}

OutlineGoal outlineGoalOf(const Floorplan& drawing) {
    const auto polygon = drawing.plan().settings.site.polygon();
    return polygon ? loopGoal(drawing, *polygon) : wingsGoal(drawing);
}

void turnToLoop(Floorplan& drawing) {
    if (!drawing.plan().settings.site.hasPolygon()) {
        return;
    }
    const Headings unturned = drawing.headings;
    const auto turnBy = [&](int turns) {
        std::ranges::transform(unturned, drawing.headings.begin(),
                               [=](Heading heading) { return turned(heading, turns); });
    };
    std::optional<int> fallback;
    for (const int turns : {0, 1, -1, 2}) {
        turnBy(turns);
        if (const OutlineGoal goal = outlineGoalOf(drawing); goal.isLoop()) {
            if (!drawing.plan().settings.site.footprint || canFill(drawing, goal)) {
                return;
            }
            fallback = fallback.value_or(turns);
        }
    }
    turnBy(fallback.value_or(0));
}

bool canFill(const Floorplan& drawing, const OutlineGoal& goal) {
    const PerAxis<Segments> segments = segmentsOf(drawing.embedding(), drawing.headings);
    return goal.isLoop() &&
           std::ranges::all_of(bothAxes, [&](Axis axis) { return canPin(segments[axis], goal); });
}

} // namespace rectiplan

#include "core/layout/outline_goal.h"

#include "core/layout/sketch_lengths.h"

namespace rectiplan {
namespace {

/// A wing looks right at about a third of the building, and three sides in a row can all have this.
constexpr double usualWing = 0.3;
/// An outline with more notches than this is no shape that anyone asked for.
constexpr int mostNotchesWinged = 6;
/// In quarter turns. A corner that is drawn within 50 degrees of its angle was meant.
constexpr double cornerLeeway = 50.0 / 90;

OutlineGoal loopGoal(const Floorplan& drawing, const Polygon& corners) {
    const std::vector<FaceSide> sides =
        sidesOf(drawing.embedding(), drawing.headings, drawing.embedding().outer());
    const std::size_t count = corners.size();
    for (std::size_t shift = 0; shift < count && sides.size() == count; ++shift) {
        OutlineGoal goal{{}, signedArea(corners)};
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

void pairMirroredSides(const Floorplan& drawing, OutlineGoal& goal) {
    const std::size_t count = goal.sides.size();
    std::vector<std::size_t> notches;
    for (std::size_t i = 0; i < count; ++i) {
        if (drawing.labeling[drawing.embedding().outerAngle(goal.sides[i].side.from)] == 1) {
            notches.push_back(i);
        }
    }
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t mirror = (notches.at(0) + notches.at(1) + count - 1 - i) % count;
        if (i < mirror && goal.sides[i].least > 0 && goal.sides[mirror].least > 0) {
            goal.sides[i].mirror = mirror;
        }
    }
}

OutlineGoal wingsGoal(const Floorplan& drawing) {
    const Embedding& embedding = drawing.embedding();
    const WallsPlan& plan = drawing.plan();
    const auto isDrawn = [&](DartIndex angle) {
        return drawing.wings != Wings::Everywhere &&
               std::abs(drawnAngle(plan, embedding, angle) - drawing.labeling[angle]) < cornerLeeway;
    };
    const auto isLostNotch = [&](DartIndex angle) {
        return drawing.wings == Wings::WhereNotDrawn && concaveCornersOf(plan.settings.outline) &&
               std::abs(drawnAngle(plan, embedding, angle) - 1) < 1 - cornerLeeway;
    };
    const auto rim = embedding.boundary(embedding.outer());
    if (drawing.wings == Wings::Nowhere || drawing.concaveCorners() > mostNotchesWinged ||
        std::ranges::all_of(
            rim, [&](DartIndex d) { return isDrawn(d) || (drawing.labeling[d] != 1 && !isLostNotch(d)); }) ||
        (drawing.wings == Wings::WhereNotDrawn &&
         Resemblance(plan, embedding, Choice::Ignore).snapped() == drawing.labeling)) {
        return {};
    }

    const std::vector<FaceSide> sides = sidesOf(embedding, drawing.headings, embedding.outer());
    const Box sketch = SketchFrame(drawing).boundsOf(embedding.outer());
    OutlineGoal goal;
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
        pairMirroredSides(drawing, goal);
    }
    return goal;
}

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

OutlineGoal outlineGoalOf(const Floorplan& drawing) {
    const Outline outline = drawing.plan().outline();
    const auto* loop = std::get_if<Loop>(&outline);
    return loop != nullptr ? loopGoal(drawing, loop->corners) : wingsGoal(drawing);
}

void turnToLoop(Floorplan& drawing) {
    if (!std::holds_alternative<Loop>(drawing.plan().outline())) {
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
            if (!drawing.plan().settings.footprint || canFill(drawing, goal)) {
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

#include "core/brief/sources/rows/first_skeletons.h"

#include "core/brief/sources/rows/comb.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {
namespace {

/// A row is this many times as deep as its rooms would be as squares.
constexpr Interval depthOfSquare{0.95, 1.45};
/// A way serves what lies within this many depths of it.
constexpr double reachOfWay = 1.6;
/// A wing that is thicker than this many depths needs more than one way.
constexpr double thickestWing = 2.9;
constexpr std::size_t pointsTried = 30;
/// If none of so many combs fits the plot, the outline is a rectangle.
constexpr std::size_t combsTried = 12;

/// The depth that suits a random room. Large rooms are likelier, as they take more of the rows.
double someDepth(const Brief& brief, Dice& dice) {
    const auto any = [&] { return brief.ownRooms()[dice.below(brief.ownCount)].area; };
    const double area = dice.chance(0.5) ? any() : std::max(any(), any());
    return std::max(std::sqrt(area) * dice.between(depthOfSquare.low, depthOfSquare.high),
                    shallowestRow * brief.metre);
}

Point somePointOf(const Cells& cells, Dice& dice) {
    double area = dice.between(0, areaOf(cells));
    const auto cell = std::ranges::find_if(cells, [&](const Box& box) { return (area -= areaOf(box)) <= 0; });
    const Box& box = cell == cells.end() ? cells.back() : *cell;
    const double x = dice.between(box.low.x, box.high.x);
    return {x, dice.between(box.low.y, box.high.y)};
}

bool isServed(const Skeleton& skeleton, Point point) {
    return std::ranges::any_of(skeleton.ways, [&](const Way& way) {
        const Box box = way.box();
        const Point foot{std::clamp(point.x, box.low.x, box.high.x),
                         std::clamp(point.y, box.low.y, box.high.y)};
        return distance(point, foot) < reachOfWay * skeleton.depth &&
               skeleton.ground->holds(Box::around(point, foot));
    });
}

bool runsBesideAnother(const Skeleton& skeleton, const Way& way) {
    return std::ranges::any_of(skeleton.ways, [&](const Way& other) {
        return other.axis == way.axis && other.length.within(way.length).length() > way.length.length() / 2 &&
               -other.across.within(way.across).length() < skeleton.depth;
    });
}

/// Ways all round a courtyard, as far as they fit: a cloister in thin wings, and else behind one row.
void addRing(const Box& court, Skeleton& skeleton, Dice& dice) {
    const Ground& ground = *skeleton.ground;
    PerAxis<std::array<Interval, 2>> lanes;
    for (const Axis axis : bothAxes) {
        const double middle = along(otherAxis(axis), court.centre());
        for (const bool upward : {false, true}) {
            const double wall = along(axis, upward ? court.high : court.low);
            const double rows =
                ground.runOf(axis, {middle, middle}, {wall, wall}).value_or(Interval()).length() -
                ground.wayWidth();
            const double offset = rows < reachOfWay * skeleton.depth
                                      ? 0
                                      : std::min(rows * dice.between(0.35, 0.6), reachOfWay * skeleton.depth);
            lanes[axis][upward ? 1 : 0] =
                ground.wayFrom(axis, ground.snapped(axis, upward ? wall + offset : wall - offset), upward);
        }
    }
    for (const Axis axis : bothAxes) {
        for (const Interval across : lanes[otherAxis(axis)]) {
            if (const Way way{axis, {lanes[axis][0].low, lanes[axis][1].high}, across};
                ground.holds(way.box())) {
                skeleton.ways.push_back(way);
            }
        }
    }
}

/// A way need not run on through the row behind its last junction.
void trimEnds(Skeleton& skeleton, Dice& dice) {
    for (Way& way : skeleton.ways) {
        for (const bool upward : {false, true}) {
            double& end = upward ? way.length.high : way.length.low;
            const double other = upward ? way.length.low : way.length.high;
            if (const auto junction = lastJunctionOf(skeleton, way, upward);
                junction && std::abs(*junction - end) < reachOfWay * skeleton.depth &&
                std::abs(*junction - other) > skeleton.depth && dice.chance(0.85)) {
                end = *junction;
            }
        }
    }
}

} // namespace

void chooseHabits(const Brief& brief, Skeleton& skeleton, Dice& dice) {
    skeleton.depth = someDepth(brief, dice);
    skeleton.partingStep = skeleton.depth * dice.pick(std::array{0.1, 0.3, 0.6, 10.0});
    skeleton.cornerAxis = dice.pick(bothAxes);
}

std::optional<double> lastJunctionOf(const Skeleton& skeleton, const Way& way, bool upward) {
    std::optional<double> last;
    for (const Way& other : skeleton.ways) {
        if (&other != &way && areJoined(way.box(), other.box(), skeleton.ground->wayWidth())) {
            const Interval shared = rangeOf(other.box(), way.axis).within(way.length);
            last = upward ? std::max(last.value_or(shared.high), shared.high)
                          : std::min(last.value_or(shared.low), shared.low);
        }
    }
    return last;
}

std::optional<Way> wayServing(const Skeleton& skeleton, Point point, Dice& dice) {
    const Ground& ground = *skeleton.ground;
    const auto runThrough = [&](Axis axis, Interval across) {
        return ground.runOf(axis, across, {along(axis, point), along(axis, point)});
    };
    const PerAxis<std::optional<Interval>> runs{runThrough(Axis::X, {point.y, point.y}),
                                                runThrough(Axis::Y, {point.x, point.x})};
    if (!runs.x || !runs.y) {
        return std::nullopt;
    }
    const Axis axis = (runs.x->length() > runs.y->length()) == dice.chance(0.85) ? Axis::X : Axis::Y;
    const Axis across = otherAxis(axis);
    const Interval wing = *runs[across];
    const double rows = wing.length() - ground.wayWidth();
    const double at = along(across, point);
    bool upward = at < wing.middle();
    double offset = skeleton.depth * dice.between(0.85, 1.25);
    if (rows < 2 * ground.leastDepth() || (rows < reachOfWay * skeleton.depth && dice.chance(0.6))) {
        offset = 0;
        upward = dice.chance(0.5);
    } else if (rows < thickestWing * skeleton.depth) {
        offset = rows * dice.between(0.35, 0.65);
    } else if (const double inside = std::min(at - wing.low, wing.high - at);
               inside > 2 * reachOfWay * skeleton.depth) {
        offset = inside;
    }
    const double wall =
        ground.snapped(across, upward ? wing.low + offset : wing.high - offset, ground.wayWidth() / 2);
    const Interval breadth = ground.wayFrom(across, wall, upward);
    const auto run = runThrough(axis, breadth);
    return run && run->length() >= ground.wayWidth() ? std::optional(Way{axis, *run, breadth}) : std::nullopt;
}

std::optional<Skeleton> someSkeleton(const Brief& brief, const std::shared_ptr<const Ground>& site,
                                     double wayWidth, Dice& dice) {
    Skeleton skeleton{site};
    chooseHabits(brief, skeleton, dice);
    const bool wantsComb = !site && isFreeToBranch(brief) && !brief.hasLocks() && dice.chance(0.8);
    for (std::size_t tried = 0; wantsComb && tried < combsTried; ++tried) {
        const double outer = someDepth(brief, dice);
        Comb comb = someComb(brief, wayWidth, outer, someDepth(brief, dice), dice);
        if (const Box bounds = Box::around(comb.outline);
            bounds.width() > brief.sizes.plotWidth.value_or(bounds.width()) ||
            bounds.height() > brief.sizes.plotHeight.value_or(bounds.height())) {
            continue;
        }
        skeleton.ground = std::make_shared<const Ground>(brief, comb.outline, wayWidth);
        skeleton.ways = std::move(comb.ways);
        skeleton.depth = outer;
        skeleton.partingStep = brief.shortestSide;
        trimEnds(skeleton, dice);
        if (comb.porch) {
            skeleton.ways.push_back(*comb.porch);
        }
        return skeleton;
    }
    skeleton.ground = site ? site : std::make_shared<const Ground>(brief, someOutline(brief, dice), wayWidth);
    for (const Polygon& hole :
         skeleton.ground->cells().empty() ? std::span<const Polygon>() : brief.site.holes()) {
        if (dice.chance(0.5)) {
            addRing(Box::around(hole), skeleton, dice);
        }
    }
    for (std::size_t tried = 0; !skeleton.ground->cells().empty() && tried < pointsTried + brief.ownCount / 2;
         ++tried) {
        const Point point = somePointOf(skeleton.ground->cells(), dice);
        if (const auto way = isServed(skeleton, point) ? std::nullopt : wayServing(skeleton, point, dice);
            way && !runsBesideAnother(skeleton, *way)) {
            skeleton.ways.push_back(*way);
        }
    }
    trimEnds(skeleton, dice);
    return skeleton.ways.empty() ? std::nullopt : std::optional(std::move(skeleton));
}

std::optional<Skeleton> skeletonLike(const Brief& brief, std::shared_ptr<const Ground> ground,
                                     std::span<const std::pair<RoomIndex, Cells>> corridors, Dice& dice) {
    Skeleton skeleton{std::move(ground)};
    chooseHabits(brief, skeleton, dice);
    ShapeFinder finder;
    RoomShape shape;
    for (const auto& [hall, cells] : corridors) {
        finder.find(cells, {}, shape);
        std::ranges::stable_sort(shape.spans, std::greater(), [](const Box& span) { return areaOf(span); });
        Cells left = cells;
        for (const Box& span : shape.spans) {
            Cells rest = without(left, span);
            if (areaOf(rest) < areaOf(left) * (1 - 1e-9) &&
                thicknessOf(span) >= skeleton.ground->wayWidth() * (1 - 1e-9) &&
                skeleton.ground->holds(span)) {
                const Axis axis = span.width() > span.height() ? Axis::X : Axis::Y;
                skeleton.ways.push_back({axis, rangeOf(span, axis), rangeOf(span, otherAxis(axis)), hall});
                left = std::move(rest);
            }
        }
    }
    return skeleton.ways.empty() ? std::nullopt : std::optional(std::move(skeleton));
}

} // namespace rectiplan

#include "core/brief/sources/rows/skeleton_moves.h"

#include "core/brief/sources/rows/first_skeletons.h"

namespace rectiplan {
namespace {

/// In metres: a move leaves no side of a free outline shorter than this, or than the shortest was.
constexpr double shortestWing = 6;

double shortestSideOf(const Polygon& outline) {
    double shortest = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < outline.size(); ++i) {
        shortest = std::min(shortest, length(sideOf(outline, i)));
    }
    return shortest;
}

class SkeletonMover {
public:
    SkeletonMover(const Brief& brief, Draft& draft, Dice& dice)
        : brief_(brief), draft_(draft), skeleton_(draft.skeleton), ways_(skeleton_.ways), dice_(dice),
          ruler_(brief) {}

    bool mutate(Reach reach) {
        using Move = bool (SkeletonMover::*)();
        using M = SkeletonMover;
        static constexpr std::array<Move, 4> outlineMoves{&M::moveSide, &M::moveSide, &M::stretch,
                                                          &M::stretch};
        static constexpr std::array<Move, 5> lengthMoves{&M::fitWayToBand, &M::fitWayToBand, &M::shiftWay,
                                                         &M::shiftFence, &M::resizeWay};
        static constexpr std::array<Move, 13> otherMoves{
            &M::shiftWay, &M::moveEnd,   &M::moveEnd,     &M::moveEnd, &M::addWay,
            &M::addStub,  &M::addStub,   &M::dropWay,     &M::dropWay, &M::addFence,
            &M::addFence, &M::dropFence, &M::changeHabits};
        Move move =
            reach == Reach::Lengths || dice_.chance(0.35) ? dice_.pick(lengthMoves) : dice_.pick(otherMoves);
        if (!brief_.site.footprint && dice_.chance(0.6)) {
            move = dice_.pick(outlineMoves);
        }
        if (!(this->*move)()) {
            return false;
        }
        std::erase_if(ways_, [&](Way& way) { return !settle(way); });
        return !ways_.empty();
    }

private:
    const Ground& ground() const { return *skeleton_.ground; }
    double width() const { return ground().wayWidth(); }

    const BandReport& troubledBand() {
        const auto any = [&] { return &draft_.bands[dice_.below(draft_.bands.size())]; };
        return *std::ranges::max({any(), any(), dice_.chance(0.5) ? any() : draft_.bands.data()}, {},
                                 &BandReport::cost);
    }
    /// A point in a room that fared badly.
    Point troubledPoint() {
        RoomIndex worst(dice_.below(draft_.costs.size()));
        for (std::size_t tries = dice_.below(2 + draft_.costs.size() / 2); tries > 0; --tries) {
            const RoomIndex other(dice_.below(draft_.costs.size()));
            worst = draft_.costs[other] > draft_.costs[worst] ? other : worst;
        }
        const Box& place = draft_.places[worst].empty() ? ground().perimeter().bounds : draft_.places[worst];
        const double x = dice_.between(place.low.x, place.high.x);
        return {x, dice_.between(place.low.y, place.high.y)};
    }
    Way& wayNear(Point point) {
        return *std::ranges::min_element(
            ways_, {}, [&](const Way& way) { return gapOf(overlapOf(way.box(), {point, point})); });
    }
    Way& someWay() { return dice_.chance(0.5) ? ways_[dice_.below(ways_.size())] : wayNear(troubledPoint()); }

    /// Often on a line of the site, a wall of another way, or a line of columns.
    double placeNear(Axis axis, double at) {
        const double reach = dice_.chance(0.6) ? skeleton_.depth / 4 : 0;
        double best = ground().snapped(axis, at, reach);
        double nearest = std::ranges::binary_search(ground().lines(axis), best)
                             ? std::abs(best - at)
                             : std::max(reach, brief_.shortestSide);
        const auto offer = [&](double line) {
            if (std::abs(line - at) < nearest) {
                nearest = std::abs(line - at);
                best = line;
            }
        };
        for (const Way& way : ways_) {
            offer(along(axis, way.box().low));
            offer(along(axis, way.box().high));
        }
        for (const Point column : brief_.site.columns) {
            offer(along(axis, column));
        }
        return best;
    }

    /// Shortens the way to what lies on the ground. Returns false if too little does.
    bool settle(Way& way) const {
        const auto run = ground().runOf(way.axis, way.across, way.length);
        way.length = run ? run->within(way.length) : Interval();
        return std::min(way.length.length(), way.across.length()) >= width() * (1 - 1e-9);
    }

    /// Moves the way's walls. The ways that ended at it follow, and so do the ends that were at a wall.
    bool moveWalls(Way& way, Interval across) {
        const Way before = way;
        for (Way& other : ways_) {
            if (other.axis != way.axis && areJoined(other.box(), before.box(), width())) {
                other.length = {before.across.holds(other.length.low) ? across.low : other.length.low,
                                before.across.holds(other.length.high) ? across.high : other.length.high};
            }
        }
        way.across = across;
        const auto was = ground().runOf(way.axis, before.across, way.length);
        if (const auto run = ground().runOf(way.axis, across, way.length); run && was) {
            way.length = {was->low == way.length.low && way.length.low - run->low < skeleton_.depth
                              ? run->low
                              : way.length.low,
                          was->high == way.length.high && run->high - way.length.high < skeleton_.depth
                              ? run->high
                              : way.length.high};
        }
        return across.low != before.across.low || across.high != before.across.high;
    }
    /// Puts one wall there, and keeps the way's width.
    bool putWall(Way& way, bool isLow, double wall) {
        const Axis across = otherAxis(way.axis);
        const double extra = way.across.length() - width();
        Interval moved = ground().wayFrom(across, wall, isLow);
        if (double& far = isLow ? moved.high : moved.low; extra > 2 * ruler_.step()) {
            far = ground().snapped(across, far + (isLow ? extra : -extra));
        }
        return moveWalls(way, moved);
    }

    bool shiftWay() {
        Way& way = someWay();
        const bool isLow = dice_.chance(0.5);
        return putWall(way, isLow,
                       placeNear(otherAxis(way.axis), (isLow ? way.across.low : way.across.high) +
                                                          dice_.nudge(2 * skeleton_.depth)));
    }

    /// Moves a way so that a band has just the floor that its rooms need.
    bool fitWayToBand() {
        const BandReport& band =
            dice_.chance(0.5) ? troubledBand() : draft_.bands[dice_.below(draft_.bands.size())];
        const Axis across = axisOf(band.inward);
        Point middle = band.bounds.centre();
        along(across, &middle) = band.front;
        Way& way = wayNear(middle);
        const bool isLow = band.inward != forwardAlong(across);
        const double shift = (isLow ? -1 : 1) * band.slack / extentOf(band.bounds, otherAxis(across));
        const double wall = ground().snapped(across, band.front + shift);
        if (way.axis == across) {
            (isLow ? way.length.low : way.length.high) = wall;
            return true;
        }
        Interval wider = way.across;
        (isLow ? wider.low : wider.high) = wall;
        return wider.length() >= width() && dice_.chance(0.3) ? moveWalls(way, wider)
                                                              : putWall(way, isLow, wall);
    }

    bool resizeWay() {
        Way& way = someWay();
        const Axis across = otherAxis(way.axis);
        const bool isLow = dice_.chance(0.5);
        Interval resized = way.across;
        double& wall = isLow ? resized.low : resized.high;
        wall = placeNear(across, wall + dice_.nudge(skeleton_.depth));
        if (resized.length() < width() || dice_.chance(0.3)) {
            resized = ground().wayFrom(across, isLow ? resized.high : resized.low, !isLow);
        }
        return moveWalls(way, resized);
    }

    bool moveEnd() {
        Way& way = someWay();
        const bool upward = dice_.chance(0.5);
        double& end = upward ? way.length.high : way.length.low;
        const double before = end;
        const std::size_t how = dice_.below(4);
        if (how == 0) {
            end = lastJunctionOf(skeleton_, way, upward).value_or(end);
        } else if (how == 1) {
            const Interval run = ground().runOf(way.axis, way.across, {before, before}).value_or(way.length);
            end = upward ? run.high : run.low;
        } else {
            end = placeNear(way.axis, end + (how == 2 ? dice_.between(-2, 2) * skeleton_.depth
                                                      : dice_.nudge(skeleton_.depth)));
        }
        return end != before;
    }

    bool addWay() {
        auto way = wayServing(skeleton_, troubledPoint(), dice_);
        if (!way) {
            return false;
        }
        Way& added = ways_.emplace_back(*way);
        if (const bool upward = dice_.chance(0.5); dice_.chance(0.7)) {
            double& end = upward ? added.length.high : added.length.low;
            end = lastJunctionOf(skeleton_, added, upward).value_or(end);
        }
        return true;
    }

    /// From the nearest way to a room that fared badly.
    bool addStub() {
        const Point point = troubledPoint();
        const Way from = wayNear(point);
        const Axis axis = otherAxis(from.axis);
        const bool upward = dice_.chance(0.5);
        const Interval across =
            ground().wayFrom(from.axis, placeNear(from.axis, along(from.axis, point)), upward);
        const double end = placeNear(axis, along(axis, point) + dice_.between(-0.5, 0.5) * skeleton_.depth);
        ways_.push_back({axis, {std::min(from.across.low, end), std::max(from.across.high, end)}, across});
        return true;
    }

    bool dropWay() {
        ways_.erase(ways_.begin() + (&someWay() - ways_.data()));
        return true;
    }

    bool addFence() {
        const BandReport& band = troubledBand();
        const Axis axis = dice_.chance(0.7) ? axisOf(band.inward) : otherAxis(axisOf(band.inward));
        Point through =
            dice_.chance(0.5) ? troubledPoint() : lerp(band.bounds.low, band.bounds.high, dice_.share());
        along(otherAxis(axis), &through) = placeNear(otherAxis(axis), along(otherAxis(axis), through));
        skeleton_.fences.push_back({axis, through});
        // Fences that have come to lie idle would only make the grid finer.
        if (skeleton_.fences.size() > 2 + brief_.ownCount / 6) {
            dropFence();
        }
        return true;
    }

    bool shiftFence() {
        if (skeleton_.fences.empty()) {
            return false;
        }
        Fence& fence = skeleton_.fences[dice_.below(skeleton_.fences.size())];
        double& line = along(otherAxis(fence.axis), &fence.through);
        line = placeNear(otherAxis(fence.axis), line + dice_.nudge(skeleton_.depth));
        return true;
    }

    bool dropFence() {
        if (skeleton_.fences.empty()) {
            return false;
        }
        skeleton_.fences.erase(skeleton_.fences.begin() +
                               static_cast<std::ptrdiff_t>(dice_.below(skeleton_.fences.size())));
        return true;
    }

    bool changeHabits() {
        chooseHabits(brief_, skeleton_, dice_);
        return true;
    }

    bool takeOutline(std::optional<Polygon> outline) {
        const Polygon& before = ground().perimeter().corners;
        outline = outline && isSimple(*outline) ? ifAllowed(brief_, std::move(*outline)) : std::nullopt;
        if (!outline ||
            shortestSideOf(*outline) < std::min(shortestSideOf(before), shortestWing * brief_.metre) ||
            (!isFreeToBranch(brief_) && hasRealWings(before) && !hasRealWings(*outline))) {
            return false;
        }
        skeleton_.ground = std::make_shared<const Ground>(brief_, *outline, width());
        return !ground().cells().empty();
    }

    /// How much longer the bands that `isMoved` must grow along the axis, for the fullest to fit, or for all
    /// on average. Now and then a random length.
    double growthFor(Axis axis, const auto& isMoved) {
        double least = std::numeric_limits<double>::infinity();
        double slack = 0;
        double breadth = 0;
        for (const BandReport& band : draft_.bands) {
            if (isMoved(band.bounds)) {
                least = std::min(least, band.slack / extentOf(band.bounds, otherAxis(axis)));
                slack += band.slack;
                breadth += extentOf(band.bounds, otherAxis(axis));
            }
        }
        if (breadth == 0 || dice_.chance(0.25)) {
            return dice_.nudge(skeleton_.depth);
        }
        return dice_.chance(0.6) ? -least : -slack / breadth;
    }

    bool moveSide() {
        const Polygon outline = ground().perimeter().corners;
        const std::size_t index = dice_.below(outline.size());
        const Box side = sideBoxOf(outline, index);
        const Heading outward = turned(nearestHeading(sideOf(outline, index)), -1);
        const Axis axis = axisOf(outward);
        const double growth =
            growthFor(axis, [&](const Box& band) { return areJoined(band, side, width()); });
        const double from = along(axis, side.low);
        const double to = ruler_.rounded(axis, from + (outward == forwardAlong(axis) ? growth : -growth));
        for (Way& way : ways_) {
            if (way.axis == axis && way.box().meets(side)) {
                (way.length.low == from ? way.length.low : way.length.high) = to;
            }
        }
        return to != from && takeOutline(withSideMoved(outline, index, to));
    }

    /// Moves all that lies beyond a line through a band.
    bool stretch() {
        const Axis axis = dice_.pick(bothAxes);
        const Interval range = rangeOf(draft_.bands[dice_.below(draft_.bands.size())].bounds, axis);
        const double line = dice_.between(range.low, range.high);
        const double growth = ruler_.rounded(
            axis, growthFor(axis, [&](const Box& band) { return rangeOf(band, axis).holds(line); }));
        const auto shift = [&](double& at, double by) {
            at = by > line ? ruler_.rounded(axis, at + growth) : at;
        };
        for (Way& way : ways_) {
            Interval& moved = way.axis == axis ? way.length : way.across;
            const Interval before = moved;
            shift(moved.low, way.axis == axis ? before.low : before.middle());
            shift(moved.high, way.axis == axis ? before.high : before.middle());
        }
        for (Fence& fence : skeleton_.fences) {
            shift(along(axis, &fence.through), along(axis, fence.through));
        }
        for (Box& place : draft_.places) {
            const double middle = along(axis, place.centre());
            shift(along(axis, &place.low), middle);
            shift(along(axis, &place.high), middle);
        }
        Polygon outline = ground().perimeter().corners;
        for (Point& corner : outline) {
            shift(along(axis, &corner), along(axis, corner));
        }
        return growth != 0 && growth > -range.length() / 2 && isRectilinear(outline) &&
               takeOutline(std::move(outline));
    }

    const Brief& brief_;
    Draft& draft_;
    Skeleton& skeleton_;
    std::vector<Way>& ways_;
    Dice& dice_;
    Ruler ruler_;
};

} // namespace

bool mutate(const Brief& brief, Draft& draft, Reach reach, Dice& dice) {
    return SkeletonMover(brief, draft, dice).mutate(reach);
}

} // namespace rectiplan

#include "core/brief/sources/rows/router.h"

#include <queue>

#include "core/base/lists.h"

namespace rectiplan {
namespace {

// In metres of corridor.
constexpr double priceOfTurn = 5;
constexpr double priceOfPassingStair = 25;
/// A metre along a lane costs up to this much more, at random, so that paths differ.
constexpr double laneNoise = 0.6;

/// Something that the network must touch.
struct Target {
    Cells boxes;
    double contact = 0;
    bool leadsOn = false; ///< It is a stair or a hall, and a corridor may start behind it.

    bool isTouchedBy(const Box& box) const {
        return std::ranges::any_of(boxes, [&](const Box& own) { return areJoined(own, box, contact); });
    }
};

std::vector<Target> targetsOf(const Brief& brief, const Ground& ground) {
    std::vector<Target> targets;
    const double door = std::min(brief.easyDoorway, ground.wayWidth());
    for (const RoomBrief& room : brief.rooms) {
        if (room.locked && !room.isOpen && (brief.designsWays || !room.doors.empty())) {
            const bool hasSteps = room.stair && room.stair->flight;
            for (const Landing& landing :
                 hasSteps ? room.stair->landingsOf(*room.stair->flight) : std::vector<Landing>()) {
                targets.push_back({listOf(landing.walls()), std::min(landing.opening, ground.wayWidth())});
            }
            if (!hasSteps) {
                targets.push_back(
                    {*room.locked, std::min(door, thicknessOf(boundsOf(*room.locked))), room.isPublic()});
            }
        }
    }
    if (!brief.isUpstairs() && std::ranges::none_of(brief.rooms, [](const RoomBrief& room) {
            return room.wishes.isEntrance() && !room.isPassage();
        })) {
        const Cells& sides = ground.perimeter().entranceSides;
        targets.push_back({sides, std::min(door, std::ranges::max(sides, {}, &Box::diagonal).diagonal())});
    }
    return targets;
}

void mergeWays(std::vector<Way>& ways) {
    for (std::size_t i = 0; i < ways.size(); ++i) {
        for (std::size_t j = 0; j < ways.size(); ++j) {
            Way& way = ways[i];
            const Way& other = ways[j];
            const bool isInLine = way.axis == other.axis && way.across.low == other.across.low &&
                                  way.across.high == other.across.high && way.box().meets(other.box());
            if (i != j && (way.hall == other.hall || !other.hall.valid()) &&
                (isInLine || commonOf(way.box(), other.box()) == other.box())) {
                Box both = way.box();
                both.add(other.box());
                way.length = rangeOf(both, way.axis);
                ways.erase(ways.begin() + static_cast<std::ptrdiff_t>(j));
                mergeWays(ways);
                return;
            }
        }
    }
}

/// The places of a square as wide as a corridor, which moves from one to the next along the axes.
class LaneGrid {
public:
    LaneGrid(const Skeleton& skeleton, std::span<const Target> targets, Dice& dice)
        : ground_(*skeleton.ground) {
        for (const Axis axis : bothAxes) {
            std::vector<Interval>& lanes = lanes_[axis];
            const auto addWithin = [&](Interval range) {
                lanes.insert(lanes.end(), {ground_.wayFrom(axis, range.low, true),
                                           ground_.wayFrom(axis, range.high, false)});
            };
            for (const double line : ground_.lines(axis)) {
                addWithin({line, line});
            }
            for (const Way& way : skeleton.ways) {
                addWithin(rangeOf(way.box(), axis));
            }
            for (const Target& target : targets) {
                addWithin(rangeOf(dice.pick(target.boxes), axis));
            }
            std::ranges::sort(lanes, {}, [](Interval lane) { return std::pair(lane.low, lane.high); });
            const auto repeats = std::ranges::unique(lanes, {}, &Interval::low);
            lanes.erase(repeats.begin(), repeats.end());
            prices_[axis].resize(lanes.size());
            std::ranges::generate(prices_[axis], [&] { return dice.between(1, 1 + laneNoise); });
        }
    }

    /// The ways of the cheapest path from a start to a square that `isGoal`. Nothing if there is none.
    std::optional<std::vector<Way>> path(const auto& priceOfStart, const auto& isGoal, double turn) const {
        // A state is a square, and the axis along which it was reached.
        std::vector<double> price(2 * lanes_.x.size() * lanes_.y.size(),
                                  std::numeric_limits<double>::infinity());
        std::vector<std::size_t> before(price.size());
        using Entry = std::pair<double, std::size_t>;
        std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
        const auto offer = [&](std::size_t state, double cost, std::size_t from) {
            if (cost < price[state]) {
                price[state] = cost;
                before[state] = from;
                queue.emplace(cost, state);
            }
        };
        for (std::size_t state = 0; state < price.size(); state += 2) {
            if (const std::optional<double> cost = priceOfStart(squareOf(state));
                cost && ground_.holds(squareOf(state))) {
                offer(state, *cost, state);
                offer(state + 1, *cost, state + 1);
            }
        }
        for (; !queue.empty();) {
            const auto [cost, state] = queue.top();
            queue.pop();
            if (cost > price[state]) {
                continue;
            }
            if (isGoal(squareOf(state))) {
                return waysTo(state, before);
            }
            offer(state ^ 1U, cost + turn, state);
            for (const bool upward : {false, true}) {
                if (const auto step = stepFrom(state, upward); step &&
                                                               cost + step->first < price[step->second] &&
                                                               ground_.holds(sweptBy(state, step->second))) {
                    offer(step->second, cost + step->first, state);
                }
            }
        }
        return std::nullopt;
    }

private:
    static Axis axisOfState(std::size_t state) { return state % 2 == 0 ? Axis::X : Axis::Y; }
    PerAxis<std::size_t> placeOf(std::size_t state) const {
        return {state / 2 % lanes_.x.size(), state / 2 / lanes_.x.size()};
    }
    Box squareOf(std::size_t state) const {
        const auto place = placeOf(state);
        return boxAlong(Axis::X, lanes_.x[place.x], lanes_.y[place.y]);
    }
    Box sweptBy(std::size_t from, std::size_t to) const {
        Box box = squareOf(from);
        box.add(squareOf(to));
        return box;
    }
    /// Its price, and the state that it leads to.
    std::optional<std::pair<double, std::size_t>> stepFrom(std::size_t state, bool upward) const {
        const Axis axis = axisOfState(state);
        const auto place = placeOf(state);
        const std::size_t at = place[axis];
        if (upward ? at + 1 == lanes_[axis].size() : at == 0) {
            return std::nullopt;
        }
        const std::size_t stride = axis == Axis::X ? 2 : 2 * lanes_.x.size();
        const double way = std::abs(lanes_[axis][upward ? at + 1 : at - 1].low - lanes_[axis][at].low);
        return std::pair(way * prices_[otherAxis(axis)][place[otherAxis(axis)]],
                         upward ? state + stride : state - stride);
    }
    std::vector<Way> waysTo(std::size_t state, const std::vector<std::size_t>& before) const {
        std::vector<Way> ways;
        for (bool isDone = false; !isDone; state = before[state]) {
            isDone = before[state] == state;
            const Box box = sweptBy(state, before[state]);
            ways.push_back({axisOfState(state), rangeOf(box, axisOfState(state)),
                            rangeOf(box, otherAxis(axisOfState(state)))});
        }
        mergeWays(ways);
        return ways;
    }

    const Ground& ground_;
    PerAxis<std::vector<Interval>> lanes_;
    PerAxis<std::vector<double>> prices_;
};

class Network {
public:
    Network(const Brief& brief, const Skeleton& skeleton)
        : width_(skeleton.ground->wayWidth()), metre_(brief.metre), loose_(skeleton.ways),
          missing_(targetsOf(brief, *skeleton.ground)) {
        const auto longest =
            std::ranges::max_element(loose_, {}, [](const Way& way) { return way.length.length(); });
        const Way first = *longest;
        loose_.erase(longest);
        take(first);
    }

    bool isWhole() const { return loose_.empty() && missing_.empty(); }
    std::span<const Target> missing() const { return missing_; }
    std::vector<Way> finish() && { return std::move(joined_); }

    /// Joins the nearest thing that is missing. Returns false if none can be reached.
    bool grow(const LaneGrid& grid) {
        const auto priceOfStart = [&](const Box& square) -> std::optional<double> {
            if (std::ranges::any_of(joined_,
                                    [&](const Way& way) { return commonOf(way.box(), square) == square; })) {
                return 0;
            }
            return isBehindStair(square) ? std::optional(priceOfPassingStair * metre_) : std::nullopt;
        };
        const auto isGoal = [&](const Box& square) {
            return std::ranges::any_of(
                       loose_, [&](const Way& way) { return areJoined(way.box(), square, width_); }) ||
                   std::ranges::any_of(missing_,
                                       [&](const Target& target) { return target.isTouchedBy(square); });
        };
        const auto path = grid.path(priceOfStart, isGoal, priceOfTurn * metre_);
        for (const Way& way : path ? *path : std::span<const Way>()) {
            take(way);
        }
        return path.has_value();
    }

private:
    bool isBehindStair(const Box& box) const {
        return std::ranges::any_of(stairs_, [&](const Target& stair) { return stair.isTouchedBy(box); });
    }

    /// Adds the way, and all that hangs on it.
    void take(Way way) {
        joined_.push_back(way);
        const auto touched = std::ranges::stable_partition(
            missing_, [&](const Target& target) { return !target.isTouchedBy(way.box()); });
        std::ranges::copy_if(touched, std::back_inserter(stairs_), &Target::leadsOn);
        missing_.erase(touched.begin(), touched.end());
        const auto hangsOn = [&](const Way& other) { return areJoined(way.box(), other.box(), width_); };
        for (auto next = std::ranges::find_if(loose_, hangsOn); next != loose_.end();
             next = std::ranges::find_if(loose_, hangsOn)) {
            const Way other = *next;
            loose_.erase(next);
            take(other);
        }
    }

    double width_;
    double metre_;
    std::vector<Way> joined_;
    std::vector<Way> loose_;
    std::vector<Target> missing_;
    std::vector<Target> stairs_;
};

} // namespace

void connect(const Brief& brief, Skeleton& skeleton, Dice& dice) {
    Network network(brief, skeleton);
    if (!network.isWhole()) {
        const LaneGrid grid(skeleton, network.missing(), dice);
        while (!network.isWhole() && network.grow(grid)) {
        }
    }
    skeleton.ways = std::move(network).finish();
    mergeWays(skeleton.ways);
}

} // namespace rectiplan

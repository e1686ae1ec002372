#include "core/sizing/goals.h"

#include "core/base/control.h"

namespace rectiplan {

namespace {

/// The rate for good proportions, against 1 for a relative area error: so small that no area is ever traded
/// for looks.
constexpr double looks = 2e-4;
/// What the user prefers outweighs the looks of all the rooms around.
constexpr double preferenceRate = 30 * looks;
/// One preferred extent has to hold against rooms that it makes slender, which cost 12 times as much.
constexpr double loneExtentRate = 12 * preferenceRate;
/// The least length of a side of the outline, or a room's least side, outweighs all looks and preferences,
/// but not an area.
constexpr double leastWingRate = 0.3;
/// A door-sized contact or a visible notch matters more than any one room's proportions.
constexpr double comfortRate = 10 * looks;
/// For each typical side by which a side of a bent room differs from the sketch. It mostly breaks ties.
constexpr double drawnSideRate = 0.5 * looks;
/// A loop gives only rough proportions, so following it is not worth making a room a sliver.
constexpr double loopRate = 3 * looks;
/// A short piece of wall between two junctions is only a blemish.
constexpr double blemishRate = 0.2 * looks;

/// Beyond this logarithm of target over area, the logarithm is the better model; within it, the relative
/// error itself.
constexpr double farFromTarget = 0.6;
/// A room without a target gives way cheaply up to half its size, and ever less readily beyond. In multiples
/// of its rate.
constexpr lp::Penalty looseAreaTiers{{{0.5, 0.5}, {1, 2}, {lp::unbounded, 10}}};
/// Up to e to the 0.8, about 2.2 to 1, a room is merely oblong; beyond, it turns into a sliver.
constexpr lp::Penalty aspectTiers{{{0.8, 1}, {lp::unbounded, 12}}};
/// Leaving the trust region must cost more than any area can gain, so that only a hard limit forces it.
constexpr double trustBreachFactor = 10;

/// The least and the comfortable length of a required contact, in sides of its smaller room.
constexpr double leastContact = 0.02;
constexpr double comfortableContact = 0.4;
/// In typical sides: a side of a bent face, and a gap between two of its sides, that look meant.
constexpr double comfortableSide = 0.4;
constexpr double comfortableGap = 0.3;
/// In sides of the smallest room: a wall that can still be seen.
constexpr double comfortableWall = 0.15;

lp::Penalty atRate(lp::Penalty tiers, double rate) {
    for (lp::Tier& tier : tiers) {
        tier.rate *= rate;
    }
    return tiers;
}

/// A row for a length that must be at least `least`, and that pays for falling short of `comfortable`.
lp::Row lengthRow(lp::Sum length, double least, double comfortable, double rate) {
    return {std::move(length), comfortable, lp::unbounded, {{{comfortable - least, rate / comfortable}}}};
}

/// The length in the sketch, raised to just above `least`; unbounded if the sketch is not to be kept. It caps
/// the comfortable length, since what the user drew short may stay short.
double drawnLength(const lp::Sum& length, const SizeWishes& wishes, double least) {
    return !wishes.drawn ? lp::unbounded : std::max(valueOf(length, *wishes.drawn), 1.01 * least);
}

/// What a room's area counts as missing its wish by, and the derivative of that by the area's logarithm.
struct AreaMiss {
    double value = 0;
    double slope = 1;
};

/// The relative error, which far from the wish passes into the logarithm without a jump.
AreaMiss targetMiss(double ratio) {
    const double high = std::exp(farFromTarget);
    const double low = 1 / high;
    if (ratio > high) {
        return {high - 1 + std::log(ratio / high), 1};
    }
    if (ratio < low) {
        const double easing = (1 - low) * ratio / low;
        return {std::log(ratio / low) - easing, 1 - easing};
    }
    return {ratio - 1, ratio};
}

/// The tangent of a room's area miss, without a penalty.
lp::Row areaRow(const lp::Sum& gradient, double area, const RoomWish& wish, bool isSmooth) {
    const double wished = wish.area;
    if (isSmooth) {
        const auto [miss, slope] =
            wish.isTarget ? targetMiss(area / wished) : AreaMiss{std::log(area / wished)};
        return {scaled(gradient, slope / area), 2 * slope - miss, 2 * slope - miss};
    }
    const bool far = std::abs(std::log(wished / area)) > farFromTarget;
    const double goal = far ? 2 + std::log(wished / area) : 1 + area / wished;
    return {scaled(gradient, 1 / (far ? area : wished)), goal, goal};
}

void addRoomGoals(const SizeModel& model, FaceIndex room, const RoomWish& wish, lp::Row area,
                  std::span<const double> values, lp::Program& program) {
    const double rate = wish.preferred ? preferenceRate : looks;
    area.penalty = wish.isTarget ? lp::Penalty{{{lp::unbounded, 1}}} : atRate(looseAreaTiers, rate);
    area.countsForWorst = wish.isTarget;
    area.isCurved = true;
    program.rows.push_back(std::move(area));

    const lp::Sum& width = model.extent(room, Axis::X);
    const lp::Sum& height = model.extent(room, Axis::Y);
    const double w = valueOf(width, values);
    const double h = valueOf(height, values);
    const auto clearOf = [&](double extent, Axis axis) {
        return std::max(extent - model.wallsIn(room, axis), extent / 2);
    };
    const double turn = std::log(wish.aspect * clearOf(h, Axis::Y) / clearOf(w, Axis::X));
    program.rows.push_back({joined(scaled(width, 1 / w), scaled(height, -1 / h)), turn, turn,
                            atRate(aspectTiers, rate), false, true});
    for (const Axis axis : bothAxes) {
        const double walls = model.wallsIn(room, axis);
        if (wish.minSide > 0) {
            program.rows.push_back({scaled(model.extent(room, axis), 1 / (wish.minSide + walls)),
                                    1,
                                    lp::unbounded,
                                    {{{lp::unbounded, leastWingRate}}}});
        }
        if (wish.loneExtent[axis] > 0) {
            program.rows.push_back({scaled(model.extent(room, axis), 1 / (wish.loneExtent[axis] + walls)),
                                    1,
                                    1,
                                    {{{lp::unbounded, loneExtentRate}}}});
        }
    }
}

void addOutlineGoals(const SizeModel& model, const SizeWishes& wishes, std::span<const double> values,
                     lp::Program& program) {
    const OutlineGoal& goal = model.outlineGoal();
    lp::Sum perimeter;

    for (const SideGoal& side : goal.sides) {
        perimeter = joined(std::move(perimeter), model.lengthOf(side.side));
    }
    // Each row is in shares of a typical side of the outline.
    const double perSide =
        goal.asksNothing() ? 0 : static_cast<double>(goal.sides.size()) / valueOf(perimeter, values);
    for (const SideGoal& side : model.footprintRows().empty() ? goal.sides : std::vector<SideGoal>()) {
        if (goal.isLoop() &&
            // The start has already balanced the loop against the rooms, so its sides are kept.
            wishes.drawn) {
            const double drawn = valueOf(model.lengthOf(side.side), *wishes.drawn);
            program.rows.push_back({model.lengthOf(side.side), drawn, drawn, {{{lp::unbounded, loopRate}}}});
        } else if (side.least > 0) {
            program.rows.push_back({scaled(model.wingSurplus(side, side.least), perSide),
                                    0,
                                    lp::unbounded,
                                    {{{lp::unbounded, leastWingRate}}}});
            program.rows.push_back({scaled(model.wingSurplus(side, side.wished), perSide),
                                    0,
                                    lp::unbounded,
                                    {{{lp::unbounded, comfortRate}}}});
        }
    }
}

void addTrustRegion(const SizeModel& model, FaceIndex room, std::span<const double> values, double trust,
                    lp::Program& program) {
    const lp::Penalty beyond{{{lp::unbounded, trustBreachFactor * program.worstRate}}};
    for (const Axis axis : bothAxes) {
        const lp::Sum& extent = model.extent(room, axis);
        program.rows.push_back(
            {scaled(extent, 1 / valueOf(extent, values)), 1 / (1 + trust), 1 + trust, beyond});
    }
    if (model.sides(room).size() > 4) {
        for (const FaceSide& side : model.sides(room)) {
            const lp::Sum share =
                scaled(model.lengthOf(side), 1 / valueOf(model.extent(room, axisOf(side.heading)), values));
            program.rows.push_back(
                {share, valueOf(share, values) - trust, valueOf(share, values) + trust, beyond});
        }
    }
}

} // namespace

double smallestSide(const SizeWishes& wishes) {
    return std::sqrt(std::ranges::min(wishes.rooms, {}, &RoomWish::area).area);
}

std::vector<lp::Row> structureRows(const SizeModel& model, const SizeWishes& wishes) {
    const double smallest = smallestSide(wishes);
    std::vector<lp::Row> rows = model.footprintRows();
    for (const auto& [length, kind, rooms] : model.stretches()) {
        checkpoint();
        if (kind == Stretch::Kind::Contact) {
            const double side = std::sqrt(std::min(wishes.rooms[rooms[0]].area, wishes.rooms[rooms[1]].area));
            rows.push_back(lengthRow(
                length, leastContact * side,
                std::min(comfortableContact * side, drawnLength(length, wishes, leastContact * side)),
                comfortRate));
        } else {
            const bool isSide = kind == Stretch::Kind::Side;
            const double least = shortestWall * smallest;
            const double drawn = drawnLength(length, wishes, least);
            rows.push_back(lengthRow(length, least,
                                     std::min(drawn, isSide ? comfortableSide : comfortableWall * smallest),
                                     isSide ? comfortRate : blemishRate));
            if (isSide && wishes.drawn) {
                rows.push_back({length, drawn, drawn, {{{lp::unbounded, drawnSideRate}}}});
            }
        }
    }
    return rows;
}

lp::Program programAt(const SizeModel& model, const SizeWishes& wishes, std::span<const double> values,
                      std::optional<double> trust) {
    lp::Program program{model.variableCount(), structureRows(model, wishes),
                        2 * static_cast<double>(wishes.rooms.size()),
                        model.variable(Axis::Y, SegmentIndex(0))};
    std::ranges::move(model.limitRows(), std::back_inserter(program.rows));
    for (const FaceIndex f : wishes.rooms.indices()) {
        checkpoint();
        const lp::Sum gradient = model.areaGradient(f, values);
        if (const double area = valueOf(gradient, values) / 2; area > 0) { // The outer face's is negative.
            addRoomGoals(model, f, wishes.rooms[f], areaRow(gradient, area, wishes.rooms[f], !trust), values,
                         program);
            if (trust) {
                addTrustRegion(model, f, values, *trust, program);
            }
        }
    }
    addOutlineGoals(model, wishes, values, program);
    return program;
}

lp::Row keepingApart(const SizeModel& model, const SizeWishes& wishes, const FaceSide& a, const FaceSide& b,
                     std::span<const double> values, double least) {
    const auto now = [&](const lp::Sum& sum) { return valueOf(sum, values); };
    std::vector<lp::Sum> gaps;
    for (const Axis axis : bothAxes) {
        for (const auto& [low, high] : {std::pair(a, b), std::pair(b, a)}) {
            gaps.push_back(
                std::ranges::min({model.span(axis, low.from, high.from), model.span(axis, low.from, high.to),
                                  model.span(axis, low.to, high.from), model.span(axis, low.to, high.to)},
                                 {}, now));
        }
    }
    const lp::Sum gap = std::ranges::max(gaps, {}, now);
    return lengthRow(gap, least, std::min(comfortableGap, drawnLength(gap, wishes, least)), comfortRate);
}

} // namespace rectiplan

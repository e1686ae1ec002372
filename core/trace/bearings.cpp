#include "core/trace/bearings.h"

#include "core/trace/squared_lines.h"

namespace rectiplan {
namespace {

/// A length that is usual in buildings, in metres, and by how much its logarithm varies among them.
struct Usual {
    double metres;
    double spread;

    /// As Student's t would have it, so that one odd length cannot outvote the rest.
    double oddness(double found) const {
        return found > 0 ? 2.5 * std::log1p(std::pow(std::log(found / metres) / spread, 2) / 4) : 0;
    }
};
constexpr Usual usualRoom{3.3, 0.5};
constexpr Usual usualWall{0.15, 0.6};
constexpr Usual usualGap{0.95, 0.35};
constexpr Usual usualText{0.2, 0.9};
constexpr Interval usualSwings{0.6, 1.15};
/// What it is worth that there are arcs the size of doors.
constexpr double worthOfSwings = 2.5;

using Samples = std::vector<std::pair<double, double>>;

/// How far the nearest line on one side lies that covers the middle of `lines[i]`; 0 if there is none.
double distanceToNext(std::span<const Stripe> lines, std::size_t i, bool up, double hair) {
    constexpr std::size_t mostLookedAt = 2000;
    const double middle = lines[i].span.middle();
    for (std::size_t step = 1; step <= std::min(mostLookedAt, up ? lines.size() - 1 - i : i); ++step) {
        const Stripe& other = lines[up ? i + step : i - step];
        if (const double away = std::abs(other.level - lines[i].level);
            away > hair && other.span.low < middle && middle < other.span.high) {
            return away;
        }
    }
    return 0;
}

} // namespace

double skewOf(std::span<const Line> lines) {
    constexpr int bins = 180;
    constexpr double unseen = 3e-4;
    const auto skew = [](const Line& line) {
        return std::remainder(quarterTurnsBetween(Point{1, 0}, line.to - line.from), 1);
    };
    std::array<double, bins> lengths{};
    for (const Line& line : lines) {
        lengths[static_cast<std::size_t>(std::lround(skew(line) * bins) + bins) % bins] +=
            distance(line.from, line.to);
    }
    const double peak = static_cast<double>(std::ranges::max_element(lengths) - lengths.begin()) / bins;
    Samples near;
    for (const Line& line : lines) {
        if (const double off = std::remainder(skew(line) - peak, 1); std::abs(off) * bins < 2) {
            near.emplace_back(off, distance(line.from, line.to));
        }
    }
    const double found = std::remainder(peak + weightedMedian(std::move(near)), 1);
    return std::abs(found) < unseen ? 0 : found;
}

double Yardsticks::oddness(double metres) const {
    const auto doors = static_cast<double>(
        std::ranges::count_if(swings, [=](double radius) { return usualSwings.holds(radius * metres); }));
    return usualRoom.oddness(room * metres) + usualWall.oddness(wall * metres) +
           usualGap.oddness(gap * metres) + usualText.oddness(text * metres) -
           worthOfSwings * doors / (doors + 1);
}

/// The lines that run along an axis.
PerAxis<std::vector<Stripe>> stripesOf(std::span<const Line> lines) {
    constexpr double mostSlope = 0.02;
    PerAxis<std::vector<Stripe>> stripes;
    for (const auto& [from, to] : lines) {
        const Box box = Box::around(from, to);
        if (const Axis axis = box.width() > box.height() ? Axis::X : Axis::Y;
            thicknessOf(box) < mostSlope * extentOf(box, axis)) {
            stripes[axis].push_back({along(otherAxis(axis), box.centre()), rangeOf(box, axis)});
        }
    }
    return stripes;
}

Yardsticks yardsticksOf(std::span<const Line> lines, std::span<const Arc> arcs) {
    constexpr std::size_t mostMeasured = 1500;
    /// A wall is at most this share of a room, and a door between the next two.
    constexpr double wallShare = 0.2;
    constexpr Interval gapShares{0.1, 0.6};
    PerAxis<std::vector<Stripe>> stripes = stripesOf(lines);
    Samples lengths;
    for (const Axis axis : bothAxes) {
        for (const Stripe& stripe : stripes[axis]) {
            lengths.emplace_back(stripe.span.length(), stripe.span.length());
        }
    }
    const double hair = weightedMedian(lengths) / 500;
    Samples nearer;
    Samples farther;
    std::vector<double> gaps;
    for (const Axis axis : bothAxes) {
        std::vector<Stripe>& sorted = stripes[axis];
        Levels levels(hair);
        for (Stripe& stripe : sorted) {
            stripe.level = levels.snapped(stripe.level);
        }
        std::ranges::sort(sorted, {},
                          [](const Stripe& stripe) { return std::pair(stripe.level, stripe.span.low); });
        for (std::size_t i = 0; i < sorted.size(); i += 1 + sorted.size() / mostMeasured) {
            const auto [near, far] =
                std::minmax({distanceToNext(sorted, i, false, hair), distanceToNext(sorted, i, true, hair)});
            const double weight = std::sqrt(sorted[i].span.length());
            // The outer face of a thick wall sees only its inner face, and is no measure of a room.
            if (near > 0 || far > wallShare * sorted[i].span.length()) {
                nearer.emplace_back(near > 0 ? near : far, weight);
                farther.emplace_back(far, weight);
            }
            if (i + 1 < sorted.size() && sorted[i + 1].level == sorted[i].level) {
                gaps.push_back(sorted[i + 1].span.low - sorted[i].span.high);
            }
        }
    }
    Yardsticks found{weightedMedian(std::move(farther)), weightedMedian(std::move(nearer))};
    found.wall = found.wall < wallShare * found.room ? found.wall : 0;
    Samples doors;
    for (const double gap : gaps) {
        if (gap > std::max(gapShares.low * found.room, 2 * found.wall) && gap < gapShares.high * found.room) {
            doors.emplace_back(gap, 1);
        }
    }
    found.gap = doors.size() > 1 ? weightedMedian(std::move(doors)) : 0;
    for (const Arc& arc : arcs) {
        if (std::abs(dot(unit(arc.points.front() - arc.centre), unit(arc.points.back() - arc.centre))) <
            wallShare) {
            found.swings.push_back(distance(arc.centre, arc.points.front()));
        }
    }
    return found;
}

} // namespace rectiplan

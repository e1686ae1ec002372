#include "core/trace/squared_lines.h"

#include "core/base/control.h"

#include <algorithm>
#include <map>

namespace rectiplan {
namespace {

// In metres.
constexpr double mostOutOfTrue = 0.04;
constexpr double stairStep = 0.2;
constexpr double mostSteps = 60;

void addSquared(const Line& line, std::vector<std::pair<Axis, Stripe>>& stripes) {
    const Point way = line.to - line.from;
    const Axis axis = std::abs(way.x) >= std::abs(way.y) ? Axis::X : Axis::Y;
    const Axis across = otherAxis(axis);
    const auto add = [&](Axis on, double level, double a, double b) {
        stripes.emplace_back(on, Stripe{level, {std::min(a, b), std::max(a, b)}});
    };
    const double rise = std::abs(along(across, way));
    if (rise <= mostOutOfTrue) {
        add(axis, along(across, lerp(line.from, line.to, 0.5)), along(axis, line.from), along(axis, line.to));
        return;
    }
    const int steps = static_cast<int>(std::min(std::ceil(rise / stairStep), mostSteps));
    for (int step = 0; step < steps; ++step) {
        const Point from = lerp(line.from, line.to, 1.0 * step / steps);
        const Point to = lerp(line.from, line.to, (step + 1.0) / steps);
        const double middle = along(axis, lerp(from, to, 0.5));
        add(axis, along(across, from), along(axis, from), middle);
        add(across, middle, along(across, from), along(across, to));
        add(axis, along(across, to), middle, along(axis, to));
    }
}

} // namespace

double Levels::snapped(double at) {
    auto nearest = levels_.lower_bound(at);
    if (nearest != levels_.begin() &&
        (nearest == levels_.end() || at - *std::prev(nearest) < *nearest - at)) {
        --nearest;
    }
    return nearest != levels_.end() && std::abs(*nearest - at) <= grain_ ? *nearest
                                                                         : *levels_.insert(at).first;
}

SquaredLines::SquaredLines(std::span<const Line> lines, double grain) {
    std::vector<std::pair<Axis, Stripe>> stripes;
    for (const Line& line : lines) {
        checkpoint();
        addSquared(line, stripes);
    }
    std::ranges::stable_sort(stripes, std::greater(),
                             [](const auto& entry) { return entry.second.span.length(); });
    PerAxis<Levels> levels{Levels(grain), Levels(grain)};
    PerAxis<std::map<double, std::vector<Interval>>> byLevel;
    for (const auto& [axis, stripe] : stripes) {
        if (stripe.span.length() > 0) {
            byLevel[axis][levels[axis].snapped(stripe.level)].push_back(stripe.span);
        }
    }
    for (const Axis axis : bothAxes) {
        for (auto& [level, spans] : byLevel[axis]) {
            std::ranges::sort(spans, {}, &Interval::low);
            std::vector<Interval> joined{spans.front()};
            for (const Interval span : spans) {
                if (span.low > joined.back().high + grain) {
                    joined.push_back(span);
                }
                joined.back().high = std::max(joined.back().high, span.high);
            }
            stripes_[axis].emplace_back(level, std::move(joined));
        }
    }
}

bool SquaredLines::isNear(Point p, double within) const {
    bool found = false;
    for (const Axis axis : bothAxes) {
        forStripes(axis, Interval::around(along(otherAxis(axis), p), within),
                   Interval::around(along(axis, p), within), [&](const Stripe& /*any*/) { found = true; });
    }
    return found;
}

std::optional<double> SquaredLines::firstHit(Axis axis, double from, Interval band, double sign,
                                             double farthest) const {
    constexpr double clearance = 0.02;
    const Interval ahead =
        sign > 0 ? Interval{from + clearance, from + farthest} : Interval{from - farthest, from - clearance};
    std::optional<double> first;
    const auto offer = [&](double at) {
        if (ahead.holds(at) && (!first || sign * at < sign * *first)) {
            first = at;
        }
    };
    forStripes(otherAxis(axis), ahead, band, [&](const Stripe& across) { offer(across.level); });
    forStripes(axis, band, ahead,
               [&](const Stripe& inLine) { offer(sign > 0 ? inLine.span.low : inLine.span.high); });
    return first;
}

} // namespace rectiplan

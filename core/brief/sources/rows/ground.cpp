#include "core/brief/sources/rows/ground.h"

namespace rectiplan {
namespace {

/// In metres.
constexpr Interval leastDepths{1.3, 2.4};

bool overlapsInside(Interval a, Interval b) {
    return a.low < b.high && b.low < a.high;
}

} // namespace

Ground::Ground(const Brief& brief, const Polygon& outline, double wayWidth)
    : ruler_(brief), perimeter_(brief.site, outline), cells_(freeCellsOf(brief, outline)),
      obstacles_{perimeter_.bounds}, wayWidth_(wayWidth),
      leastDepth_(std::clamp(std::sqrt(std::ranges::min(brief.ownRooms(), {}, &RoomBrief::area).area),
                             leastDepths.low * brief.metre, leastDepths.high * brief.metre)) {
    for (const Polygon& hole : brief.site.holes()) {
        perimeter_.addCourt(hole);
    }
    for (const Box& cell : cells_) {
        obstacles_ = without(obstacles_, cell);
        for (const Axis axis : bothAxes) {
            lines_[axis].insert(lines_[axis].end(), {along(axis, cell.low), along(axis, cell.high)});
        }
    }
    sortLines(lines_.x);
    sortLines(lines_.y);
}

double Ground::snapped(Axis axis, double at, double reach) const {
    const double nearest =
        std::ranges::min(lines_[axis], {}, [=](double line) { return std::abs(line - at); });
    return std::abs(nearest - at) <= std::max(reach, ruler_.step()) ? nearest : ruler_.rounded(axis, at);
}

Interval Ground::wayFrom(Axis axis, double wall, bool upward) const {
    const double sign = upward ? 1 : -1;
    double other = snapped(axis, wall + sign * wayWidth_);
    if (sign * (other - wall) < wayWidth_ * (1 - 1e-9)) {
        other = ruler_.rounded(axis, other + sign * ruler_.step() * 1.01);
    }
    return {std::min(wall, other), std::max(wall, other)};
}

bool Ground::holds(const Box& box) const {
    return perimeter_.bounds.contains(box.low) && perimeter_.bounds.contains(box.high) &&
           std::ranges::none_of(obstacles_, [&](const Box& obstacle) {
               return overlapsInside(rangeOf(obstacle, Axis::X), rangeOf(box, Axis::X)) &&
                      overlapsInside(rangeOf(obstacle, Axis::Y), rangeOf(box, Axis::Y));
           });
}

std::optional<Interval> Ground::runOf(Axis axis, Interval across, Interval wanted) const {
    const Interval breadth = rangeOf(perimeter_.bounds, otherAxis(axis));
    if (!breadth.holds(across.low) || !breadth.holds(across.high)) {
        return std::nullopt;
    }
    std::vector<Interval> blocked;
    for (const Box& obstacle : obstacles_) {
        if (overlapsInside(rangeOf(obstacle, otherAxis(axis)), across)) {
            blocked.push_back(rangeOf(obstacle, axis));
        }
    }
    const std::vector<Interval> runs = gapsBetween(rangeOf(perimeter_.bounds, axis), std::move(blocked));
    const auto best =
        std::ranges::max_element(runs, {}, [&](Interval run) { return run.within(wanted).length(); });
    return best != runs.end() && best->within(wanted).length() >= 0 ? std::optional(*best) : std::nullopt;
}

} // namespace rectiplan

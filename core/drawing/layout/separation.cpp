#include "core/drawing/layout/separation.h"

#include <map>

namespace rectiplan {

void addCutOrders(std::span<const FaceSide> sides, const PerAxis<Segments>& segments,
                  PerAxis<std::vector<Order>>& orders) {
    std::vector<std::size_t> next(sides.size());
    std::vector<std::size_t> previous(sides.size());
    for (std::size_t i = 0; i < sides.size(); ++i) {
        next[i] = (i + 1) % sides.size();
        previous[next[i]] = i;
    }
    const auto turnsLeft = [&](std::size_t i) {
        return sides[next[i]].heading == turned(sides[i].heading, 1);
    };

    std::size_t at = 0;
    for (std::size_t remaining = sides.size(), passed = 0; passed < remaining;) {
        if (turnsLeft(at) || !turnsLeft(next[at]) || !turnsLeft(next[next[at]])) {
            at = next[at];
            ++passed;
            continue;
        }
        // After a reflex corner and two convex ones, side `at` is carried on until it hits the third side
        // after it, which therefore has to reach past that line.
        const std::size_t hit = next[next[next[at]]];
        const Axis axis = axisOf(sides[hit].heading);
        const SegmentIndex line = segments[axis].of[sides[at].from];
        const SegmentIndex end = segments[axis].of[sides[next[hit]].from];
        orders[axis].push_back(sides[hit].heading == forwardAlong(axis) ? Order{line, end}
                                                                        : Order{end, line});
        next[at] = hit;
        previous[hit] = at;
        at = previous[previous[at]];
        remaining -= 2;
        passed = 0;
    }
}

namespace {

void addSightOrders(std::span<const FaceSide> sides, const Positions& positions, const Segments& segments,
                    std::vector<Order>& orders) {
    const Axis axis = segments.axis;
    auto across = filtered(sides, [&](FaceSide side) { return axisOf(side.heading) != axis; });
    std::ranges::sort(across, {}, [&](FaceSide side) { return along(axis, positions[side.from]); });

    // From each key up to the next, the nearest side so far. Sides include their ends, so that corners
    // cannot come to touch.
    constexpr double infinity = std::numeric_limits<double>::infinity();
    std::map<double, SegmentIndex> nearest{{-infinity, {}}};
    for (const FaceSide& side : across) {
        const double a = along(otherAxis(axis), positions[side.from]);
        const double b = along(otherAxis(axis), positions[side.to]);
        const auto splitAt = [&](double key) {
            return nearest.emplace(key, std::prev(nearest.upper_bound(key))->second).first;
        };
        const auto last = splitAt(std::nextafter(std::max(a, b), infinity));
        const auto first = splitAt(std::min(a, b));
        for (auto seen = first; seen != last; ++seen) {
            if (seen->second.valid()) {
                orders.push_back({seen->second, segments.of[side.from]});
            }
        }
        first->second = segments.of[side.from];
        nearest.erase(std::next(first), last);
    }
}

} // namespace

std::vector<Order> sightOrders(const std::vector<std::vector<FaceSide>>& faces, const Positions& positions,
                               const Segments& segments) {
    std::vector<Order> orders;
    for (const auto& sides : faces) {
        addSightOrders(sides, positions, segments, orders);
    }
    return orders;
}

std::vector<std::pair<FaceSide, FaceSide>> touchingSides(std::span<const FaceSide> sides,
                                                         const Positions& positions, double margin) {
    std::vector<std::pair<Box, std::size_t>> boxes;
    for (std::size_t i = 0; i < sides.size() && sides.size() > 4; ++i) {
        boxes.emplace_back(Box::around(positions[sides[i].from], positions[sides[i].to]).grown(margin / 2),
                           i);
    }
    std::ranges::stable_sort(boxes, {}, [](const auto& entry) { return entry.first.low.x; });
    std::vector<std::pair<FaceSide, FaceSide>> pairs;
    for (auto a = boxes.begin(); a != boxes.end(); ++a) {
        for (auto b = std::next(a); b != boxes.end() && b->first.low.x <= a->first.high.x; ++b) {
            const std::size_t apart = std::max(a->second, b->second) - std::min(a->second, b->second);
            if (std::min(apart, sides.size() - apart) > 2 && a->first.meets(b->first)) {
                pairs.emplace_back(sides[a->second], sides[b->second]);
            }
        }
    }
    return pairs;
}

} // namespace rectiplan

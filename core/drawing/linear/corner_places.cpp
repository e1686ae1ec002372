#include "core/drawing/linear/corner_places.h"

#include <numeric>

namespace rectiplan {
namespace {

/// How far on the next corner, and the one after it, may lie after a corner at each place. Any further, and a
/// cycle in between would get too few corners. The numbers of the places keep growing with each lap of the
/// outline.
class Reach {
public:
    Reach(std::size_t rimSize, std::span<const std::size_t> places, std::span<const CornerNeed> needs)
        : count_(places.size()) {
        const std::vector<std::size_t> before = placesBefore(rimSize, places);
        farthest_.fill(std::vector(2 * count_, 3 * count_));
        for (const CornerNeed& need : needs) {
            for (const std::size_t lap : {std::size_t{0}, count_}) {
                if (const std::size_t first = before[need.first] + lap; first > 0) {
                    std::size_t& last = farthest_[static_cast<std::size_t>(need.corners) - 1][first - 1];
                    last = std::min(last, before[need.first + need.length] + lap - 1);
                }
            }
        }
        for (auto& farthest : farthest_) {
            std::partial_sum(farthest.rbegin(), farthest.rend(), farthest.rbegin(), std::ranges::min);
        }
    }

    std::size_t from(std::size_t place, std::size_t cornersOn) const {
        return farthest_[cornersOn - 1][place % count_] + place / count_ * count_;
    }

private:
    std::size_t count_;
    std::array<std::vector<std::size_t>, 2> farthest_;
};

} // namespace

std::vector<std::size_t> placesBefore(std::size_t rimSize, std::span<const std::size_t> places) {
    std::vector<std::size_t> before(2 * rimSize + 1);
    for (const std::size_t at : places) {
        before[at + 1] = before[at + 1 + rimSize] = 1;
    }
    std::partial_sum(before.begin(), before.end(), before.begin());
    return before;
}

// Each corner starts as far on as it could be, and moves back only as far as the others force it to. When
// none has to move, the four are a solution. Then the first is moved back by one place. No corner ever moves
// forward, so the sweep is linear.
std::vector<std::size_t> possibleCorners(std::size_t rimSize, std::span<const std::size_t> places,
                                         std::span<const CornerNeed> needs) {
    const Reach reach(rimSize, places, needs);
    const std::size_t lap = places.size();
    const std::size_t start = 4 * lap; // Far enough from 0 that no number turns negative.
    std::array<std::size_t, 4> corners{start + lap - 1, start + 2 * lap, start + 2 * lap, start + 2 * lap};
    const auto cornerAt = [&](std::size_t fourOn) { return corners[fourOn % 4] + fourOn / 4 * lap - lap; };
    std::vector<std::size_t> possible;
    while (corners[0] >= start) {
        const auto before = corners;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            corners[i] = std::min({corners[i], cornerAt(i + 5) - 1, reach.from(cornerAt(i + 3), 1),
                                   reach.from(cornerAt(i + 2), 2)});
        }
        if (corners == before) {
            possible.push_back(places[corners[0]-- - start]);
        }
    }
    std::ranges::reverse(possible);
    return possible;
}

} // namespace rectiplan

#include "core/rooms/ring_corners.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace rectiplan {
namespace {

using RingCorners = std::array<std::size_t, 4>;

/// The power of a room's slenderness in the cost. It is high, because one sliver is worse than many oblong
/// rooms.
constexpr int slendernessPower = 6;
/// A corner room needs a fifth more than the product of its sides' depths, to reach past both neighbours.
constexpr double cornerRoomMargin = 1.2;
/// A corner room that is too small misses its area, which is worse than a sliver of 30 to 1.
constexpr double crampedCornerCost = 2000;
/// The core's sides are tried at up to e to half this power times those of a square.
constexpr double stretchRange = 0.7;
/// Enough to settle a ring of some dozen rooms, in well under a millisecond.
constexpr int cornerTries = 600;
/// The first tries are fresh draws, and the rest move one corner of the best so far.
constexpr int freshTries = cornerTries / 4;

/// The cost of a choice of corners: how slender the rooms get, and how cramped the corner rooms. `stretch` is
/// the core's width against that of a square.
double awkwardness(std::span<const double> ring, double core, const RingCorners& corners, double stretch) {
    const auto forEachAlong = [&](std::size_t side, const auto& visit) {
        for (std::size_t i = (corners[side] + 1) % ring.size(); i != corners[(side + 1) % 4];
             i = (i + 1) % ring.size()) {
            visit(ring[i]);
        }
    };
    std::array<double, 4> depth{};
    for (std::size_t side = 0; side < 4; ++side) {
        double area = (ring[corners[side]] + ring[corners[(side + 1) % 4]]) / 4;
        forEachAlong(side, [&](double room) { area += room; });
        depth[side] = area / (std::sqrt(core) * (side % 2 == 0 ? stretch : 1 / stretch));
    }
    double sum = 0;
    for (std::size_t side = 0; side < 4; ++side) {

        const auto add = [&](double room) {
            sum += room > 0 ? std::pow(std::log(room / (depth[side] * depth[side])), slendernessPower) : 0;
        };
        forEachAlong(side, add);
        add(ring[corners[side]]);
        sum +=
            crampedCornerCost *
            std::max(std::log(cornerRoomMargin * depth[side] * depth[(side + 3) % 4] / ring[corners[side]]),
                     0.0);
    }
    return sum;
}

} // namespace

RingCorners cornersOfRing(std::span<const double> ring, double core, const std::function<double()>& random) {

    std::vector<std::size_t> rooms;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        if (ring[i] > 0) {
            rooms.push_back(i);
        }
    }
    const auto below = [&](std::size_t count) {
        return static_cast<std::size_t>(random() * static_cast<double>(count));
    };
    RingCorners best{};
    double bestStretch = 1;
    double least = std::numeric_limits<double>::infinity();
    for (int round = 0; round < cornerTries; ++round) {
        RingCorners corners = best;
        if (round < freshTries) {
            for (std::size_t k = 0; k < 4; ++k) {
                std::swap(rooms[k], rooms[k + below(rooms.size() - k)]);
                corners[k] = rooms[k];
            }
        } else if (const std::size_t room = rooms[below(rooms.size())];
                   std::ranges::count(corners, room) == 0) {
            corners[below(4)] = room;
        }
        std::ranges::sort(corners);
        const double stretch = round % 2 == 0 ? std::exp(stretchRange * (random() - 0.5)) : bestStretch;
        if (const double score = awkwardness(ring, core, corners, stretch); round == 0 || score < least) {
            least = score;
            best = corners;
            bestStretch = stretch;
        }
    }
    return best;
}

} // namespace rectiplan

// Whether two things share a stretch of wall, and if not, how far they are from it.
#pragma once

#include "core/geometry/cells.h"

namespace rectiplan {

struct Contact {
    /// How far the two would have to move and grow to share the length asked for; 0 if they share it.
    double shortfall = std::numeric_limits<double>::infinity();
    double length = 0; ///< The length of the longest straight wall that they share.
    Point place{};     ///< The middle of that wall, or of the gap.
};

/// The `Contact::shortfall` of two boxes, from their `overlapOf`.
inline double shortfallOf(Point overlap, double wanted) {
    const auto lack = [](double have, double want) { return std::max(want - have, 0.0); };
    return std::min(lack(overlap.x, 0) + lack(overlap.y, wanted),
                    lack(overlap.y, 0) + lack(overlap.x, wanted));
}

/// The best contact between a box of `a` and a box of `b`. The boxes are the spans of a room (see RoomShape),
/// or sides of the outline. O(a times b).
inline Contact contactOf(std::span<const Box> a, std::span<const Box> b, double wanted) {
    Contact best;
    for (const Box& one : a) {
        for (const Box& other : b) {
            const Point overlap = overlapOf(one, other);
            const double shortfall = shortfallOf(overlap, wanted);
            const double shared = std::min(overlap.x, overlap.y) >= 0 ? std::max(overlap.x, overlap.y) : 0;
            if (shortfall < best.shortfall || (shortfall == best.shortfall && shared > best.length)) {
                best.shortfall = shortfall;
                best.place =
                    Point{std::max(one.low.x, other.low.x), std::max(one.low.y, other.low.y)} + overlap * 0.5;
            }
            best.length = std::max(best.length, shared);
        }
    }
    return best;
}

} // namespace rectiplan

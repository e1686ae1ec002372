// The least change that gives a closed plane graph a regular labeling, by minimum-cost flow.
//
// Marks become costs instead of rules. A vertex that may be added to the outline is a token like any other,
// and a bend in a wall passes a quarter turn from one face to the next, as in Tamassia's network.
#pragma once

#include "core/drawing/angles/guide.h"
#include "core/drawing/angles/resemblance.h"

namespace rectiplan {

/// Each allows what the earlier ones do, and uses as little of the later means as it can.
enum class Means : std::uint8_t { Marks, OutlineVertices, BentRooms };

struct AngleChange {
    Labeling labeling; ///< Of the angles that are there already.
    /// A vertex to add for each: on that dart's wall, with its reflex angle in that dart's face. Those on one
    /// wall of the outline come in the outline's order.
    std::vector<DartIndex> bends;
};

struct ChangeRequest {
    Means means = Means::Marks;
    Outline outline{};
    /// If false, a room with a number of concave corners may have any number. BentRooms needs it false.
    bool keepCounts = true;
    /// Makes a changed mark the last resort instead of the first.
    bool spareMarks = false;
    /// With a guide the outline turns as that does, and changes are weighed against the corners' places
    /// instead of being the fewest. Rooms lose their numbers of concave corners.
    std::optional<Guide> guide{};
    /// With a guide: a new vertex costs this share of the usual.
    double thrift = 1;
    /// With a guide and BentRooms: each notch is cut out of a room, which frees its sides from the inner
    /// walls.
    bool notchesInRooms = false;
};

/// `unmarked` and `marked` are as from `unmarkedRules` and `markedLabels`.
/// Only a guide needs the positions of `graph`.
/// Nothing if the means do not suffice. With Marks, the number changed is the least possible. With an
/// unconstrained outline, BentRooms always succeeds.
std::optional<AngleChange> leastChange(const Embedding& embedding, const AngleRules& unmarked,
                                       const Graph& graph, const Labeling& marked,
                                       const Resemblance& resemblance, const ChangeRequest& request);

} // namespace rectiplan

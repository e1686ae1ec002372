// The least change that gives a closed plane graph a regular labeling, by minimum-cost flow.
//
// Marks become costs instead of rules. A vertex that may be added to the outline is a token like any other,
// and a bend in a wall passes a quarter turn from one face to the next, as in Tamassia's network.
#pragma once

#include "core/drawing/angles/guide.h"
#include "core/drawing/angles/resemblance.h"

namespace rectiplan {

/// What a change may do. Each value also allows the earlier ones, and later means are used as little as
/// possible.
enum class Means : std::uint8_t { Marks, OutlineVertices, BentRooms };

struct AngleChange {
    Labeling labeling; ///< The labels of the angles that the plan has already.
    /// For each dart, a vertex is to be added on its wall, with the reflex angle in the dart's face. Darts on
    /// one wall of the outline come in the outline's order.
    std::vector<DartIndex> bends;
};

struct ChangeRequest {
    Means means = Means::Marks;
    Outline outline{};
    /// If false, a room with a number of concave corners may have any number. BentRooms needs it false.
    bool keepCounts = true;
    /// Makes a changed mark the last resort instead of the first.
    bool spareMarks = false;
    /// With a guide, the outline has the guide's order of corners. The result then need not have the fewest
    /// changes: they are weighed against how near the corners come to their places. Rooms lose their numbers
    /// of concave corners.
    std::optional<Guide> guide{};
    /// With a guide: a factor on the cost of new vertices and bends.
    double thrift = 1;
    /// With a guide and BentRooms: each notch is cut out of a room, which frees its sides from the inner
    /// walls.
    bool notchesInRooms = false;
};

/// `unmarked` and `marked` come from `unmarkedRules` and `markedLabels`. The positions of `graph` are read
/// only with a guide. Returns nothing if the means do not suffice. With Marks, the fewest possible marks are
/// changed. With an unconstrained outline, BentRooms always succeeds. It takes one `cheapest` flow for each
/// case, or for each node of the corner search.
std::optional<AngleChange> leastChange(const Embedding& embedding, const AngleRules& unmarked,
                                       const Graph& graph, const Labeling& marked,
                                       const Resemblance& resemblance, const ChangeRequest& request);

} // namespace rectiplan

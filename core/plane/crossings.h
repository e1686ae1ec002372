// Finds the places where a plan's straight walls fail to be a plane graph. Exact.
#pragma once

#include "core/plane/embedding.h"

#include <variant>

namespace rectiplan {

struct EdgesCross {
    EdgeIndex first;
    EdgeIndex second;
};
/// Walls that overlap show up as this, or as VerticesCoincide.
struct VertexOnEdge {
    VertexIndex vertex;
    EdgeIndex edge;
};
struct VerticesCoincide {
    VertexIndex first;
    VertexIndex second;
};
using Crossing = std::variant<EdgesCross, VertexOnEdge, VerticesCoincide>;

/// All crossings, or `limit` of them. One sweep in O(n log n), then O(n) for each wall at fault.
std::vector<Crossing> findCrossings(const Plan& plan, const Embedding& embedding, std::size_t limit);

inline bool isPlane(const Plan& plan, const Embedding& embedding) {
    return findCrossings(plan, embedding, 1).empty();
}

/// Whether one of these vertices or edges is part of a crossing. One pass over the plan, O(n) for each.
bool anyCrossingAt(const Plan& plan, std::span<const VertexIndex> vertices, std::span<const EdgeIndex> edges);

Point placeOf(const Plan& plan, const Crossing& crossing);

} // namespace rectiplan

// Finds the places where a plan's straight walls fail to be a plane graph, by Shamos and Hoey's sweep with
// exact predicates.
#pragma once

#include "core/drawing/plane/embedding.h"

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

/// All crossings, or `limit` of them. One sweep in O(n log n), then O(n) for each wall at fault. For a closed
/// plan without crossings, only the walls of faces that are not star-shaped are swept.
std::vector<Crossing> findCrossings(const Graph& plan, const Embedding& embedding, std::size_t limit);

inline bool isPlane(const Graph& plan, const Embedding& embedding) {
    return findCrossings(plan, embedding, 1).empty();
}

Point placeOf(const Graph& plan, const Crossing& crossing);

} // namespace rectiplan

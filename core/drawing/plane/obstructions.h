// What keeps a graph from being planar, and what to drop to make it so.
#pragma once

#include "core/drawing/plane/planarity.h"

namespace rectiplan {

/// The edges of a subdivided K5 or K3,3, a small one and without any to spare; empty for a planar graph.
std::vector<EdgeIndex> kuratowskiEdges(std::size_t vertexCount, const Edges& edges);

/// Few edges whose loss leaves the graph planar: the lightest first, one if one as light will do, and never
/// one that could be put back. O(n log n) for each.
std::vector<EdgeIndex> edgesToDrop(std::size_t vertexCount, const Edges& edges,
                                   const IndexedVector<EdgeIndex, double>& weights);

} // namespace rectiplan

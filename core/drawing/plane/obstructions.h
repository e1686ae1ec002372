// What keeps a graph from being planar, and what to drop to make it so. A "witness" is a set of edges that is
// not planar; by Kuratowski's theorem it holds a subdivided K5 or K3,3. The Boyer-Myrvold test finds one, and
// the heuristics that make it small are our own.
#pragma once

#include "core/drawing/plane/planarity.h"

namespace rectiplan {

/// The edges of a small subdivided K5 or K3,3, with none to spare; empty for a planar graph. It takes many
/// planarity tests of O(n) each.
std::vector<EdgeIndex> kuratowskiEdges(std::size_t vertexCount, const Edges& edges);

/// A few edges without which the graph is planar. Light edges are preferred, a single edge is chosen if one
/// that is no heavier will do, and no edge of the result could be put back. O(n log n) for each edge dropped.
std::vector<EdgeIndex> edgesToDrop(std::size_t vertexCount, const Edges& edges,
                                   const IndexedVector<EdgeIndex, double>& weights);
/// `dropped` is sorted.
Edges edgesBut(const Edges& edges, std::span<const EdgeIndex> dropped);

} // namespace rectiplan

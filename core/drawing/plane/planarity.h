// Planarity of graphs without usable positions, by the test of Boyer and Myrvold.
#pragma once

#include "core/drawing/plane/embedding.h"

#include <functional>

namespace rectiplan {

/// O(n).
bool isPlanar(std::size_t vertexCount, const Edges& edges);

/// Which library embeds a graph. Their results differ, and a choice that release 1.0 saved without positions
/// relies on Boost's. Boost takes seconds for 100,000 vertices, so `BySize` gives large graphs to LEMON.
enum class Embedder : std::uint8_t { BySize, Boost, Lemon };

/// Nothing if the graph is not planar. O(n).
std::optional<Rotation> planarRotation(std::size_t vertexCount, const Edges& edges,
                                       Embedder embedder = Embedder::BySize);

/// The sorted edges of a subgraph that is not planar, which may have edges to spare. The graph itself must
/// not be planar. O(n).
std::vector<EdgeIndex> roughWitness(std::size_t vertexCount, const Edges& edges);

/// Positions on a grid for a maximal planar graph, by Chrobak and Payne: ugly, but plane however deeply the
/// graph nests. The outer face is the one beside the first edge of vertex 0. O(n).
IndexedVector<VertexIndex, Point> gridPositions(const Edges& edges, const Rotation& rotation);

/// Goes through the items below `count` in order, and keeps each one if `accepts` allows it together with
/// those kept so far. It tries whole ranges at once, so it calls `accepts` O(log count) times for each item
/// refused.
std::vector<std::size_t> keepGreedily(std::size_t count,
                                      const std::function<bool(std::span<const std::size_t>)>& accepts);

using Triangle = std::array<EdgeIndex, 3>;

/// All cycles of length 3. O(n) for a planar graph.
std::vector<Triangle> trianglesOf(std::size_t vertexCount, const Edges& edges);

} // namespace rectiplan

// Planarity of graphs without usable positions, by the test of Boyer and Myrvold.
#pragma once

#include "core/drawing/plane/embedding.h"

#include <functional>

namespace rectiplan {

/// O(n).
bool isPlanar(std::size_t vertexCount, const Edges& edges);

/// A graph can have many embeddings, and a choice that release 1.0 saved without positions relies on the one
/// that Boost finds. That takes seconds for 100,000 vertices, so other large graphs get LEMON's.
enum class Embedder : std::uint8_t { BySize, Boost, Lemon };

/// Nothing if the graph is not planar. O(n).
std::optional<Rotation> planarRotation(std::size_t vertexCount, const Edges& edges,
                                       Embedder embedder = Embedder::BySize);

/// For a graph that is not planar: sorted edges that are not planar either, among which some may be spare.
/// O(n).
std::vector<EdgeIndex> roughWitness(std::size_t vertexCount, const Edges& edges);

/// Positions on a grid for a maximal planar graph, by Chrobak and Payne: ugly, but plane however deeply the
/// graph nests. The outer face is the one beside the first edge of vertex 0. O(n).
IndexedVector<VertexIndex, Point> gridPositions(const Edges& edges, const Rotation& rotation);

/// Goes through the items from `0` to `count` and keeps each that `accepts` together with those kept so far.
/// It offers whole ranges at once, so it asks O(log count) times for each item refused.
std::vector<std::size_t> keepGreedily(std::size_t count,
                                      const std::function<bool(std::span<const std::size_t>)>& accepts);

using Triangle = std::array<EdgeIndex, 3>;

/// All cycles of length 3. O(n) for a planar graph.
std::vector<Triangle> trianglesOf(std::size_t vertexCount, const Edges& edges);

} // namespace rectiplan

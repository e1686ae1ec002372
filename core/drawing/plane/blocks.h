// How a plan hangs together: its biconnected blocks, and the closed part that can be drawn on its own.
#pragma once

#include "core/drawing/plane/embedding.h"

namespace rectiplan {

using BlockIndex = Index<struct BlockTag>;

/// Whether a plane graph's walls form one closed part: connected, with a room, and without a cut vertex.
/// Vertices without walls are not looked at. O(n).
bool isClosed(const Embedding& embedding);
/// Like `isClosed`, but every vertex must have a wall. O(n).
bool isClosedThroughout(const Embedding& embedding);

struct Blocks {
    IndexedVector<EdgeIndex, BlockIndex> blockOf;
    IndexedVector<BlockIndex, std::size_t> edgeCount; ///< 1 for a wall that closes no room.
    IndexedVector<VertexIndex, bool> isCutVertex;

    /// The block with the most walls, if it closes a room.
    BlockIndex largestClosed() const;
};

/// By Boost.Graph's depth-first search for biconnected components. O(n).
Blocks findBlocks(const Graph& plan);

/// The plan with only the walls of its largest closed block, or nothing if it has no room. All vertices
/// stay, so that their indices hold in both plans. The plan must be plane. O(n).
std::optional<WallsPlan> largestClosedPart(const WallsPlan& plan, const Embedding& embedding);

} // namespace rectiplan

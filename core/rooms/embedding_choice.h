// Chooses a plane embedding for an adjacency graph.
//
// Three rooms that touch in pairs and have anything between them cannot all be rectangles. So the best
// embedding is one in which every triangle is a face, and the outer face is none of them.
//
// The choice is our own, and rests on a planarity test.
#pragma once

#include "core/model/rooms_plan.h"
#include "core/rooms/mesh.h"

namespace rectiplan {

/// A connected plane graph: the plan's edges, and dummy edges that at least join its parts.
struct RoomsEmbedding {
    Mesh mesh;
    MeshAngle outside;
    /// Whether the plan's positions say something about where rooms belong.
    bool followsPositions = false;
};

/// Nothing if the graph is not planar. Positions that give a drawing without crossings fix the embedding.
/// Otherwise all triangles are made faces whenever that can be done, and else as many as a bounded greedy
/// search finds. `plan` must have a vertex. O(n log n).
std::optional<RoomsEmbedding> chooseEmbedding(const RoomsPlan& plan);

} // namespace rectiplan

// Readable positions for graphs that come without any. A graph is drawn as its own floorplan if it is one of
// walls and has any, or else by springs.h, or as a last resort on a grid.
#pragma once

#include "core/model/plan.h"

namespace rectiplan {

/// Gives every vertex a position, with no crossings if the graph is planar. A rooms plan of up to 20,000
/// rooms keeps the embedding that the solver would choose for it. For a walls plan, an outer face is sought
/// with which it has a floorplan, and the vertices go where that has them. The vertices' `placed` flags do
/// not change. About O(n^1.5).
void layOut(RoomsPlan& plan);
void layOut(WallsPlan& plan);

/// Lays a rooms plan out if it has no positions, so that it can be shown as bubbles. Walls always have some.
void layOutForShow(Plan& plan);

/// Lays a connected plane walls plan out anew, with the face left of `outside` as its outer face.
void layOutAround(WallsPlan& plan, WallSide outside);

} // namespace rectiplan

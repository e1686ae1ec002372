// Readable positions for graphs that come without any.
#pragma once

#include "core/model/plan.h"

namespace rectiplan {

/// Gives every vertex a position, with no crossings if the graph is planar. A rooms plan of up to 20,000
/// rooms keeps the embedding that the solver would choose for it. A walls plan gets an outer face that has a
/// drawing if one has, and is then laid out as that drawing. Whether vertices count as `placed` does not
/// change. About O(n^1.5).
void layOut(RoomsPlan& plan);
void layOut(WallsPlan& plan);

/// Lays a rooms plan out if it has no positions, so that it can be shown as bubbles. Walls always have some.
void layOutForShow(Plan& plan);

/// Lays a connected plane walls plan out anew, with the face left of `outside` as its outer face.
void layOutAround(WallsPlan& plan, WallSide outside);

} // namespace rectiplan

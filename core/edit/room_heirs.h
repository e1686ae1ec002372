// Decides which face inherits each room's details after the walls have changed. The method is our own: a room
// goes to the face with the greatest length of its old walls.
#pragma once

#include "core/drawing/plane/embedding.h"

namespace rectiplan {

/// A side of a wall of the new plan that bounded a room of the old one.
struct FormerSide {
    WallSide side;
    SpecIndex room;
};

/// The face specs for `plan`, given the old ones with their vertices renumbered. The spec of a room that was
/// broken open stays attached to one of its loose walls, until the room is closed again. While walls cross,
/// no spec that still has a wall is dropped. O(n).
IndexedVector<SpecIndex, FaceSpec> passRoomsOn(const WallsPlan& plan,
                                               const IndexedVector<SpecIndex, FaceSpec>& rooms,
                                               std::span<const FormerSide> former);

} // namespace rectiplan

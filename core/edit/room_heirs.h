// Decides which face inherits each room's details after the walls have changed.
#pragma once

#include "core/drawing/plane/embedding.h"

namespace rectiplan {

/// A side of a wall of the new plan that bounded a room of the old one.
struct FormerSide {
    WallSide side;
    SpecIndex room;
};

/// The face specs for `plan`, given the old ones with their vertices renumbered. A room that was broken open
/// waits on one of its loose walls until it is closed again, and while walls cross none is given up. O(n).
IndexedVector<SpecIndex, FaceSpec> passRoomsOn(const WallsPlan& plan,
                                               const IndexedVector<SpecIndex, FaceSpec>& rooms,
                                               std::span<const FormerSide> former);

} // namespace rectiplan

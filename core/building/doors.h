// Where a door goes, and which way it swings.
#pragma once

#include "core/building/opening_set.h"

namespace rectiplan {

/// From 0 for a hall to 5 for a bathroom, by the room's type or else by what its name suggests.
Privacy privacyOf(const PlaneGraph& graph, FaceIndex room);

// Each returns false, and adds nothing, if there is no wall with space for it.

/// Near a corner, and opening into `room` if it can. `kind` is a door or the entrance.
bool placeDoor(OpeningKind kind, FaceIndex room, FaceIndex other, OpeningSet& openings);
/// As nearly as it can be as asked.
bool placeDoor(const OpeningRequest& request, OpeningSet& openings);
/// All the wall between two rooms.
bool leaveOpen(FaceIndex room, FaceIndex other, OpeningSet& openings);

} // namespace rectiplan

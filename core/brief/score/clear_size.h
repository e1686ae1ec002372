// The net size of a room that the search has made, which has no walls yet to ask.
#pragma once

#include "core/brief/layout.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

/// The same as the floorplan will have. O(the room's sides times the perimeter's).
ClearSize clearSizeOf(const RoomShape& shape, const Perimeter& perimeter, WallThickness thickness);

} // namespace rectiplan

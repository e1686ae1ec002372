// Measures the terms that each room earns on its own. terms.h has their prices.
#pragma once

#include "core/brief/score/tally.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

/// O(corners of the room times sides of the perimeter).
void tallyRoom(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
               Tally& tally);

/// The same as the floorplan will have. O(the room's sides times the perimeter's).
ClearSize clearSizeOf(const RoomShape& shape, const Perimeter& perimeter, WallThickness thickness);

} // namespace rectiplan

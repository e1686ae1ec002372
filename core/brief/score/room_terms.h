// The part of the score that each room earns on its own.
#pragma once

#include "core/brief/layout.h"
#include "core/brief/score/tally.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

/// In metres: the least stretch of outer wall that gives daylight.
constexpr double windowLength = 1;

/// O(corners of the room times sides of the perimeter).
void tallyRoom(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
               Tally& tally);

} // namespace rectiplan

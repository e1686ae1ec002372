// Measures the terms that a storey earns by the storeys next to it, and by its stairs. terms.h has their
// prices. All are for a brief with a `stacking`.
#pragma once

#include "core/brief/score/tally.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

/// Whether its walls stand on walls, its pipes on pipes, and its steps fit. O(walls of the other storey).
void tallyStorey(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
                 Tally& tally);

/// Whether people can step on and off the stair in this room. O(rooms).
void tallyLandings(const Brief& brief, RoomIndex room, const PerRoom<const RoomShape*>& shapes,
                   const Perimeter& perimeter, Tally& tally);

} // namespace rectiplan

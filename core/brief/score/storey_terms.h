// Measures the terms that a storey earns by the storeys next to it, and by its stairs. terms.h has their
// prices. All are for a brief with a `stacking`.
#pragma once

#include "core/brief/score/tally.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

/// The axis that a wall runs along, and its place across that. A stacking's `nearWalls` are in this order.
inline std::pair<Axis, double> lineOfWall(const Box& wall) {
    return wall.width() > 0 ? std::pair(Axis::X, wall.low.y) : std::pair(Axis::Y, wall.low.x);
}

/// Whether its walls stand on walls, its pipes on pipes, and its steps fit. About O(log walls + wet rooms).
void tallyStorey(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
                 Tally& tally);

/// Whether people can step on and off the stair in this room. O(rooms).
void tallyLandings(const Brief& brief, RoomIndex room, const PerRoom<const RoomShape*>& shapes,
                   const Perimeter& perimeter, Tally& tally);

} // namespace rectiplan

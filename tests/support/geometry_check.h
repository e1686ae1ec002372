// Judges a drawing from its coordinates alone.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "tests/support/brute_force.h"

namespace rectiplan::testing {

/// The angles that the coordinates show.
Angles anglesIn(const Floorplan& floorplan);

/// Whether walls lie on axes and meet only at their ends; empty if they do.
std::string faultInWalls(const Floorplan& floorplan);

/// What is wrong with the drawing; empty if nothing is. Beyond the walls, it checks
/// that the faces are those of the sketch, and that rooms, marks, outline and hard limits are as asked.
std::string faultIn(const Floorplan& floorplan);

/// The same for a rooms plan, and that each required pair shares a wall as long as a door.
std::string faultInRooms(const RoomsPlan& plan, const Floorplan& floorplan);

/// The largest relative difference between a room's area and its target.
double worstAreaErrorIn(const Floorplan& floorplan);

} // namespace rectiplan::testing

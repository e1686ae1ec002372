// Judges a drawing from its coordinates alone.
#pragma once

#include "core/layout/floorplan.h"
#include "tests/support/brute_force.h"

namespace rectiplan::testing {

/// The angles that the coordinates show.
Angles anglesIn(const Floorplan& floorplan);

/// Whether walls lie on axes and meet only at their ends; empty if they do.
std::string faultInWalls(const Floorplan& floorplan);

/// What is wrong with the drawing; empty if nothing is. Beyond the walls, it checks
/// that the faces are those of the sketch, and that rooms, marks and outline are as asked.
std::string faultIn(const Floorplan& floorplan);

} // namespace rectiplan::testing

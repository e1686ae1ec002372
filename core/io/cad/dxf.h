// A floorplan for CAD programs, as DXF of the 2010 release.
#pragma once

#include "core/layout/floorplan.h"

namespace rectiplan {

/// In the plan's unit, or without one if the plan has no sizes. The layers are ROOMS, with a closed polyline
/// for each room, WALLS, with openings for doors, LABELS and DIMENSIONS. O(n).
std::string writeDxf(const Floorplan& floorplan);

} // namespace rectiplan

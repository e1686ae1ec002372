// A floorplan for CAD programs, as DXF of the 2010 release.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// In the plan's unit, or without one if the plan has no sizes. docs/formats.md lists the layers. O(n log n).
std::string writeDxf(const Floorplan& floorplan);
/// Side by side, each under its name.
std::string writeDxfOfStoreys(const Floorplans& storeys);

} // namespace rectiplan

// A building for BIM programs, as IFC4.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// One storey, with spaces, solid walls, and their openings, doors and windows. The same floorplan gives the
/// same ids. Throws InputError unless it is a building. O(n log n).
std::string writeIfc(const Floorplan& floorplan);
/// The storeys at their elevations, with slabs, stairs and a flat roof.
std::string writeIfcOfStoreys(const Floorplans& storeys);

} // namespace rectiplan

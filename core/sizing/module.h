// Moves the walls of a floorplan with sizes onto multiples of its module.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Each run of wall goes to the nearest multiple that leaves the others one too, so that every hard limit
/// still holds and no room closes. A footprint stays. Where no such places are found within a few modules, or
/// there is no module, the floorplan comes back as it is. About O(n log n).
Floorplan snappedToModule(Floorplan floorplan);

/// Apart from the sides of its footprint. O(n).
bool isOnModule(const Floorplan& floorplan);

} // namespace rectiplan

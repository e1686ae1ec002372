// Moves the walls of a floorplan with sizes onto multiples of its module. The method is textbook constraint
// propagation on bounds, without backtracking.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Each run of wall goes to the nearest multiple that still leaves a multiple for every other run, such that
/// every hard limit holds and no room closes. A footprint stays. If no such places are found within a few
/// modules, or there is no module, the floorplan comes back as it is. About O(n log n).
Floorplan snappedToModule(Floorplan floorplan);

/// Whether every wall lies on the module, apart from the sides of a footprint. O(n).
bool isOnModule(const Floorplan& floorplan);

} // namespace rectiplan

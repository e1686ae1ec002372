// Makes what is nearly in line, or nearly equal, exactly so.
//
// Two walls of one room, or of the outline, that nearly lie on one line move onto it. The arms of a U and the
// shoulders of a T that are nearly equally wide become so. Hard limits and the footprint hold, walls that
// were measured stay, and no room comes to miss its area noticeably.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Nothing if there is none to close, or the floorplan is on the grid, on a module, very large or not `tidy`.
/// A result with sliding junctions has new walls, and no verdict. O(n) for each near miss.
std::optional<Floorplan> withNearMissesClosed(const Floorplan& floorplan);

} // namespace rectiplan

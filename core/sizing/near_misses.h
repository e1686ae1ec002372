// Makes what is nearly in line, or nearly equal, exactly so.
//
// Two walls of one room, or of the outline, that nearly lie on one line move onto it. The arms of a U and the
// shoulders of a T that are nearly equally wide become so. Hard limits and the footprint hold, walls that
// were measured stay, and no room comes to miss its area noticeably. The method is greedy, the smallest gap
// first, and our own.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Nothing if there is no near miss to close, or the floorplan is on the grid, on a module, very large, or of
/// an edition without `tidiesWobble`. For `Origin::Rooms` the result has rebuilt walls, and no verdict. O(n)
/// for each near miss.
std::optional<Floorplan> withNearMissesClosed(const Floorplan& floorplan);

} // namespace rectiplan

// Where windows go, and how wide they are. Each function returns false, and adds nothing, if no wall has
// space.
#pragma once

#include "core/building/opening_set.h"

namespace rectiplan {

/// Enough to light the room, evenly along its longest walls that may have any.
void placeWindows(FaceIndex room, OpeningSet& openings);
/// As nearly as it can be as asked.
bool placeWindow(const OpeningRequest& request, OpeningSet& openings);

} // namespace rectiplan

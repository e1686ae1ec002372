// Where windows go, and how wide they are, by rules of our own. Nothing is added if no wall has space. Each
// function is about linear in the room's walls and openings.
#pragma once

#include "core/building/opening_set.h"

namespace rectiplan {

/// Adds enough windows to light the room, evenly along the longest of its walls that may have any.
void placeWindows(FaceIndex room, OpeningSet& openings);
/// Places a window as close to the request as the walls allow. Returns whether there was space.
bool placeWindow(const OpeningRequest& request, OpeningSet& openings);

} // namespace rectiplan

// A plane straight-line drawing of a triangulation's rooms.
#pragma once

#include "core/drawing/layout/segments.h"
#include "core/rooms/triangulation.h"

namespace rectiplan {

/// Tutte's barycentric drawing, solved again and again with the short edges slackened, which spreads the
/// vertices evenly and keeps the drawing plane. Neighbours end up about 1 apart. Beyond some thousands of
/// rooms, where no one reads single bubbles, both functions take fewer rounds. About O(n^1.5).
Positions springPositions(const Triangulation& triangulation);

/// Pushes apart the neighbours that are still too near, without turning a triangle over. Rooms on the outline
/// may come to cross, so check the result. O(n).
Positions spreadOut(const Triangulation& triangulation, Positions positions);

} // namespace rectiplan

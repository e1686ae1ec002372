// From spaces between thick walls to rooms that meet on the walls' centre lines. The methods are our own, and
// each takes a few dozen passes over the map.
#pragma once

#include "core/trace/linework.h"
#include "core/trace/room_map.h"

namespace rectiplan {

/// Shares every wall between the spaces on its two sides, and returns the usual thicknesses.
WallThickness shareOutWalls(RoomMap& map);

/// For rooms that were drawn as outlines, with no outer wall round them: moves the outline out by `depth`.
void growOutward(RoomMap& map, double depth);

/// Takes out the steps that columns and changes of thickness leave in a centre line, if they are at most
/// `longestStep`. Within the `slanted` boxes it takes out far longer ones.
void straighten(RoomMap& map, double longestStep, std::span<const Box> slanted);

} // namespace rectiplan

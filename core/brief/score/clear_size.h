// What thick walls leave of a room that the search has made.
#pragma once

#include "core/brief/layout.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

/// Exact for a room whose sides are each all inner or all outer wall. O(its sides times the outline's).
ClearSize clearSizeOf(const RoomShape& shape, const Site& site, WallThickness thickness);

} // namespace rectiplan

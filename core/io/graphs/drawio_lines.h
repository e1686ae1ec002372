#pragma once

#include "core/io/graphs/drawio_rooms.h"

namespace rectiplan {

/// Ties the rooms that lines join, directly or over waypoints, and then those that only touch. Room i is the
/// graph's node i. O(n log n), and O(rooms) for each end of a line that is not glued.
void tieDrawnRooms(const DiagramPage& page, const DrawnRooms& drawn, GraphBuilder& graph, Notes& notes);

} // namespace rectiplan

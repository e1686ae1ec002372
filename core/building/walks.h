// How people get about in a building: how much of its floor is for that, and how far they walk to a way out.
#pragma once

#include "core/building/building.h"

namespace rectiplan {

/// The share of the floor that halls and corridors take. O(n).
double circulationShareOf(const Floorplan& floorplan);

struct WalkOut {
    FaceIndex room;
    std::vector<Point> path; ///< From the room's far corner to the way out.
    double length = 0;
    bool endsAtStair = false;
};

/// From the point that is furthest from both the front door and any stair, to the nearest of them. The walk
/// goes through the middles of the doors, and keeps a little off the walls. Rooms that have no way out are
/// passed over; nothing if none has one.
///
/// It is found by Dijkstra's algorithm on each room's visibility graph, in the time of the square of a room's
/// doors and corners, times its corners.
std::optional<WalkOut> longestWalkOf(const Building& building);

/// Beyond this many rooms, nobody waits for the walk.
constexpr std::size_t mostRoomsWalked = 2500;

} // namespace rectiplan

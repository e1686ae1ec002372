// Walks through the doors of a drawn brief, with none of the code that chose or scored them. All in metres.
#pragma once

#include "core/building/building.h"
#include "core/model/rooms_plan.h"

namespace rectiplan::testing {

/// Empty if there is one front door, or upstairs none; if every room can be reached from it or the stair
/// without passing through a private room, but for en-suites, cupboards and the plan's own adjacencies; and
/// if a square as wide as the plan's corridors can be pushed to all but a tenth of their floor.
std::string faultOfWalk(const RoomsPlan& plan, const Building& building);

/// The rooms that are more than 5% off their areas, lack a window that they want, or are not where they are
/// fixed.
std::vector<std::string> roomsAmiss(const RoomsPlan& plan, const Building& building);

} // namespace rectiplan::testing

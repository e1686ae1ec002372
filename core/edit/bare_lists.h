// What is filled in for a list of rooms that says little more than their names and areas. Each is O(n).
#pragma once

#include "core/model/rooms_plan.h"

namespace rectiplan {

/// Whether the rooms are a building's: by their areas, or without any, by their names.
bool listsBuilding(const RoomsPlan& plan);

/// Whether the adjacencies leave some rooms without a way to the others.
bool leavesRoomsUnconnected(const RoomsPlan& plan);

/// Gives each room without a type the one that its name suggests. Returns how many got one.
std::size_t takeTypesFromNames(RoomsPlan& plan);

} // namespace rectiplan

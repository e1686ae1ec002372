// The area that a room is taken to want when the plan gives it none. The rules of thumb are our own.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

/// Each room's target area. A room without one gets the first of these that is known: the product of its
/// preferred sizes, the median of the rooms of its type, the type's usual area, or the median of all rooms.
/// The last three are kept within its limits. O(n log n).
IndexedVector<VertexIndex, double> assumedAreas(const RoomsPlan& plan);

/// As `withRealSizes`, for a floorplan of `plan`. If any room has an area or a type, the rooms without an
/// area are sized to their `assumedAreas`.
std::optional<Floorplan> withRoomSizes(const RoomsPlan& plan, const Floorplan& start);

} // namespace rectiplan

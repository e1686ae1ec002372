// Exact lengths for rooms that have their places.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

/// As `withRealSizes`, for a floorplan of `plan`. Where the plan has any area or type, a room without an area
/// is sized as if it had the one that is assumed for it.
std::optional<Floorplan> withRoomSizes(const RoomsPlan& plan, const Floorplan& start);

} // namespace rectiplan

// Exact lengths for the rooms of a rooms plan, once they are arranged.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

/// As `withRealSizes`, for a floorplan of `plan`. If any room has an area or a type, the rooms without an
/// area are sized to their `assumedAreas`.
std::optional<Floorplan> withRoomSizes(const RoomsPlan& plan, const Floorplan& start);

} // namespace rectiplan

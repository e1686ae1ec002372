// From the rooms of a drawing to a sketch of walls, with their names, sizes and openings.
#pragma once

#include "core/io/cad/room_texts.h"
#include "core/model/walls_plan.h"
#include "core/trace/linework.h"

namespace rectiplan {

/// Spec i is room i. The rooms must be a whole cover. With a unit, each asks for the sizes that it has.
/// O(n log n).
WallsPlan sketchOfRooms(std::span<const Polygon> rooms, std::span<const RoomLabel> labels,
                        std::optional<Unit> unit);

/// Makes an opening of each gap that lies on a wall of the sketch, which was made from `rooms`. One metre is
/// `metre` in the sketch. O(gaps times rooms), with a small factor.
void addOpenings(const TracedPlan& rooms, const Tracing& tracing, double metre, WallsPlan& sketch);

} // namespace rectiplan

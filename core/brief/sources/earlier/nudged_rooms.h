// The last floorplan of a brief, with its walls nudged to the sizes that have changed since.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/rooms_plan.h"

#include <optional>

namespace rectiplan {

/// Whether `last` has real lengths and the rooms of `plan`, one of which asked for other sizes then. The two
/// functions below need that. O(n).
bool hasNewSizes(const RoomsPlan& plan, const Floorplan& last);

/// `plan` with the sizes that its rooms had in `last`.
RoomsPlan withFormerSizes(const RoomsPlan& plan, const Floorplan& last);

/// The rooms of `last`, nudged to their sizes. Nothing if that does not keep
/// the limits and adjacencies.
std::optional<Floorplan> roomsFromLastSizes(const RoomsPlan& plan, const Floorplan& last);

} // namespace rectiplan

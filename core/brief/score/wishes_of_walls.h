// What the rooms of a sketch of walls wish for, judged as in a brief.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// For a floorplan of a walls plan: lists the wishes for a least side, daylight, an entrance or a compass
/// side that it misses. A courtyard gives daylight too. The list is empty unless the lengths are in the
/// plan's unit. O(n log n + rooms with wishes times outer sides).
Floorplan withMissedWishes(Floorplan floorplan);

} // namespace rectiplan

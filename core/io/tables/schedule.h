// The room schedule: a CSV file with a row for each room.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

constexpr std::string_view scheduleHeader =
    "Room,Area,Target area,Area error (%),Width,Height,Left,Bottom,Open,Unit";

/// UTF-8, with a byte-order mark if there is more than ASCII in it, so that spreadsheets read it right. O(n).
std::string writeSchedule(const Floorplan& floorplan);
/// With a last column for the storey, and no totals.
std::string writeScheduleOfStoreys(const Floorplans& storeys);

} // namespace rectiplan

// The score in words.
#pragma once

#include "core/brief/score/tally.h"
#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Nothing for a fault that is no missed wish.
std::optional<std::string_view> keyMissedBy(const Brief& brief, const Fault& fault);

/// One sentence.
std::string sentenceFor(const RoomsPlan& plan, const Brief& brief, const Fault& fault);

/// For a floorplan of `plan` whose lengths are in the plan's unit: fills in what it misses, its verdict, and
/// the scale of its areas. Rooms that bend as the brief allows lose their remarks. O(n log n).
void addVerdict(const RoomsPlan& plan, Floorplan& floorplan);

} // namespace rectiplan

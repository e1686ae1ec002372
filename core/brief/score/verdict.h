// The score in words.
#pragma once

#include "core/brief/score/tally.h"
#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// For a rule or a wish: the sentence of its term, filled in.
std::string sentenceFor(const RoomsPlan& plan, const Brief& brief, const Fault& fault);

/// For a floorplan of `plan` whose lengths are in the plan's unit: fills in what it misses, its verdict, and
/// the scale of its areas. Rooms that bend as the brief allows lose their remarks. O(n log n).
void addVerdict(const RoomsPlan& plan, Floorplan& floorplan);

/// Brings the verdict, if there is one, up to date with a changed list of misses.
void recountMisses(Floorplan& floorplan);

} // namespace rectiplan

// What the duals of a plan, and the exact sizer, add to the search for its brief.
#pragma once

#include "core/brief/sources/duals/rooms_space.h"
#include "core/brief/sources/shortlist.h"

namespace rectiplan {

/// Nothing if the brief does not allow it.
std::optional<Candidate> candidateOf(const Brief& brief, const Floorplan& floorplan);

/// The same rooms with the lengths that the sizer gives them, if it finds any.
std::optional<Candidate> withExactSizes(const RoomsPlan& plan, const Brief& brief, const Floorplan& start);

/// Walks the labelings of a few duals, in rounds, until the areas are met or the budget is spent. `onRound`
/// is called after each.
void offerLabelings(const EmbeddedRooms& rooms, const Brief& brief, const SolveOptions& options,
                    Shortlist& shortlist, const std::function<void()>& onRound);

} // namespace rectiplan

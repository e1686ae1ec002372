// Why a brief got no plan: with a proof, or because the search gave up.
#pragma once

#include "core/brief/score/tally.h"
#include "core/drawing/explain/reason.h"

namespace rectiplan {

/// A fixed room that is off the footprint, or on a courtyard or another fixed room. O(fixed rooms squared).
std::optional<Reason> misplacedRoomOf(const RoomsPlan& plan);

/// Looks for limits that contradict each other, whatever the rooms' places and shapes. Finding none proves
/// nothing. O(n).
std::optional<Reason> provedConflict(const RoomsPlan& plan);

/// The reason to show when the search found no valid plan. `faults` are those of the layout that came
/// nearest, if there was one.
Reason givenUp(const RoomsPlan& plan, const Brief& brief, const std::vector<Fault>& faults);

/// For a reason that was proved for one arrangement only: marks it unproved, and adds that another
/// arrangement may work.
void markUnproved(Reason& reason);

} // namespace rectiplan

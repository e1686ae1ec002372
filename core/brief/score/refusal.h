// Why a brief got no plan: with a proof, or because the search gave up.
#pragma once

#include "core/brief/score/tally.h"
#include "core/drawing/explain/reason.h"

namespace rectiplan {

/// Limits that no plan can meet, whatever its rooms' places and shapes. O(n).
std::optional<Reason> provedConflict(const RoomsPlan& plan);

/// `faults` are those of the layout that came nearest, if there was one.
Reason givenUp(const RoomsPlan& plan, const Brief& brief, const std::vector<Fault>& faults);

/// For a reason that holds for one arrangement: says that another may do.
void markUnproved(Reason& reason);

} // namespace rectiplan

// Why a walls plan does not fill its footprint.
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/model/walls_plan.h"

namespace rectiplan {

/// A reason if the plan asks for an outline that its footprint does not have.
std::optional<Reason> footprintClash(const PlanBase& plan);

/// For a plan whose outline can have the footprint's order of corners, but not its coordinates. `triedAll`
/// says that every drawing was tried.
Reason unfilledReason(bool triedAll);

} // namespace rectiplan

// Why a walls plan does not fill its footprint.
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/model/walls_plan.h"

namespace rectiplan {

/// If the plan asks for an outline that its footprint does not have.
std::optional<Reason> footprintClash(const PlanBase& plan);

/// For a plan whose outline can turn as the footprint does, but not at those places.
Reason unfilledReason(bool triedAll);

} // namespace rectiplan

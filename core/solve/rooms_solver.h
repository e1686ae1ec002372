// The part of `solve` that is about rooms plans, where others need more than its one result.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

/// For a plan that `isSearched`, the best few plans that differ from each other. A saved choice is ignored,
/// but its locked rooms stay. Empty for any other plan, and if none is found.
std::vector<Drawn> bestPlansOf(const std::shared_ptr<const RoomsPlan>& plan, const SolveOptions& options);

/// The space whose labelings are the plan's further drawings. Null if it has no plane graph, or has an
/// outline that only the search can give it.
std::shared_ptr<const DrawingSpace> dualSpaceOf(const std::shared_ptr<const RoomsPlan>& plan,
                                                const SolveOptions& options);

} // namespace rectiplan

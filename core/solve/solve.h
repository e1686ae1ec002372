// The one entry point that the editor and the command line share: from a plan to a floorplan, or to the
// reasons why there is none. The same input gives the same result.
#pragma once

#include "core/model/plan.h"
#include "core/solve/walls/walls_solver.h"

namespace rectiplan {

/// Without sizes, close to linear in practice. Throws InputError for face specs or sizes that make no
/// sense, NumericalFailure, and Cancelled.
Solution solve(const std::shared_ptr<const Plan>& plan, const SolveOptions& options = {});

Solution solve(const std::shared_ptr<const RoomsPlan>& plan, const SolveOptions& options = {});
Solution solve(Plan plan, const SolveOptions& options = {});

} // namespace rectiplan

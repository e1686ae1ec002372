// The steps of `solve`, for those who need only some of them.
#pragma once

#include "core/solve/solve.h"
#include "core/solve/space.h"

namespace rectiplan {

/// Everything about a walls plan up to the rules for its angles: a solution that has no floorplan yet.
/// O(n log n).
Solution embed(const std::shared_ptr<const Plan>& plan, Scope scope);

/// Gives a drawing on the grid the lengths that the plan and the options ask for. Nothing if its sizes conflict.
std::optional<Floorplan> withLengths(Floorplan grid, const SolveOptions& options);

/// For a drawing of `solution.space` whose sizes conflict: looks among the next alternatives for one in which
/// they do not, and otherwise adds the reason.
void settleSizes(Solution& solution, const Floorplan& grid, const SolveOptions& options);

} // namespace rectiplan

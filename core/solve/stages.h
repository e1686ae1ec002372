// The steps of `solve`, for those who need only some of them.
#pragma once

#include "core/solve/carry_over.h"
#include "core/solve/solve.h"
#include "core/solve/space.h"

namespace rectiplan {

/// Everything about a walls plan up to the rules for its angles: a solution that has no floorplan yet.
/// O(n log n).
Solution embed(const std::shared_ptr<const Plan>& plan, Scope scope);
Solution embed(const std::shared_ptr<const Plan>& plan, Scope scope, const CarryOver& carried);

/// The labeling that `solve` draws, if there is one.
LabelingAttempt firstLabeling(const DrawingSpace& space, const Resemblance& resemblance,
                              const SolveOptions& options, const Labeling& earlier = {});

/// The labeling by the method that the options ask for, or the reasons why there is none. `plan` is the one
/// that the space was made for.
std::variant<Labeling, std::vector<Reason>> label(const DrawingSpace& space, const Resemblance& resemblance,
                                                  const Plan& plan, const SolveOptions& options,
                                                  const Labeling& earlier = {});

/// Gives a drawing on the grid the lengths that the plan and the options ask for. Nothing if its sizes
/// conflict.
std::optional<Floorplan> withLengths(Floorplan grid, const SolveOptions& options);

/// For a drawing of `solution.space` whose sizes conflict: looks among the next alternatives for one in which
/// they do not, and otherwise adds the reason.
void settleSizes(Solution& solution, const Floorplan& grid, const SolveOptions& options);

} // namespace rectiplan

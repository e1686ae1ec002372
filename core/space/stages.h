// The steps of `solve` that both kinds of plan share.
#pragma once

#include "core/space/space.h"

namespace rectiplan {

/// The labeling that `solve` draws, if there is one.
LabelingAttempt firstLabeling(const DrawingSpace& space, const Resemblance& resemblance,
                              const SolveOptions& options, const Labeling& earlier = {});

/// The labeling by the method that the options ask for, or the reasons why there is none.
std::variant<Labeling, std::vector<Reason>> label(const DrawingSpace& space, const Resemblance& resemblance,
                                                  const SolveOptions& options, const Labeling& earlier = {});

/// A drawing that is its own start.
Drawn asDrawn(std::shared_ptr<const DrawingSpace> space, Labeling labeling, Floorplan floorplan);

/// With the lengths that the plan and the options ask for. Nothing if its sizes conflict.
std::optional<Drawn> withLengths(Drawn grid, const SolveOptions& options);

/// For a drawing whose sizes conflict: adds the reason.
void giveUpOnSizes(Solution& solution, const Drawn& grid, bool triedAll);
/// The same, unless one of the next alternatives has no conflict.
void settleSizes(Solution& solution, const Drawn& grid, const SolveOptions& options);

} // namespace rectiplan

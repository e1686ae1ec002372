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

/// Wraps a floorplan as a `Drawn` whose `start` is that same floorplan.
Drawn asDrawn(std::shared_ptr<const DrawingSpace> space, Labeling labeling, Floorplan floorplan);

/// With the lengths that the plan and the options ask for. Nothing if its sizes conflict.
std::optional<Drawn> withLengths(Drawn grid, const SolveOptions& options);

/// For a drawing whose sizes conflict: marks the solution as not drawn, and adds the reason. `triedAll` says
/// that no alternative is left.
void giveUpOnSizes(Solution& solution, const Drawn& grid, bool triedAll);
/// For a drawing whose sizes conflict: takes the first alternative in which they hold, and gives up as above
/// if a bounded search finds none.
void settleSizes(Solution& solution, const Drawn& grid, const SolveOptions& options);

} // namespace rectiplan

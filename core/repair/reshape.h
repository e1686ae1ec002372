// Changes that let a plan take an outline, chosen by how the floorplan then looks.
//
// The fewest changes would put new corners wherever they are cheapest. Here the outline is laid over the
// sketch in several ways, each gives a change, and each change is solved and judged. The method is our own,
// and costs a few solves for each way.
#pragma once

#include "core/repair/apply_change.h"
#include "core/solve/solve.h"

namespace rectiplan {

struct Reshaping {
    AppliedChange change;
    double misfit = 0; ///< The floorplan's misfit, plus a price for each change.
};

/// For a plan with a loop or a footprint: the best of leaving it as it is and changing it, by means up to
/// `strongest`. With bent rooms, any closed plan can take any loop. Nothing if the walls are not closed, or
/// no change fills the footprint.
std::optional<Reshaping> bestWayIntoLoop(const WallsPlan& plan, Means strongest);

/// As `applyLeastChange`. But if that adds outline corners which the sketch does not show, they go where the
/// building gets the best proportions.
std::optional<AppliedChange> applyShapelyChange(const WallsPlan& plan, const PlaneGraph& graph,
                                                const ChangeRequest& request);

} // namespace rectiplan

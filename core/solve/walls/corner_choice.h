// Chooses where the corners of an outline go, when the sketch does not show it.
//
// The angles alone cannot tell: every place for a notch is equally far from a straight wall. So some dozen
// placements are given their lengths, and the one that distorts the rooms least wins. The method is our own.
#pragma once

#include "core/space/space.h"

namespace rectiplan {

/// Returns `nearest`, unless the plan has a loop or `nearest` has a notch that the sketch does not show. Then
/// it returns the best labeling found whose outline has the same order of corners, and prefers one that can
/// fill the footprint. Some milliseconds for a dozen rooms; plans of many hundreds always get `nearest`.
Labeling withBestCorners(const DrawingSpace& space, Labeling nearest, const Resemblance& resemblance);

/// The misfit for each room, if the whole plan has to be turned a quarter to lie as its loop does.
constexpr double turningCost = 0.35;

/// How badly a labeling of the graph suits its sketch and its outline. Infinite if it cannot fill the
/// footprint.
double misfitOfCorners(const std::shared_ptr<const PlaneGraph>& graph, const Labeling& labeling,
                       const Resemblance& resemblance);

} // namespace rectiplan

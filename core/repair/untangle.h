// Repairs for walls that cross, and for vertices with too many walls.
#pragma once

#include "core/drawing/plane/crossings.h"
#include "core/repair/revision.h"

namespace rectiplan {

/// Puts a junction where walls cross, joins a vertex to the wall that it lies on, and moves apart vertices
/// that coincide. Junctions are rounded, so in a tight spot a new crossing can result. O(n + k log k).
Revision uncrossed(const WallsPlan& plan, std::span<const Crossing> crossings);

/// The vertices that the crossing walls all but touch, as if they did. Walls that nearly lie on each other
/// become one by joining these first; with junctions alone they would cross ever more often. O(nk).
std::vector<Crossing> nearMisses(const WallsPlan& plan, std::span<const Crossing> crossings);

/// Splits each of the vertices until at most four walls meet anywhere. The plan must be plane, and stays so;
/// no room is lost. O(n) for each split.
Revision withVerticesSplit(const WallsPlan& plan, std::span<const VertexIndex> vertices);

/// Where four walls meet on the outline, it must have a notch. This moves one inner wall of each such vertex
/// a little along the outline. `embedding` is that of the plan's closed part. O(n log n) for each.
Revision withRimVerticesSplit(const WallsPlan& plan, const Embedding& embedding);

} // namespace rectiplan

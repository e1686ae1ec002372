// Repairs for walls that cross, and for vertices with too many walls. The methods are our own; k is the
// number of crossings.
#pragma once

#include "core/drawing/plane/crossings.h"
#include "core/repair/revision.h"

namespace rectiplan {

/// Puts a junction where walls cross, joins a vertex to the wall that it lies on, and moves apart vertices
/// that coincide. Junctions are rounded, so in a tight spot a new crossing can result. O(n + k log k).
Revision uncrossed(const WallsPlan& plan, std::span<const Crossing> crossings);

/// Each vertex that a crossing wall almost touches, reported as lying on that wall. Joining these first
/// merges walls that nearly coincide, where new junctions would only make more crossings. O(nk).
std::vector<Crossing> nearMisses(const WallsPlan& plan, std::span<const Crossing> crossings);

/// Splits each of the vertices until at most four walls meet anywhere. The plan must be plane, and stays so;
/// no room is lost. O(n) for each split.
Revision withVerticesSplit(const WallsPlan& plan, std::span<const VertexIndex> vertices);

/// A vertex of the outline with four walls forces a notch there. To avoid that, this moves one inner wall of
/// each such vertex a little along the outline. `embedding` is that of the plan's closed part. O(n log n) for
/// each vertex.
Revision withRimVerticesSplit(const WallsPlan& plan, const Embedding& embedding);

} // namespace rectiplan

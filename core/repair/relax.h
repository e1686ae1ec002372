// Repairs that give something up: required adjacencies, or sizes.
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/repair/revision.h"
#include "core/space/solution.h"

namespace rectiplan {

/// Drops few edges, so that the graph becomes planar.
RevisionOf<RoomsPlan> withPlanarEdges(const RoomsPlan& plan);

/// Keeps only the shape and the proportions of the footprint.
Revision withFootprintAsLoop(WallsPlan plan);

/// Clears limits such as a reason about sizes names. O(n).
Revision withoutLimits(WallsPlan plan, std::span<const NamedLimit> limits);
RevisionOf<RoomsPlan> withoutLimits(RoomsPlan plan, std::span<const NamedLimit> limits);

RevisionOf<RoomsPlan> withFreeOutline(RoomsPlan plan);

/// For a search that gave up with `reason` and has a nearest plan: without just what that plan breaks, and
/// with it chosen.
RevisionOf<RoomsPlan> settledFor(const RoomsPlan& plan, const NotDrawn& failed, const Reason& reason);

} // namespace rectiplan

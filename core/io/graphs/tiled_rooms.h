#pragma once

#include "core/io/graphs/graph_builder.h"

namespace rectiplan {

/// A rooms plan with a room for each face spec of `walls`, which have ids. Rooms are adjacent where the plan
/// has doors or, without any, where they share a wall. If all are rectilinear, the plan has them as its
/// chosen arrangement. `wishes` may add to the graph first. O(n log n).
RoomsPlan roomsOfWalls(const WallsPlan& walls, const std::function<void(GraphBuilder&)>& wishes = {});

} // namespace rectiplan

#pragma once

#include "core/io/graphs/graph_builder.h"

namespace rectiplan {

/// A rooms plan with a room for each face spec of `walls`, which have ids. Rooms are adjacent where the plan
/// has doors or, without any, where they share a wall. If all are rectilinear, the plan has them as its
/// chosen arrangement. `wishes` may add to the graph first. O(n log n).
RoomsPlan roomsOfWalls(const WallsPlan& walls, const std::function<void(GraphBuilder&)>& wishes = {});

using TilePairs = std::vector<std::pair<std::size_t, std::size_t>>;

/// The pairs of tiles that share a wall, with repeats. O(n log n).
TilePairs tilesThatTouch(std::span<const Polygon> tiles);

/// Chooses the arrangement of these tiles, one for each room, if they are rectilinear and do not overlap.
/// Their lengths are kept only if there is an `origin` to count them from. O(n log n).
void arrangeAsTiles(RoomsPlan& plan, const std::vector<Polygon>& tiles, std::optional<Point> origin);

} // namespace rectiplan

// Seeded rooms plans and plans with sizes.
#pragma once

#include "tests/support/plans.h"

namespace rectiplan::testing {

/// A room for each vertex, and an adjacency for each edge.
RoomsPlan roomsFrom(const Graph& graph);
/// A room at each tile's centre, and this share of the tiling's adjacencies.
RoomsPlan roomsOf(std::span<const Box> tiles, double kept, Random& random);

/// Random points, and this share of the edges of a triangulation of them.
RoomsPlan planarRooms(std::size_t count, double kept, Random& random);

void forgetPositions(Graph& plan);

/// Moves each run of wall by a random amount, keeping their order, and scales the tiling to rooms of some
/// metres.
std::vector<Box> withRandomSizes(std::vector<Box> tiles, Random& random);

/// The walls of the tiling, marked, with each room's area and minimums that it meets, but at positions that
/// keep only the order of the walls.
WallsPlan sizedWallsOf(std::span<const Box> tiles, Random& random);

} // namespace rectiplan::testing

// Finds the rooms as the spaces between walls. The method is our own. Whatever lies between two lines that
// are close is wall, so two faces, boxes and hatches need no cases of their own. What is left falls into
// spaces, and those that are only furniture, or are parted by a needless bridge, are joined. Linear in the
// map's cells.
#pragma once

#include "core/trace/bridges.h"
#include "core/trace/room_map.h"

namespace rectiplan {

struct Spaces {
    RoomMap map; ///< Walls are as thick as they were drawn.
    bool hasThickWalls = false;
};

/// The lines that the map would have, with those within `grain` taken as one.
PerAxis<std::vector<double>> gridLinesOf(const SquaredLines& walls, std::span<const Bridge> bridges,
                                         double grain);

Spaces spacesOf(RoomMap empty, const SquaredLines& walls, std::span<const Bridge> bridges,
                const Linework& linework);

} // namespace rectiplan

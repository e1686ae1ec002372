// Lets halls that the brief names be the corridors. Each way of a skeleton then belongs to one of them.
#pragma once

#include "core/brief/sources/rows/skeleton.h"

namespace rectiplan {

/// Shares a connected skeleton out among the halls. The last halls take dead ends, as long as their rooms
/// need, and the first takes what is left. Returns false if the dead ends run out. O(halls times ways
/// squared).
bool shareOutWays(const Brief& brief, std::span<const RoomIndex> halls, Skeleton& skeleton, Dice& dice);

/// Gives each way without a hall that of a way that it joins.
void adoptNewWays(std::span<const RoomIndex> halls, Skeleton& skeleton);

/// The corridor's cells for each of the halls: those on its ways, and then those nearest them.
std::vector<Cells> cellsOfHalls(std::span<const RoomIndex> halls, const Skeleton& skeleton, Cells corridor);

} // namespace rectiplan

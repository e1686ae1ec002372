// The seating that a search starts from. The method is greedy, and our own.
#pragma once

#include "core/brief/sources/rows/seating.h"

namespace rectiplan {

/// Rows for the bands, in which each room is as near as can be to its place. A room with an empty place goes
/// to a band whose depth suits it, and that has floor left. O(rooms times bands).
IndexedVector<BandIndex, Seats> rowsLike(const Brief& brief, std::span<const RoomIndex> rooms,
                                         const Banding& banding, const PerRoom<Box>& places, Dice& dice);

} // namespace rectiplan

// Judges the floorplan of a brief by brute force from its corners, with nothing of the score.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/rooms_plan.h"

#include <set>

namespace rectiplan::testing {

/// The side of the largest square inside.
double largestSquareIn(const Polygon& room);

/// A key of the plan file, and the id of a room; of a pair, the lesser.
using Miss = std::pair<std::string, std::string>;

/// The wishes that the plan spells out and the floorplan misses. An area may be off by `areaShare`.
std::set<Miss> missesIn(const RoomsPlan& plan, const Floorplan& floorplan, double areaShare);

/// Why nobody would keep the floorplan; empty if it is sound, fills the footprint, misses no wish, and has no
/// sliver, jog or needless bend.
std::string objectionTo(const RoomsPlan& plan, const Floorplan& floorplan);

} // namespace rectiplan::testing

// Judges a building from its rooms' corners, by counting cells, with none of the code that made it.
#pragma once

#include "core/building/building.h"

namespace rectiplan::testing {

/// Each wall of the floorplan as a box that reaches half its thickness past its ends.
std::vector<Box> wallBoxesOf(const Floorplan& floorplan, WallThickness thickness);

/// What those boxes leave of the polygon.
struct Remainder {
    double area = 0;
    Box bounds{};
};
Remainder remainderOf(const Polygon& room, std::span<const Box> walls);
double areaCoveredBy(std::span<const Box> boxes);

/// Empty if each opening lies on a wall between its rooms, clear of the walls across it and of other
/// openings, and if every swing and every space for a label lies in its room, clear of walls and swings.
std::string faultIn(const Building& building);

} // namespace rectiplan::testing

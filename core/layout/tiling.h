// From rooms as shapes to the walls between them. Each function is O(n log n).
#pragma once

#include "core/layout/floorplan.h"

namespace rectiplan {

/// The corners of a rectilinear shape, counterclockwise.
using Polygon = std::vector<Point>;

/// A walls plan whose face spec i is tile i, with a vertex only where some tile has a corner. Tiles must not
/// overlap, and coordinates that are meant to be equal must be.
Plan wallsOfTiles(std::span<const Polygon> tiles);

/// Tile i is room i of the origin's plan. The tiles must leave no hole.
Floorplan floorplanOfRooms(std::span<const Polygon> tiles, std::shared_ptr<const RoomsOrigin> origin,
                           Measure measure);

/// For the floorplan of a rooms plan whose rooms have slid past each other: the same rooms with the walls
/// that now lie between them.
Floorplan withWallsRebuilt(const Floorplan& slid);

} // namespace rectiplan

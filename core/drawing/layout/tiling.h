// From rooms as shapes to the walls between them. Each function is O(n log n).
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/arrangement.h"

namespace rectiplan {

/// A walls plan whose face spec i is tile i, with a vertex only where some tile has a corner. Tiles must be
/// rectilinear, and coordinates that are meant to be equal must be.
WallsPlan wallsOfTiles(std::span<const Polygon> tiles);

enum class Cover : std::uint8_t {
    Overlapping,
    Gappy, ///< The tiles leave holes, or do not hang together by their sides.
    Whole,
};

/// Of rectilinear tiles.
Cover coverOf(std::span<const Polygon> tiles);

/// For the walls of a whole cover: those walls where they are, with their junctions free to slide.
Floorplan floorplanOfTiles(WallsPlan walls, Measure measure);

/// The reverse: the shape of each face spec.
std::vector<Polygon> tilesOf(const Floorplan& floorplan);
Polygon outerPolygonOf(const Floorplan& floorplan);

/// With each coordinate replaced by its rank.
std::vector<Polygon> onIntegers(std::vector<Polygon> tiles);

/// For a floorplan whose rooms have slid past each other: the same rooms with the walls that now lie between
/// them.
Floorplan withWallsRebuilt(const Floorplan& slid);

} // namespace rectiplan

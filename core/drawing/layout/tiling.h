// From rooms as polygons ("tiles") to the walls between them. The methods are our own, and each function is
// O(n log n).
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

/// The tiles must be rectilinear.
Cover coverOf(std::span<const Polygon> tiles);

/// The floorplan that has the walls exactly where they are. They must come from tiles whose cover is whole.
/// Its origin is `Origin::Rooms`, so rooms may later slide past each other.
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

// Compares the floorplans of storeys: lays one on another, finds the flights of their stairs, and says where
// they disagree. Each function is about linear in the rooms, times the cells of an outline.
#pragma once

#include "core/solve/storeys/placement.h"

namespace rectiplan {

/// The shaft's corners on that storey; empty if it has none there, or no real sizes.
Polygon placeOf(const Shaft& shaft, std::size_t storey, const Floorplan* floorplan);

/// The flights that fit the stair on all storeys that have it so far. Those that can be entered and left on
/// the most storeys come first, and only these are returned.
std::vector<Flight> bestFlightsOf(const Shaft& stair, const Floorplans& floorplans);

/// The floorplan of a sketch, moved onto that of the storey next to it: as the two sketches lie on each
/// other, and then with its shafts and its outer walls on those that are nearly in their place.
Floorplan laidOn(const Floorplan& sketched, std::size_t storey, const Floorplan& other,
                 std::size_t otherStorey, std::span<const Shaft> shafts);

/// What the storey misses of standing on the one below, and of its stairs.
std::vector<Unmet> disagreementsOf(const Stack& stack, std::size_t storey, const Floorplans& floorplans,
                                   std::span<const Shaft> shafts);

} // namespace rectiplan

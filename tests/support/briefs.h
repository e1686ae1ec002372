// Seeded briefs that are taken from a plan, so that each has a good answer.
#pragma once

#include "tests/support/plans.h"

namespace rectiplan::testing {

/// A rectangle of rooms of about 13 square metres, none narrower than 1.4 m or longer than 1.9 times its
/// width.
std::vector<Box> roomyTiling(std::size_t count, Random& random);

/// The search makes plans by straight cuts. The other two kinds are plans that it cannot simply cut again.
enum class Cuts : std::uint8_t {
    Straight,
    Pinwheel, ///< Four parts turn round a middle room. It needs at least five rooms.
    Bent,     ///< A pinwheel in which two pairs of neighbours have merged into an L or a T.
};

/// A rectangle of rooms like those of `roomyTiling`.
std::vector<Polygon> roomyFloor(std::size_t count, Cuts cuts, Random& random);

/// With the tiles' areas, and no adjacencies or positions.
RoomsPlan roomsWithAreasOf(const std::vector<Polygon>& tiles);

enum class Plot : std::uint8_t { Free, Footprint };

/// Types, areas, least sides, a tree of doors, daylight and an entrance. The footprint lacks up to two
/// corners and has blind sides.
RoomsPlan plantedFlat(std::size_t rooms, Plot plot, Random& random, Cuts cuts = Cuts::Straight);

/// Areas, doors between this share of the neighbours, and limits of 0.7 to 1.4 times each extent.
RoomsPlan plantedLimits(std::size_t rooms, double kept, Random& random);

/// Every adjacency of a tiling, with its areas.
RoomsPlan plantedDense(std::size_t rooms, Random& random);

} // namespace rectiplan::testing

// Seeded briefs that are taken from a plan, so that each has a good answer.
#pragma once

#include "tests/support/plans.h"

namespace rectiplan::testing {

/// A rectangle of rooms of about 13 square metres, none narrower than 1.4 m or longer than 1.9 times its
/// width.
std::vector<Box> roomyTiling(std::size_t count, Random& random);

enum class Plot : std::uint8_t { Free, Footprint };

/// Types, areas, least sides, a tree of doors, daylight and an entrance. The footprint lacks up to two
/// corners and has blind sides.
RoomsPlan plantedFlat(std::size_t rooms, Plot plot, Random& random);

/// Areas, doors between this share of the neighbours, and limits of 0.7 to 1.4 times each extent.
RoomsPlan plantedLimits(std::size_t rooms, double kept, Random& random);

/// Every adjacency of a tiling, with its areas.
RoomsPlan plantedDense(std::size_t rooms, Random& random);

} // namespace rectiplan::testing

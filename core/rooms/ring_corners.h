// Where the corners of the building should fall, going by the areas of the rooms along its outline.
//
// The model is our own: a ring of rooms around a rectangular core. The rooms of one side are equally deep, so
// they should have similar areas; and a corner room needs at least the product of its two sides' depths.
#pragma once

#include <array>
#include <functional>
#include <span>

namespace rectiplan {

/// `ring` holds the areas of the outer rooms in order, with zero where the core reaches the outline; at least
/// four must be positive. `core` is the core's area, and positive too. Returns the positions in `ring` of the
/// four corner rooms, in rising order: the best of some hundred random choices. `random` gives numbers in [0,
/// 1). O(size of the ring).
std::array<std::size_t, 4> cornersOfRing(std::span<const double> ring, double core,
                                         const std::function<double()>& random);

} // namespace rectiplan

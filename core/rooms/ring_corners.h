// Where the corners of the building should fall, going by the areas of the rooms along its outline.
//
// The model is a ring of rooms around a rectangular core. The rooms of one side are equally deep, so they
// should be of a size; and a corner room needs at least the product of its two sides' depths.
#pragma once

#include <array>
#include <functional>
#include <span>

namespace rectiplan {

/// `ring` holds the areas in order, with zero where the core shows through, and `core` is positive. Returns
/// the best of some hundred choices of four rising positions in it, drawn with `random`, which gives numbers
/// in [0, 1). The ring must have four areas above zero. O(size of the ring).
std::array<std::size_t, 4> cornersOfRing(std::span<const double> ring, double core,
                                         const std::function<double()>& random);

} // namespace rectiplan

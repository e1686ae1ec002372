// Where a rectangle's four corners can go, so that every cycle gets those that it needs. The condition is
// that of Rahman, Nakano and Nishizeki (2002).
#pragma once

#include "core/drawing/linear/legged_cycles.h"

namespace rectiplan {

/// `places` are four or more positions on the outline, in order. Returns each that is in some choice of four
/// corners that meets all `needs`. In particular, the result is empty if independent cycles need more than
/// four corners, which is the paper's test. O(rimSize + needs).
std::vector<std::size_t> possibleCorners(std::size_t rimSize, std::span<const std::size_t> places,
                                         std::span<const CornerNeed> needs);
/// How many of the places lie before each position, going round the outline twice.
std::vector<std::size_t> placesBefore(std::size_t rimSize, std::span<const std::size_t> places);

} // namespace rectiplan

// Where a rectangle's four corners can go, so that every cycle gets those that it needs.
#pragma once

#include "core/drawing/linear/legged_cycles.h"

namespace rectiplan {

/// Those of `places`, which are four or more positions on the rim in order, that belong to some four which
/// meet all `needs`. It is empty, in particular, if independent cycles need more than four corners: the count
/// of the paper of 2002. O(rimSize + needs).
std::vector<std::size_t> possibleCorners(std::size_t rimSize, std::span<const std::size_t> places,
                                         std::span<const CornerNeed> needs);

} // namespace rectiplan

// Slicings for the search to start from. Both methods are greedy, and our own.
#pragma once

#include "core/base/dice.h"
#include "core/brief/sources/slicings/slicing.h"

namespace rectiplan {

/// Builds the tree from the leaves up, by joining small groups of rooms that must touch. If the rooms have
/// bubbles, their places decide which part goes to which side of a cut. O(rooms times touches).
Slicing groupedSlicing(const Brief& brief, Polygon outline, Dice& dice);

/// The slicing that comes nearest to these shapes, with rooms in as few pieces as a greedy choice of cuts
/// gives. A room without cells goes beside one of its neighbours. Nothing if no room has any. O(cells cubed).
std::optional<Slicing> slicingLike(const Brief& brief, const PerRoom<Cells>& cells, Polygon outline,
                                   Dice& dice);

} // namespace rectiplan

// Completes a skeleton, so that it is one network that reaches the way in and every room that cannot move.
//
// What is missing is joined by Dijkstra's shortest paths, with a price for each turn, on the grid of the
// lines at which a corridor would touch something.
#pragma once

#include "core/brief/sources/rows/skeleton.h"

namespace rectiplan {

/// Also merges ways that are in line, and drops those that cannot be reached. The skeleton must have a way.
/// O(ways squared) if nothing is missing, and else O(g log g) for each path on a grid of g points.
void connect(const Brief& brief, Skeleton& skeleton, Dice& dice);

} // namespace rectiplan

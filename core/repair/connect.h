// Repairs for loose ends, separate parts and cut vertices. The method is greedy, and our own.
#pragma once

#include "core/repair/revision.h"

namespace rectiplan {

/// Adds walls until a plane plan is biconnected. A loose wall is extended if it then meets another; otherwise
/// short walls that are nearly horizontal or vertical are preferred. It stops early if the rounding of a new
/// junction causes a crossing. O(n) for each vertex of the smaller parts.
Revision connected(const WallsPlan& plan);

} // namespace rectiplan

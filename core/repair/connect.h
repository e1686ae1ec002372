// Repairs for loose ends, separate parts and cut vertices.
#pragma once

#include "core/repair/revision.h"

namespace rectiplan {

/// Adds walls until a plane plan is biconnected. A loose wall is carried straight on if it then meets
/// another; otherwise short walls near an axis are preferred. Should a rounded junction cause a crossing, it
/// stops there. O(n) for each vertex of the smaller parts.
Revision connected(const WallsPlan& plan);

} // namespace rectiplan

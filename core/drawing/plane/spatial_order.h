#pragma once

#include "core/model/graph.h"

namespace rectiplan {

/// Up to this many vertices, a plan fits in the processor's cache in any order.
constexpr std::size_t mostVerticesInPlanOrder = 2500;

/// The vertices in the order in which to store what belongs to them. For a small plan that is the plan's own.
/// For a large one it follows a Z-curve, so that a walk along the walls stays within the cache. O(n).
std::vector<VertexIndex> storageOrder(const IndexedVector<VertexIndex, Point>& positions);

} // namespace rectiplan

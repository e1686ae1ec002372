#pragma once

#include "core/model/graph.h"

namespace rectiplan {

/// Up to this many vertices, a plan fits in the processor's cache in any order.
constexpr std::size_t mostVerticesInPlanOrder = 2500;

/// The order in which to store data about the vertices. A small plan keeps its own order. A large one is
/// sorted along a Z-curve (Morton order), so that a walk along the walls stays within the cache. O(n).
std::vector<VertexIndex> storageOrder(const IndexedVector<VertexIndex, Point>& positions);

} // namespace rectiplan

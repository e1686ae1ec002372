// A planar rotation (the order of the edges round each vertex) in which triangles enclose as little as
// possible. The method is our own: planarity tests on the graph with its triangles braced.
#pragma once

#include "core/drawing/plane/embedding.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

/// Nothing if the graph is not planar. If some embedding makes every triangle a face, so does this one.
/// Around a cut vertex, the blocks come in order of their rooms' areas, so that rooms of like size line up.
/// O(n) for each of a bounded number of planarity tests.
std::optional<Rotation> rotationWithEmptyTriangles(const RoomsPlan& plan);

} // namespace rectiplan

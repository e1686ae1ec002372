// Reasons that lie in the graph itself, before any angle is chosen. Each function is O(n log n) or better.
#pragma once

#include "core/drawing/angles/rules.h"
#include "core/drawing/explain/reason.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

/// One reason for each crossing, up to some hundreds.
std::vector<Reason> crossingReasons(const WallsPlan& plan, const Embedding& embedding);

/// Loose ends, separate parts and cut vertices of a plane graph; empty if it is biconnected.
std::vector<Reason> connectionReasons(const WallsPlan& plan, const Embedding& embedding);

/// One reason for each vertex with more than four walls.
std::vector<Reason> degreeReasons(const WallsPlan& plan, const Embedding& embedding);

/// For a vertex of degree 2 to 4 whose marks leave it no labels.
Reason markReason(const WallsPlan& plan, const Embedding& embedding, VertexIndex vertex);

/// Names a Kuratowski subgraph of a plan that is not planar.
Reason notPlanarReason(const WallsPlan& plan);
Reason notPlanarReason(const RoomsPlan& plan);

/// Throws InputError unless each face spec of a closed plan names a room of its own and marks only
/// that room's vertices.
void checkFaceSpecs(const WallsPlan& plan, const Embedding& embedding);

} // namespace rectiplan

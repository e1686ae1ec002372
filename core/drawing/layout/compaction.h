// Compact integer coordinates for a regular labeling, by longest paths over the runs of wall. Faces that are
// not rectangles first get Tamassia's refinement; see separation.h.
#pragma once

#include "core/drawing/layout/segments.h"

namespace rectiplan {

/// The lower left of the bounding box is (0, 0), and so is every vertex without walls. No face touches
/// itself. A rectangular drawing is the smallest for its labeling. O(n), plus O(k log k) for the k corners of
/// faces that are no rectangles.
Positions compactPositions(const Embedding& embedding, const Labeling& labeling, const Headings& headings);

} // namespace rectiplan

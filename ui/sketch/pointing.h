// What lies under the pointer in a sketch.
#pragma once

#include "ui/sketch/sketch.h"

namespace rectiplan::ui {

/// All that the elements consist of, in order and each once.
std::vector<VertexIndex> verticesOf(const Sketch& sketch, const Selection& selection);

/// Vertices win over walls, and walls over rooms, within some pixels. O(n).
Element elementAt(const Sketch& sketch, const View& view, QPointF screen);
VertexIndex vertexNear(const Sketch& sketch, const View& view, QPointF screen, double pixels,
                       std::span<const VertexIndex> except = {});
EdgeIndex edgeNear(const Sketch& sketch, const View& view, QPointF screen, double pixels,
                   std::span<const VertexIndex> except = {});

/// The vertex that is the most natural next one from `from` towards `way`; invalid if there is none. O(n).
VertexIndex vertexTowards(const Graph& graph, Point from, Point way);

} // namespace rectiplan::ui

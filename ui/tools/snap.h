// Snapping prefers vertices, then the corners of the storey below, then walls, then axes through other
// points, then the grid. Alt turns it off.
#pragma once

#include "ui/tools/tool.h"

namespace rectiplan::ui {

/// In pixels.
constexpr double vertexSnapReach = 11;

struct Snap {
    Point at;
    VertexIndex vertex{};
    EdgeIndex edge{};
    std::vector<Point> alignedWith{};
    bool onGrid = false;
    bool onGuide = false;

    bool onPlan() const { return vertex.valid() || edge.valid(); }
};

struct SnapRequest {
    bool grid = false;
    /// Points to line up with before any vertex, the most important last.
    std::span<const Point> anchors{};
    /// Sorted. These vertices and their walls are passed over.
    std::span<const VertexIndex> except{};
    bool toEdges = true;
};

/// O(n).
Snap snap(const Sketch& sketch, const Pointer& pointer, const SnapRequest& request);

/// The cue: a ring on a vertex, a diamond on a wall, a cross on the grid, and dashes along an axis.
void paintSnap(const Stage& stage, const Snap& snapped);

/// The path of a drag.
void paintTrail(const Stage& stage, std::span<const Point> trail);

/// 1, 2 or 5 times a power of ten, some twenty pixels long.
double gridStep(const View& view);

} // namespace rectiplan::ui

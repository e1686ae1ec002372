// Leads an edge from each of some outer vertices round a graph, to a row beneath it or above it.
//
// An outer gadget joins vertices on all sides of the graph, and straight edges would run across it. Here each
// leaves by a ray, and follows a track of its own. The tracks of one row are nested, so they do not cross.
#pragma once

#include "core/teach/placed_graph.h"

namespace rectiplan {

struct OuterRow {
    /// One for each angle, in their order: from its vertex to its place in the row.
    std::vector<std::vector<Point>> routes;
    Point middle;
    Point outward; ///< A unit vector from the graph to the row.
    double width = 0;
};

/// The first row lies beneath the graph, and a second above it. O(angles * outer vertices).
std::vector<OuterRow> routeOutside(const PlacedGraph& placed, std::span<const std::vector<DartIndex>> rows);

} // namespace rectiplan

#include "core/drawing/layout/clear_space.h"

namespace rectiplan {
namespace {

bool hasOuterWall(const PlaneGraph& graph, RingIndex ring) {
    return std::ranges::any_of(graph.embedding.around(ring),
                               [&](DartIndex d) { return isOutdoors(graph, graph.embedding.face(d)); });
}

} // namespace

bool isOutdoors(const PlaneGraph& graph, FaceIndex face) {
    return !graph.embedding.isRoom(face) || graph.roomOf(face).open;
}

bool isOuterWall(const PlaneGraph& graph, DartIndex wall) {
    return isOutdoors(graph, graph.embedding.face(wall)) ||
           isOutdoors(graph, graph.embedding.face(graph.embedding.twin(wall)));
}

Polygon clearOutlineOf(const Floorplan& floorplan, const Positions& positions, FaceIndex face,
                       WallThickness thickness) {
    const PlaneGraph& graph = *floorplan.graph;
    const double pier =
        thickness.outer / 2; // Where an outer wall turns, it reaches this far past the vertex.
    Polygon outline;
    Box floor; // Between the faces that lie farthest apart.
    DartIndex before = graph.embedding.boundary(face).back();
    for (const DartIndex d : graph.embedding.boundary(face)) {
        const Point at = positions[graph.embedding.tail(d)];
        const Point ahead = unitVector(floorplan.headings[d]);
        const Point left = leftNormal(ahead);
        const Point leftBefore = leftNormal(unitVector(floorplan.headings[before]));
        const double depth = depthOf(graph, d, thickness);
        const double depthBefore = depthOf(graph, std::exchange(before, d), thickness);
        const Axis across = otherAxis(axisOf(floorplan.headings[d]));
        const double wallFace = along(across, at + left * depth);
        double& edge = along(across, along(across, left) > 0 ? &floor.low : &floor.high);
        edge = along(across, left) > 0 ? std::min(edge, wallFace) : std::max(edge, wallFace);
        if (floorplan.labeling[d] == 2) {
            if (depth != depthBefore) {
                const Point step = at + ahead * (depth < depthBefore ? pier : -pier);
                outline.insert(outline.end(), {step + left * depthBefore, step + left * depth});
            }
        } else if (pier > std::max(depth, depthBefore) && hasOuterWall(graph, graph.embedding.ring(d))) {
            outline.insert(outline.end(),
                           {at + leftBefore * depthBefore + left * pier, at + (leftBefore + left) * pier,
                            at + leftBefore * pier + left * depth});
        } else {
            outline.push_back(at + leftBefore * depthBefore + left * depth);
        }
    }
    const bool isFilled =
        graph.embedding.isRoom(face) && (floor.low.x >= floor.high.x || floor.low.y >= floor.high.y);
    return isFilled ? Polygon(4, lerp(floor.low, floor.high, 0.5)) : outline;
}

FloorAreas floorAreasOf(const Floorplan& floorplan, WallThickness thickness) {
    FloorAreas areas;
    for (const FaceIndex f : floorplan.embedding().faces()) {
        const double area = signedArea(clearOutlineOf(floorplan, floorplan.positions, f, thickness));
        if (isOutdoors(*floorplan.graph, f)) {
            areas.gross -= area;
        } else {
            areas.net += std::max(area, 0.0);
        }
    }
    return areas;
}

} // namespace rectiplan

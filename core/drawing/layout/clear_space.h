// What thick walls leave of a room. Each function is linear in what it looks at.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// The outside, or a courtyard.
bool isOutdoors(const PlaneGraph& graph, FaceIndex face);
bool isOuterWall(const PlaneGraph& graph, DartIndex wall);
/// From the wall's centre line to its face.
inline double depthOf(const PlaneGraph& graph, DartIndex wall, WallThickness thickness) {
    return (isOuterWall(graph, wall) ? thickness.outer : thickness.inner) / 2;
}

/// Along the faces of the walls round `face`, with the floorplan's vertices at `positions`. For the outer
/// face that is the outside of the building, clockwise. A room that its walls fill comes out as a point.
Polygon clearOutlineOf(const Floorplan& floorplan, const Positions& positions, FaceIndex face,
                       WallThickness thickness);

/// With its courtyards.
Perimeter perimeterOf(const Floorplan& floorplan);

/// Of all rooms that are not open: between the walls' faces, and out to the faces of the outer walls.
struct FloorAreas {
    double net = 0;
    double gross = 0;
};
FloorAreas floorAreasOf(const Floorplan& floorplan, WallThickness thickness);

} // namespace rectiplan

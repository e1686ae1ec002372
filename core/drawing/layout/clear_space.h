// What thick walls leave of a room. Each function is linear in what it looks at.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Whether the face is the outside or a courtyard.
bool isOutdoors(const PlaneGraph& graph, FaceIndex face);
bool isOuterWall(const PlaneGraph& graph, DartIndex wall);
/// The distance from the wall's centre line to its surface.
inline double depthOf(const PlaneGraph& graph, DartIndex wall, WallThickness thickness) {
    return (isOuterWall(graph, wall) ? thickness.outer : thickness.inner) / 2;
}

/// The polygon along the surfaces of the walls round `face`, with the vertices at `positions`. For the outer
/// face that is the outside of the building, clockwise. A room that its walls fill comes out as a point.
Polygon clearOutlineOf(const Floorplan& floorplan, const Positions& positions, FaceIndex face,
                       WallThickness thickness);

/// The outer walls, including those of courtyards.
Perimeter perimeterOf(const Floorplan& floorplan);

/// The area of all rooms but courtyards: `net` between the walls, and `gross` with the walls included.
struct FloorAreas {
    double net = 0;
    double gross = 0;
};
FloorAreas floorAreasOf(const Floorplan& floorplan, WallThickness thickness);

} // namespace rectiplan

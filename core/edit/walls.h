// Drawing and erasing as a person means it. `reach` is how near counts as touching. Each function is O(n).
#pragma once

#include "core/edit/plan_editor.h"

namespace rectiplan {

/// The nearest vertex within reach; else a new one, which splits the nearest wall within reach.
VertexIndex vertexAt(PlanEditor& editor, Point position, double reach);

/// The vertices that a straight wall would run over, in order, and then `to`.
std::vector<VertexIndex> stopsOnTheWay(const PlanEditor& editor, VertexIndex from, VertexIndex to,
                                       double reach);

/// Draws a wall that passes through the vertices on the way, and makes a junction with each wall that it
/// crosses.
void drawWall(PlanEditor& editor, VertexIndex from, VertexIndex to, double reach);

/// Walls from each point to the next; nothing if all are within reach of each other.
void drawWalls(PlanEditor& editor, std::span<const Point> points, double reach);

/// Merges each of the vertices into a vertex within reach, or else joins it to a wall within reach. `moved`
/// is sorted, and its members do not merge with each other.
void joinWhereTouching(PlanEditor& editor, std::span<const VertexIndex> moved, double reach);

/// Erases walls and vertices, and with them what has lost its purpose: the rest of a partition that now
/// dangles into the merged room, vertices without walls, and vertices left on a straight wall.
WallsPlan erased(const WallsPlan& plan, std::span<const VertexIndex> vertices,
                 std::span<const EdgeIndex> edges);

/// The walls that only these rooms have; erasing them leaves the other rooms whole.
std::vector<EdgeIndex> ownWalls(const Embedding& embedding, std::span<const FaceIndex> rooms);

/// Whether a straight wall between the two points would cross a wall or run through a vertex.
bool isBlocked(const PlanEditor& editor, Point from, Point to);

} // namespace rectiplan

// Which things on a page of draw.io are rooms, what they are called, and which of them touch.
#pragma once

#include "core/io/graphs/drawio_page.h"

namespace rectiplan {

/// In pixels: a line that was not glued to a shape still seems to end on it.
constexpr double looseEndReach = 10;

struct DrawnRooms {
    struct Room {
        CellIndex cell; ///< That gives it its id and its data. A space without a text has none.
        std::string caption;
        Point centre;
    };
    std::vector<Room> rooms;
    std::vector<std::pair<std::size_t, std::size_t>> touching;
    std::map<CellIndex, std::size_t> roomOf; ///< Where a line leads that ends on this cell.
    std::vector<Polygon> tiles;              ///< Of rooms between walls: their shapes, in rough metres.
    Notes notes;
    bool showsOnlyFurniture = false;
};

/// The shapes that have a name, in them or laid over them, or a line. Frames round rooms and the furniture in
/// rooms are left out. O(n) times the shapes that one upright line meets.
DrawnRooms roomsOfShapes(const DiagramPage& page);

/// The spaces of the largest plan that the tracer finds between walls from the floor plan stencils or,
/// without those, between plain lines. None if the walls are more than a few thousand.
DrawnRooms roomsBetweenWalls(const DiagramPage& page);

} // namespace rectiplan

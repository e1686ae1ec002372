// Which things on a page of draw.io are rooms, what they are called, and which of them touch.
#pragma once

#include "core/io/graphs/drawio_page.h"

namespace rectiplan {

struct DrawnRooms {
    struct Room {
        CellIndex cell; ///< That gives it its id and its data.
        std::string caption;
        Point centre;
    };
    std::vector<Room> rooms;
    std::vector<std::pair<std::size_t, std::size_t>> touching;
    std::map<CellIndex, std::size_t> roomOf; ///< Where a line leads that ends on this cell.
    Notes notes;
};

/// The shapes that have a name, in them or laid over them, or a line. Frames round rooms and the furniture in
/// rooms are left out. O(n) times the shapes that one upright line meets.
DrawnRooms roomsOfShapes(const DiagramPage& page);

/// The named spaces between walls from the floor plan stencils. O(walls cubed), and none if these are more
/// than a few hundred.
DrawnRooms roomsBetweenWalls(const DiagramPage& page);

} // namespace rectiplan

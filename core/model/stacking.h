// What one storey is told of the others, so that it can be solved and built as a plan of its own. It is
// worked out anew for each solve, and never saved.
#pragma once

#include "core/model/flight.h"
#include "core/model/room_types.h"

#include <string>

namespace rectiplan {

/// A stair that joins this storey to another.
struct StoreyStair {
    std::string room;               ///< Its id here; or its name, if it is a sketched room without one.
    double riseUp = 0;              ///< 0 if it ends here.
    double riseBelow = 0;           ///< 0 if it starts here.
    double mostRise = 0;            ///< Of all its flights, which lie alike.
    std::optional<Flight> flight{}; ///< Nothing until its place is settled, or if none fits.

    /// Those of `laid` at which people step on or off on this storey.
    std::vector<Landing> landingsOf(const Flight& laid) const;
    bool operator==(const StoreyStair&) const = default;
};

struct Stacking {
    std::string name;
    double elevation = 0;
    bool isUpper = false; ///< It has no front door.
    Use use = Use::Home;  ///< Of the whole building.
    StairLimits limits;
    std::vector<StoreyStair> stairs{};
    double leastArea = 0; ///< Of its outline, so that other storeys can share it.
    // Of the storey next to it that was solved before.
    Cells nearWalls{};
    Cells nearWetRooms{};
    Cells nearCorridors{};

    /// Null if the room is no stair that joins storeys.
    const StoreyStair* stairIn(std::string_view room) const;
    bool operator==(const Stacking&) const = default;
};

} // namespace rectiplan

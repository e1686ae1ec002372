// Closes the gaps that doors and windows leave in walls. The method is our own: each end of a wall looks
// straight ahead, and the swings and frames that the drawing has say what it finds. About O(n log n).
#pragma once

#include "core/trace/linework.h"
#include "core/trace/squared_lines.h"

namespace rectiplan {

struct Bridge {
    enum class Need : std::uint8_t {
        Always,
        AgainstOutside, ///< A wide gap between two ends of one wall. It also parts two named rooms.
        BetweenNames,   ///< A wide gap from the end of a wall to the side of another.
    };
    Axis axis = Axis::X;
    Stripe stripe;
    Need need = Need::Always;
    std::optional<OpeningKind> kind{};
    bool isFromLooseEnd =
        false;            ///< From a single line to the side of a wall, as from a dimension's extension line.
    bool isDrawn = false; ///< A swing or a frame shows it, and those may stop short of the walls.
};

/// The walls without the doors and the loose furniture that are drawn among them. Arcs that are no swings are
/// walls too.
struct WallsAndSwings {
    std::vector<Line> walls;
    std::vector<Arc> swings;
};
WallsAndSwings wallsAndSwingsOf(const Linework& linework, double grain);

std::vector<Bridge> bridgesOf(const SquaredLines& walls, std::span<const Arc> swings,
                              const Linework& linework);

} // namespace rectiplan

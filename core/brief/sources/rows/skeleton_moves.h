// The changes that the search tries on a skeleton. The set of moves and their odds are our own.
#pragma once

#include "core/brief/sources/rows/skeleton.h"

namespace rectiplan {

/// How a band fared.
struct BandReport {
    Box bounds;
    Heading inward = Heading::North;
    double front = 0;
    double slack = 0; ///< The area that its rooms left; negative if they were squeezed.
    double cost = 0;
};

/// A skeleton, and where its rooms came to lie.
struct Draft {
    Skeleton skeleton;
    PerRoom<Box> places{}; ///< Empty for a room that has none yet.
    PerRoom<double> costs{};
    std::vector<BandReport> bands{};
};

enum class Reach : std::uint8_t {
    Lengths, ///< Walls move a little, and no corridor comes or goes.
    Anything,
};

/// Makes one random move, more likely where the rooms fared badly. The ways may then need to be connected.
/// Returns false if the move does not apply; the draft must then be discarded. O(rooms + ways squared).
bool mutate(const Brief& brief, Draft& draft, Reach reach, Dice& dice);

} // namespace rectiplan

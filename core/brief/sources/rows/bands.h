// Cuts what a skeleton's ways leave of the floor into bands, each of which takes one row of rooms.
//
// The method is our own. On the grid of all coordinates, the largest rectangles that front on a corridor
// become bands. These then grow into the corners and niches, and what is too shallow for a room goes to the
// corridor.
#pragma once

#include "core/brief/sources/rows/skeleton.h"

namespace rectiplan {

struct Band {
    Heading inward = Heading::North; ///< From the corridor into the rooms.
    double front = 0;                ///< The coordinate of the corridor's wall.
    Interval frontage{};             ///< Where the band lies along that wall.
    Interval whole{};                ///< The same, and on into the corners that it has taken.
    int steppedEnds = 0;             ///< At so many ends the corridor gets a step if the front moves back.
    Cells cells{};
    Box bounds{};
    double area = 0;
    Cells doorWalls{};     ///< Its walls with corridors, and with locked rooms that people pass through.
    Perimeter perimeter{}; ///< With only the sides that are near.

    /// Along which its rooms follow each other.
    Axis axis() const { return otherAxis(axisOf(inward)); }
    /// 1 if coordinates grow from the front to the back, and else -1.
    double sign() const { return inward == forwardAlong(axisOf(inward)) ? 1 : -1; }
};

struct Banding {
    std::vector<Band> bands;
    Cells corridor;
    std::vector<Way> ways;
};

/// About O(cells of the grid times bands).
Banding bandsOf(const Brief& brief, const Skeleton& skeleton);

} // namespace rectiplan

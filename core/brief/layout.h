// Rooms within an outline: what the search makes and the score judges.
#pragma once

#include "core/brief/brief.h"

namespace rectiplan {

/// The cells of all rooms fill the outline, but a room's own need not hang together.
struct Layout {
    Perimeter perimeter;
    PerRoom<Cells> cells;

    /// Makes the perimeter's courts those of the open rooms, where these now lie.
    void updateCourts(const Brief& brief);
};

Layout layoutOf(const Brief& brief, const PerRoom<Polygon>& tiles, const Polygon& outline);

} // namespace rectiplan

// Rooms within an outline: what the search makes and the score judges.
#pragma once

#include "core/brief/brief.h"

namespace rectiplan {

/// A room's cells are boxes that do not overlap. Together the rooms fill the outline, but a room may be in
/// separate pieces.
struct Layout {
    Perimeter perimeter;
    PerRoom<Cells> cells;

    /// Tells the perimeter where the courtyards and the open rooms now lie, since their walls give daylight.
    void updateCourts(const Brief& brief);
};

/// The outline, less courtyards and locked rooms. Empty if it does not hold those rooms.
Cells freeCellsOf(const Brief& brief, const Polygon& outline);

Layout layoutOf(const Brief& brief, const PerRoom<Polygon>& tiles, const Polygon& outline);

} // namespace rectiplan

// Rooms within an outline: what the search makes and the score judges.
#pragma once

#include "core/brief/brief.h"

namespace rectiplan {

/// An outline, taken apart for the score.
struct Site {
    Site() = default;
    /// With a footprint, `outline` must be its polygon. O(n squared).
    Site(const Polygon& outline, const std::optional<Footprint>& footprint);

    Polygon corners;
    Box bounds;
    std::vector<Point> notches; ///< The concave corners.
    // Each side is a box without thickness.
    Cells litSides;
    Cells entranceSides;
    std::array<Cells, 4> sidesFacing; ///< For each heading.
};

/// The cells of all rooms fill the site, but a room's own need not hang together.
struct Layout {
    Site site;
    PerRoom<Cells> cells;
};

Layout layoutOf(const Brief& brief, const PerRoom<Polygon>& tiles, const Polygon& outline);

} // namespace rectiplan

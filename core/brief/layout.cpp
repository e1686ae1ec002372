#include "core/brief/layout.h"

namespace rectiplan {

Site::Site(const Polygon& outline, const std::optional<Footprint>& footprint)
    : corners(outline), bounds(Box::around(outline)) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        if (cross(sideOf(corners, i + corners.size() - 1), sideOf(corners, i)) < 0) {
            notches.push_back(corners[i]);
        }
    }
    const Polygon& points = footprint ? footprint->corners : corners;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Box side = Box::around(points[i], points[(i + 1) % points.size()]);
        const auto isAmong = [&](const std::vector<int>& sides) {
            return std::ranges::count(sides, static_cast<int>(i)) > 0;
        };
        sidesFacing[static_cast<std::size_t>(turned(nearestHeading(sideOf(points, i)), -1))].push_back(side);
        if (!footprint || !isAmong(footprint->blind)) {
            litSides.push_back(side);
        }
        if (!footprint || footprint->entrance.empty() || isAmong(footprint->entrance)) {
            entranceSides.push_back(side);
        }
    }
}

Layout layoutOf(const Brief& brief, const PerRoom<Polygon>& tiles, const Polygon& outline) {
    Layout layout{{outline, brief.footprint}, {}};
    for (const Polygon& tile : tiles) {
        layout.cells.add(cellsOf(tile));
    }
    return layout;
}

} // namespace rectiplan

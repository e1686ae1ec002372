#include "core/model/site.h"

#include <algorithm>

namespace rectiplan {

std::optional<Polygon> Site::polygon() const {
    if (footprint) {
        return withoutStraights(footprint->corners);
    }
    const auto* loop = std::get_if<Loop>(&outline);
    return loop != nullptr ? std::optional(loop->corners) : std::nullopt;
}

Perimeter::Perimeter(const Site& site, const Polygon& outline)
    : corners(outline), bounds(Box::around(outline)) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        if (isConcaveAt(corners, i)) {
            notches.push_back(corners[i]);
        }
    }
    const std::optional<Footprint>& footprint = site.footprint;
    const Polygon& points = footprint ? footprint->corners : corners;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Box side = sideBoxOf(points, i);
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

void Perimeter::addCourt(std::span<const Point> court) {
    for (std::size_t i = 0; i < court.size(); ++i) {
        litSides.push_back(courtSides.emplace_back(sideBoxOf(court, i)));
    }
}

void Perimeter::dropCourts() {
    litSides.resize(litSides.size() - courtSides.size());
    courtSides.clear();
}

} // namespace rectiplan

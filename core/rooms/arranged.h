// Turns the shapes of a rooms plan's rooms into a floorplan of walls, so that later stages need not know
// which kind of plan it came from.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

/// What the program has chosen for a plan that leaves its doors open.
struct ChosenDoors {
    SpecIndex entrance{};
    std::optional<Point> wayIn{};
    std::vector<std::pair<SpecIndex, SpecIndex>> doors{};
};

/// Tile i becomes face spec i. The plan's rooms come first, then its courtyards, and then any corridors;
/// together they must be a whole cover. Each adjacency becomes a door, and each room that is no rectangle
/// gets a remark. O(n log n).
Floorplan floorplanOfRooms(const RoomsPlan& plan, std::span<const Polygon> tiles, Measure measure,
                           const ChosenDoors& chosen = {});

/// The arrangement to save, from a floorplan on the grid and the one with lengths that was made from it. O(n
/// log n).
Arrangement arrangementOf(const Floorplan& grid, const Floorplan& drawn);

/// The order of corners that a dual of the plan must have: a rectangle, if the plan leaves that free.
inline Outline outlineFor(const RoomsPlan& plan) {
    const Outline turns = Site{plan.settings.site.outline, {}}.turns();
    return concaveCornersOf(turns) ? turns : Shape::Rectangle;
}

} // namespace rectiplan

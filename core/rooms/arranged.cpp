#include "core/rooms/arranged.h"

#include "core/base/control.h"
#include "core/base/interruptible.h"
#include "core/drawing/layout/tiling.h"
#include "core/edit/colours.h"
#include "core/geometry/predicates.h"
#include "core/rooms/bend_remarks.h"

namespace rectiplan {
namespace {

std::vector<Door> doorsFor(const RoomsPlan& plan) {
    // Ties in the sizer go by the order of the doors, and a saved arrangement must not depend on any list's.
    const bool sorted = std::holds_alternative<Arrangement>(plan.choice);
    std::vector<Door> doors;
    doors.reserve(plan.edges.size());
    for (const auto [from, to, chosen] : plan.edges) {
        doors.push_back(sorted && plan.id(to) < plan.id(from) ? Door{plan.id(to), plan.id(from)}
                                                              : Door{plan.id(from), plan.id(to)});
    }
    if (sorted) {
        std::ranges::sort(doors, interruptible(std::less()));
    }
    return doors;
}

Polygon savedShapeOf(const Floorplan& floorplan, SpecIndex room) {
    Polygon corners = floorplan.cornersOf(floorplan.graph->faceOf(room));
    std::ranges::rotate(corners, std::ranges::min_element(corners, sweepsBefore));
    return corners;
}

} // namespace

Floorplan floorplanOfRooms(const RoomsPlan& plan, std::span<const Polygon> tiles, Measure measure) {
    WallsPlan walls = wallsOfTiles(tiles);
    walls.settings.unit = plan.settings.unit;
    walls.settings.sizes = plan.settings.sizes;
    walls.settings.construction = plan.settings.construction;
    walls.settings.openings = plan.settings.openings;
    walls.settings.site.footprint = plan.settings.site.footprint;
    if (std::holds_alternative<Loop>(plan.settings.site.outline)) {
        walls.settings.site.outline = plan.settings.site.outline;
    }
    const auto colours = bubbleColours(plan);
    for (const VertexIndex room : plan.vertices.indices()) {
        FaceSpec& spec = walls.faces[SpecIndex(room.value())];
        spec.id = plan.id(room);
        spec.isOfRoomsPlan = true;
        spec.room = plan.rooms[room];
        spec.room.colour = colours[room];
    }
    checkpoint();
    walls.doors = doorsFor(plan);
    Floorplan floorplan = floorplanOfTiles(std::move(walls), measure);
    floorplan.remarks = bendRemarks(floorplan);
    return floorplan;
}

Arrangement arrangementOf(const Floorplan& grid, const Floorplan& drawn) {
    const bool hasLengths = drawn.measure != Measure::Grid;
    Arrangement arrangement{{}, hasLengths ? drawn.plan().settings.sizes : PlanSizes()};
    for (const SpecIndex s : grid.plan().faces.indices()) {
        ArrangedRoom room{grid.plan().faces[s].id, savedShapeOf(grid, s)};
        if (hasLengths) {
            room.drawn = savedShapeOf(drawn, s);
            room.drawnFor = drawn.plan().faces[s].room.sizes;
        }
        arrangement.rooms.push_back(std::move(room));
    }
    std::ranges::sort(arrangement.rooms, {}, &ArrangedRoom::id);
    return arrangement;
}

} // namespace rectiplan

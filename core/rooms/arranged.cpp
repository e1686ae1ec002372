#include "core/rooms/arranged.h"

#include "core/base/numbers.h"
#include "core/edit/colours.h"
#include "core/layout/tiling.h"
#include "core/plane/predicates.h"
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
        std::ranges::sort(doors);
    }
    return doors;
}

Polygon savedShapeOf(const Floorplan& floorplan, SpecIndex room) {
    Polygon corners = floorplan.cornersOf(floorplan.graph->faceOf(room));
    std::ranges::rotate(corners, std::ranges::min_element(corners, sweepsBefore));
    return corners;
}

/// Fowler, Noll and Vo's hash 1a.
std::uint64_t hashOf(std::string_view text) {
    std::uint64_t hash = 0xCBF29CE484222325U;
    for (const char c : text) {
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
    }
    return hash;
}

std::string pointsText(std::span<const Point> points) {
    std::string text;
    for (const Point p : points) {
        text += ' ' + numberText(p.x) + ' ' + numberText(p.y);
    }
    return text;
}

} // namespace

Floorplan floorplanOfRooms(const RoomsPlan& plan, std::span<const Polygon> tiles, Measure measure) {
    WallsPlan walls = wallsOfTiles(tiles);
    walls.settings.unit = plan.settings.unit;
    walls.settings.sizes = plan.settings.sizes;
    walls.settings.footprint = plan.settings.footprint;
    if (std::holds_alternative<Loop>(plan.settings.outline)) {
        walls.settings.outline = plan.settings.outline;
    }
    const auto colours = bubbleColours(plan);
    for (const VertexIndex room : plan.vertices.indices()) {
        FaceSpec& spec = walls.faces[SpecIndex(room.value())];
        spec.id = plan.id(room);
        spec.room = plan.rooms[room];
        spec.room.colour = colours[room];
    }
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

std::string digestOfWishes(const RoomsPlan& plan) {
    if (!plan.hasWishes()) {
        return {};
    }
    // A sum does not depend on the order of the lists.
    std::uint64_t sum = 0;
    for (const VertexIndex v : plan.vertices.indices()) {
        const RoomWishes& wishes = plan.rooms[v].wishes;
        std::string text = plan.id(v) + ' ' + numberText(plan.rooms[v].sizes.minSide.value_or(0));
        for (const WishField& field : wishFields) {
            text += field.textOf(wishes).empty() ? "" : ' ' + std::string(field.key) + field.textOf(wishes);
        }
        sum += hashOf(plan.looseOrder && plan.vertices[v].placed
                          ? text + pointsText(std::array{plan.position(v)})
                          : text);
    }
    for (const auto [from, to, tie] : plan.pairWishes) {
        sum += hashOf(std::string(nameOf(tie)) + std::min(plan.id(from), plan.id(to)) + ' ' +
                      std::max(plan.id(from), plan.id(to)));
    }
    if (const auto& footprint = plan.settings.footprint) {
        sum += hashOf(pointsText(footprint->corners));
        for (const int side : footprint->blind) {
            sum += hashOf("blind" + std::to_string(side));
        }
        for (const int side : footprint->entrance) {
            sum += hashOf("entrance" + std::to_string(side));
        }
    } else if (const auto* loop = std::get_if<Loop>(&plan.settings.outline)) {
        sum += hashOf(pointsText(loop->corners));
    }
    return std::to_string(sum);
}

} // namespace rectiplan

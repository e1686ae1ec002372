#include "core/io/graphs/tiled_rooms.h"

#include "core/base/numbers.h"
#include "core/drawing/layout/annotations.h"
#include "core/drawing/layout/tiling.h"

namespace rectiplan {
namespace {

Arrangement arrangementOfTiles(const RoomsPlan& plan, const std::vector<Polygon>& tiles,
                               std::optional<Point> origin) {
    const std::vector<Polygon> grid = onIntegers(tiles);
    Arrangement arrangement{{}, plan.settings.sizes, digestOfWishes(plan)};
    for (const VertexIndex v : plan.rooms.indices()) {
        Polygon drawn = origin ? tiles[v.value()] : Polygon();
        for (Point& p : drawn) {
            p = {tidied(p.x - origin->x), tidied(p.y - origin->y)};
        }
        // The shift can round a very thin room away; then the sizer finds the lengths.
        arrangement.rooms.push_back(
            {plan.id(v), grid[v.value()], isRectilinear(drawn) ? drawn : Polygon(), plan.rooms[v].sizes});
    }
    return arrangement;
}

TilePairs specsThatTouch(const PlaneGraph& plane) {
    const Embedding& embedding = plane.embedding;
    TilePairs pairs;
    for (const EdgeIndex e : embedding.edges()) {
        const SpecIndex left = plane.specs[embedding.face(embedding.forward(e))];
        const SpecIndex right = plane.specs[embedding.faceAcross(embedding.forward(e))];
        if (left.valid() && right.valid()) {
            pairs.emplace_back(left.value(), right.value());
        }
    }
    return pairs;
}

} // namespace

RoomsPlan roomsOfWalls(const WallsPlan& walls, const std::function<void(GraphBuilder&)>& wishes) {
    const PlaneGraph plane(std::make_shared<const WallsPlan>(walls));
    const Embedding& embedding = plane.embedding;
    GraphBuilder graph;
    graph.settings() = walls.settings;
    graph.settings().bends.reset();
    graph.settings().scale.reset();
    std::vector<Polygon> tiles;
    for (const SpecIndex s : walls.faces.indices()) {
        const VertexIndex v = graph.node(walls.faces[s].id);
        graph.setPosition(
            v, labelBoxOf(tiles.emplace_back(withoutStraights(polygonOf(walls, embedding, plane.faceOf(s)))))
                   .centre());
        graph.room(v) = walls.faces[s].room;
    }
    for (const Door& door : walls.doors) {
        graph.addEdgeBetween(door.from, door.to);
    }
    for (const auto& [a, b] : walls.doors.empty() ? specsThatTouch(plane) : TilePairs()) {
        graph.addEdge(VertexIndex(a), VertexIndex(b));
    }
    if (wishes) {
        wishes(graph);
    }
    Notes none;
    auto plan = std::get<RoomsPlan>(std::move(graph).finish(PlanKind::Rooms, none).content);
    arrangeAsTiles(plan, tiles, plan.settings.site.footprint ? Point{} : walls.bounds().low);
    return plan;
}

TilePairs tilesThatTouch(std::span<const Polygon> tiles) {
    return specsThatTouch(PlaneGraph(std::make_shared<const WallsPlan>(wallsOfTiles(tiles))));
}

void arrangeAsTiles(RoomsPlan& plan, const std::vector<Polygon>& tiles, std::optional<Point> origin) {
    if (std::ranges::all_of(tiles, isRectilinear) && coverOf(tiles) != Cover::Overlapping) {
        if (!plan.settings.site.footprint && coverOf(tiles) == Cover::Whole) {
            const Outline outline =
                outlineOf(outerPolygonOf(floorplanOfTiles(wallsOfTiles(tiles), Measure::Real)));
            plan.settings.site.outline = outline == Outline(Shape::Rectangle) ? AnyOutline{} : outline;
        }
        plan.choice = arrangementOfTiles(plan, tiles, origin);
    }
}

} // namespace rectiplan

#include "core/drawing/layout/tiling.h"

#include "core/base/control.h"
#include "core/base/interruptible.h"
#include "core/drawing/plane/blocks.h"
#include "core/drawing/plane/crossings.h"
#include "core/geometry/predicates.h"

namespace rectiplan {

WallsPlan wallsOfTiles(std::span<const Polygon> tiles) {
    std::vector<Point> points;
    for (const Polygon& tile : tiles) {
        points.insert(points.end(), tile.begin(), tile.end());
    }
    sortUnique(points, interruptible(sweepsBefore));
    WallsPlan plan;
    plan.vertices.reserve(points.size());
    for (const Point p : points) {
        checkpoint();
        plan.vertices.add({std::string(1, 'v').append(std::to_string(plan.vertices.size() + 1)), p});
    }
    const auto vertexAt = [&](Point p) {
        return VertexIndex(
            static_cast<std::size_t>(std::ranges::lower_bound(points, p, sweepsBefore) - points.begin()));
    };

    // Vertices are numbered by x and then y, so the next one to the north has the next index. The next one to
    // the east follows in the order by rows.
    std::vector<VertexIndex> byRow = listOf(plan.vertices.indices());
    std::ranges::stable_sort(byRow, interruptible(std::less()),
                             [&](VertexIndex v) { return plan.position(v).y; });
    IndexedVector<VertexIndex, VertexIndex> eastOf(points.size());
    for (std::size_t i = 1; i < byRow.size(); ++i) {
        eastOf[byRow[i - 1]] = byRow[i];
    }
    PerAxis<IndexedVector<VertexIndex, bool>> hasWall;
    hasWall.x.resize(points.size());
    hasWall.y.resize(points.size());
    for (const Polygon& tile : tiles) {
        checkpoint();
        for (std::size_t i = 0; i < tile.size(); ++i) {
            const VertexIndex from = vertexAt(tile[i]);
            const VertexIndex to = vertexAt(tile[(i + 1) % tile.size()]);
            const Axis axis = plan.position(from).y == plan.position(to).y ? Axis::X : Axis::Y;
            WallSide wall{{}, std::min(from, to)};
            while (wall.to != std::max(from, to)) {
                wall = {wall.to, axis == Axis::X ? eastOf[wall.to] : wall.to.next()};
                if (!hasWall[axis][wall.from]) {
                    hasWall[axis][wall.from] = true;
                    plan.edges.add({wall.from, wall.to});
                }
            }
            if (i == 0) {
                plan.faces.add({from < to ? wall : WallSide{wall.to, wall.from}});
            }
        }
    }
    return plan;
}

Cover coverOf(std::span<const Polygon> tiles) {
    const auto walls = std::make_shared<const WallsPlan>(wallsOfTiles(tiles));
    const PlaneGraph graph(walls);
    const auto isOneFace = [&](SpecIndex s) {
        checkpoint();
        const Polygon face = polygonOf(*walls, graph.embedding, graph.faceOf(s));
        return graph.specs[graph.faceOf(s)] == s && Box::around(face) == Box::around(tiles[s.value()]) &&
               std::abs(signedArea(face) / signedArea(tiles[s.value()]) - 1) < 1e-9;
    };
    if (!isPlane(*walls, graph.embedding) || !std::ranges::all_of(walls->faces.indices(), isOneFace)) {
        return Cover::Overlapping;
    }
    return isClosed(graph.embedding) && graph.embedding.roomCount() == tiles.size() ? Cover::Whole
                                                                                    : Cover::Gappy;
}

Floorplan floorplanOfTiles(WallsPlan walls, Measure measure) {
    const auto plan = std::make_shared<WallsPlan>(std::move(walls));
    Floorplan floorplan{std::make_shared<const PlaneGraph>(plan), {}, {}, {}, measure, Origin::Rooms};

    const Embedding& embedding = floorplan.embedding();
    floorplan.positions = plan->positions();
    for (const DartIndex d : embedding.darts()) {
        floorplan.headings.add(
            nearestHeading(plan->position(embedding.head(d)) - plan->position(embedding.tail(d))));
    }
    floorplan.labeling = labelingWith(embedding, floorplan.headings);
    for (const DartIndex d : embedding.darts()) {
        if (floorplan.labeling[d] == 3 && embedding.isRoom(embedding.face(d))) {
            plan->faces[floorplan.graph->specs[embedding.face(d)]].setMark(embedding.tail(d),
                                                                           Corner::Concave);
        }
    }
    return floorplan;
}

std::vector<Polygon> tilesOf(const Floorplan& floorplan) {
    return transformed(floorplan.plan().faces.indices(),
                       [&](SpecIndex room) { return floorplan.cornersOf(floorplan.graph->faceOf(room)); });
}

Polygon outerPolygonOf(const Floorplan& floorplan) {
    Polygon outline = floorplan.cornersOf(floorplan.embedding().outer());
    std::ranges::reverse(outline);
    return outline;
}

std::vector<Polygon> onIntegers(std::vector<Polygon> tiles) {
    for (const Axis axis : bothAxes) {
        std::vector<double> lines;
        for (const Polygon& tile : tiles) {
            std::ranges::transform(tile, std::back_inserter(lines), [=](Point p) { return along(axis, p); });
        }
        sortUnique(lines, interruptible(std::less()));
        for (Polygon& tile : tiles) {
            for (Point& p : tile) {
                along(axis, &p) =
                    static_cast<double>(std::ranges::lower_bound(lines, along(axis, p)) - lines.begin());
            }
        }
    }
    return tiles;
}

Floorplan withWallsRebuilt(const Floorplan& slid) {
    const WallsPlan& before = slid.plan();
    WallsPlan walls = wallsOfTiles(tilesOf(slid));
    walls.settings = before.settings;
    walls.doors = before.doors;
    for (const SpecIndex room : before.faces.indices()) {
        checkpoint();
        walls.faces[room].room = before.faces[room].room;
        walls.faces[room].id = before.faces[room].id;
        walls.faces[room].isOfRoomsPlan = before.faces[room].isOfRoomsPlan;
        walls.faces[room].role = before.faces[room].role;
    }
    Floorplan rebuilt = floorplanOfTiles(std::move(walls), slid.measure);
    rebuilt.remarks = slid.remarks;
    rebuilt.edition = slid.edition;
    rebuilt.areaScale = slid.areaScale;
    rebuilt.sizingWasCutShort = slid.sizingWasCutShort;
    return rebuilt;
}

} // namespace rectiplan

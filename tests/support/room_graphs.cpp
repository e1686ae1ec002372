#include "tests/support/room_graphs.h"

#include "core/edit/details.h"
#include "core/edit/walls.h"
#include "core/solve/solve.h"

#include <map>

namespace rectiplan::testing {
namespace {

/// The tile of each room of `wallsOf(tiles)`.
IndexedVector<FaceIndex, std::size_t> tilesOfFaces(const WallsPlan& walls, const Embedding& embedding,
                                                   std::span<const Box> tiles) {
    std::map<std::pair<double, double>, std::size_t> byCorner;
    for (const Box& tile : tiles) {
        byCorner.emplace(std::pair(tile.low.x, tile.low.y), byCorner.size());
    }
    IndexedVector<FaceIndex, std::size_t> result;
    for (const FaceIndex f : embedding.faces()) {
        const Point low = Box::around(polygonOf(walls, embedding, f)).low;
        result.add(embedding.isRoom(f) ? byCorner.at({low.x, low.y}) : tiles.size());
    }
    return result;
}

} // namespace

RoomsPlan roomsFrom(const Graph& graph) {
    return {{graph, {}}, IndexedVector<VertexIndex, RoomInfo>(graph.vertices.size()), {}};
}

RoomsPlan roomsOf(std::span<const Box> tiles, double kept, Random& random) {
    std::vector<Box> order(tiles.begin(), tiles.end());
    random.shuffle(order);
    const WallsPlan walls = wallsOf(order);
    const Embedding embedding(walls);
    const auto tileOf = tilesOfFaces(walls, embedding, order);
    PlanEditor editor{WallsPlan()};
    for (const Box& tile : order) {
        editor.addVertex(tile.centre());
    }
    for (const DartIndex d : embedding.darts()) {
        const std::size_t left = tileOf[embedding.face(d)];
        const std::size_t right = tileOf[embedding.face(embedding.twin(d))];
        if (left < right && right < order.size() && random.chance(kept)) {
            editor.addEdge(VertexIndex(left), VertexIndex(right));
        }
    }
    return roomsFrom(std::move(editor).finish());
}

RoomsPlan planarRooms(std::size_t count, double kept, Random& random) {
    PlanEditor editor{WallsPlan()};
    std::vector<Edge> pairs;
    for (std::size_t i = 0; i < count; ++i) {
        const VertexIndex v = editor.addVertex({random.real(0, 100), random.real(0, 100)});
        for (std::size_t j = 0; j < i; ++j) {
            pairs.push_back({VertexIndex(j), v});
        }
    }
    random.shuffle(pairs);
    if (random.chance(0.5)) {
        std::ranges::sort(pairs, {}, [&](const Edge& pair) {
            return distance(editor.position(pair.from), editor.position(pair.to));
        });
    }
    for (const Edge& pair : pairs) {
        if (!isBlocked(editor, editor.position(pair.from), editor.position(pair.to))) {
            editor.addEdge(pair.from, pair.to);
        }
    }
    for (const EdgeIndex e : editor.plan().edges.indices()) {
        if (!random.chance(kept)) {
            editor.removeEdge(e);
        }
    }
    return roomsFrom(std::move(editor).finish());
}

void forgetPositions(Graph& plan) {
    for (Vertex& vertex : plan.vertices) {
        vertex.position = {};
        vertex.placed = false;
    }
}

std::vector<Box> withRandomSizes(std::vector<Box> tiles, Random& random) {
    double area = 0;
    for (const Axis axis : bothAxes) {
        std::map<double, double> moved;
        for (const Box& tile : tiles) {
            moved[along(axis, tile.low)] = moved[along(axis, tile.high)] = 0;
        }
        for (auto line = std::next(moved.begin()); line != moved.end(); ++line) {
            line->second =
                std::prev(line)->second + (line->first - std::prev(line)->first) * random.real(0.4, 2);
        }
        for (Box& tile : tiles) {
            along(axis, &tile.low) = moved[along(axis, tile.low)];
            along(axis, &tile.high) = moved[along(axis, tile.high)];
            area += axis == Axis::Y ? tile.width() * tile.height() : 0;
        }
    }
    const double scale = 4 / std::sqrt(area / static_cast<double>(tiles.size()));
    for (Box& tile : tiles) {
        tile = {tile.low * scale, tile.high * scale};
    }
    return tiles;
}

WallsPlan sizedWallsOf(std::span<const Box> tiles, Random& random) {
    WallsPlan plan = wallsOf(tiles);
    markAsDrawn(plan, 1, random);
    const Positions grid = solve(plan).floorplan()->positions;
    const Embedding embedding(plan);
    const auto tileOf = tilesOfFaces(plan, embedding, tiles);
    RoomDetails details(plan, embedding);
    for (const FaceIndex f : embedding.faces()) {
        if (embedding.isRoom(f)) {
            const Box& tile = tiles[tileOf[f]];
            details[f].room.sizes = {.area = tile.width() * tile.height(),
                                     .minWidth = tile.width() * random.real(0.3, 1),
                                     .minHeight = tile.height() * random.real(0.3, 1)};
        }
    }
    for (const VertexIndex v : plan.vertices.indices()) {
        plan.vertices[v].position = grid[v];
    }
    return plan;
}

} // namespace rectiplan::testing

#include "core/io/chips/flp.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/graphs/graph_builder.h"
#include "core/io/tables/table.h"
#include "core/layout/tiling.h"

#include <map>
#include <set>

namespace rectiplan {
namespace {

struct Block {
    std::string name;
    std::string place;
    Box box;
    RoomSizes sizes;
};

std::vector<Block> blocksIn(std::string_view text) {
    std::string spaced(text);
    std::ranges::replace(spaced, ' ', '\t');
    std::vector<Block> blocks;
    std::set<std::string> names;
    for (TableRow& row : parseTable(spaced, '\t').rows) {
        std::erase(row.cells, "");
        atPlace([&] { return row.place(); },
                [&] {
                    if (row.cells.size() < 5) {
                        throw InputError("a block needs a name, a width, a height, a left x and a bottom y.");
                    }
                    const Point size{readCoordinate(row[1]), readCoordinate(row[2])};
                    const Point low{readCoordinate(row[3]), readCoordinate(row[4])};
                    if (size.x < 1e-12 || size.y < 1e-12) {
                        throw InputError("a block's width and height must be positive.");
                    }
                    if (!names.insert(row.cells[0]).second) {
                        throw InputError("the name " + inQuotes(row[0]) + " is used twice.");
                    }
                    const RoomSizes sizes{
                        .area = tidied(size.x * size.y), .preferredWidth = size.x, .preferredHeight = size.y};
                    blocks.push_back({row.cells[0], row.place(), {low, low + size}, sizes});
                });
    }
    if (blocks.empty()) {
        throw InputError("The file holds no blocks.");
    }
    return blocks;
}

void snapEdges(std::vector<Block>& blocks) {
    double tolerance = 1.001e-6;
    for (const Block& block : blocks) {
        tolerance = std::min({tolerance, block.box.width() / 10, block.box.height() / 10});
    }
    for (const Axis axis : bothAxes) {
        std::vector<double*> edges;
        for (Block& block : blocks) {
            edges.insert(edges.end(), {&along(axis, &block.box.low), &along(axis, &block.box.high)});
        }
        std::ranges::sort(edges, {}, [](const double* edge) { return *edge; });
        double line = -std::numeric_limits<double>::infinity();
        for (double* edge : edges) {
            line = *edge - line > tolerance ? tidied(*edge) : line;
            *edge = line;
        }
    }
}

void checkApart(std::vector<Block> blocks) {
    std::ranges::stable_sort(blocks, {}, [](const Block& block) { return block.box.low.x; });
    for (auto a = blocks.begin(); a != blocks.end(); ++a) {
        if (a->box.width() <= 0 || a->box.height() <= 0) {
            throw InputError(a->place + ": the block is too small for its distance from the origin.");
        }
        for (auto b = std::next(a); b != blocks.end() && b->box.low.x < a->box.high.x; ++b) {
            if (b->box.low.y < a->box.high.y && a->box.low.y < b->box.high.y) {
                throw InputError(b->place + ": the block " + inQuotes(b->name) + " overlaps " +
                                 inQuotes(a->name) + ".");
            }
        }
    }
}

std::vector<double> linesOf(const WallsPlan& walls, Axis axis) {
    std::set<double> lines;
    for (const Vertex& vertex : walls.vertices) {
        lines.insert(along(axis, vertex.position));
    }
    return {lines.begin(), lines.end()};
}

/// With each coordinate replaced by its rank among the `lines`.
Polygon onGrid(Polygon tile, const PerAxis<std::vector<double>>& lines) {
    for (Point& p : tile) {
        for (const Axis axis : bothAxes) {
            along(axis, &p) = static_cast<double>(std::ranges::lower_bound(lines[axis], along(axis, p)) -
                                                  lines[axis].begin());
        }
    }
    return tile;
}

RoomsPlan asRooms(const std::vector<Block>& blocks, std::span<const Polygon> tiles, const WallsPlan& walls) {
    GraphBuilder graph;
    for (const Block& block : blocks) {
        const VertexIndex v = graph.node(block.name);
        graph.setPosition(v, block.box.centre());
        graph.room(v).sizes = block.sizes;
    }
    const Embedding embedding(walls);
    const auto specs = specsOfRooms(walls, embedding);

    for (const EdgeIndex e : embedding.edges()) {
        const SpecIndex left = specs[embedding.face(embedding.forward(e))];
        const SpecIndex right = specs[embedding.face(embedding.twin(embedding.forward(e)))];
        if (left.valid() && right.valid()) {
            graph.addEdge(VertexIndex(left.value()), VertexIndex(right.value()));
        }
    }
    Notes none;
    auto plan = std::get<RoomsPlan>(std::move(graph).finish(PlanKind::Rooms, none).content);
    Arrangement& arrangement = plan.choice.emplace<Arrangement>();
    const PerAxis<std::vector<double>> lines{linesOf(walls, Axis::X), linesOf(walls, Axis::Y)};
    const Point origin = walls.bounds().low;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        Polygon drawn = tiles[i];
        for (Point& p : drawn) {
            p = {tidied(p.x - origin.x), tidied(p.y - origin.y)};
        }
        // The shift can round a very thin block away; then the sizer finds the lengths.
        arrangement.rooms.push_back({blocks[i].name, onGrid(tiles[i], lines),
                                     isRectilinear(drawn) ? drawn : Polygon(), blocks[i].sizes});
    }
    return plan;
}

} // namespace

Plan readFlp(std::string_view text, PlanKind kind) {
    std::vector<Block> blocks = blocksIn(text);
    snapEdges(blocks);
    checkApart(blocks);
    std::vector<Polygon> tiles;
    for (const Block& block : blocks) {
        const auto [low, high] = block.box;
        tiles.push_back({low, {high.x, low.y}, high, {low.x, high.y}});
    }
    WallsPlan walls = wallsOfTiles(tiles);
    if (kind == PlanKind::Rooms) {
        return asRooms(blocks, tiles, walls);
    }
    for (const SpecIndex s : walls.faces.indices()) {
        walls.faces[s].room = {.name = blocks[s.value()].name, .sizes = blocks[s.value()].sizes};
    }
    return walls;
}

std::string writeFlp(const Floorplan& floorplan) {
    std::string text = "# name\twidth\theight\tleft x\tbottom y, in metres\n";
    std::set<std::string> taken;
    for (const FaceIndex f : floorplan.graph->roomsInOrder()) {
        const std::string title = floorplan.graph->titleOf(f);
        if (floorplan.graph->roomOf(f).open) {
            continue;
        }
        if (floorplan.cornersOf(f).size() != 4) {
            throw InputError((title.empty() ? "A room" : inQuotes(title)) +
                             " is no rectangle, and a .flp file holds only rectangles.");
        }
        std::string stem = title.empty() ? "block" : title;
        std::ranges::replace_if(
            stem, [](char c) { return static_cast<unsigned char>(c) <= ' ' || c == '#' || c == '"'; }, '_');
        std::string name = stem;
        for (std::size_t number = taken.size() + 1; !taken.insert(name).second; ++number) {
            name = stem + "_" + std::to_string(number);
        }
        text += name;
        const Box box = Box::around(floorplan.cornersOf(f));
        for (const double size : {box.width(), box.height(), box.low.x, box.low.y}) {
            appendNumber(text += '\t', tidied(size * metresIn(floorplan.plan().unit())));
        }
        text += '\n';
    }
    return text;
}

} // namespace rectiplan

#include "tests/support/plans.h"

#include "core/edit/details.h"
#include "core/edit/plan_editor.h"
#include "core/model/lookup.h"
#include "core/solve/solve.h"

#include <map>
#include <set>
#include <sstream>

namespace rectiplan::testing {
namespace {

bool isSound(const WallsPlan& plan) {
    return embed(std::make_shared<const WallsPlan>(plan), Scope::WholePlan).walls() != nullptr;
}

WallsPlan mutated(const WallsPlan& plan, Random& random) {
    PlanEditor editor(plan);
    const EdgeIndex e = random.pick(plan.edges.indices());
    const VertexIndex v = random.pick(plan.vertices.indices());
    switch (random.below(5)) {
    case 0:
    case 1:
        editor.splitEdge(e, plan.boxOf(e).centre());
        break;
    case 2:
        editor.removeEdge(e);
        break;
    case 3:
        editor.dissolveVertex(v);
        break;
    default:
        editor.addEdge(v, random.pick(plan.vertices.indices()));
    }
    return std::move(editor).finish();
}

/// Rooms that stay convex cannot overlap.
bool staysPlane(const WallsPlan& plan, const Embedding& embedding, VertexIndex v, Point p) {
    const auto at = [&](VertexIndex w) { return w == v ? p : plan.position(w); };
    for (const DartIndex d : embedding.around(v)) {
        for (const DartIndex side : embedding.boundary(embedding.face(d))) {
            const Point corner = at(embedding.head(side));
            const Point in = corner - at(embedding.tail(side));
            const Point out = at(embedding.head(embedding.nextInFace(side))) - corner;
            if (cross(in, out) < -1e-9 * length(in) * length(out) || length(in) == 0) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

VertexIndex findVertex(const Graph& graph, std::string_view id) {
    const auto found =
        std::ranges::find(graph.vertices.indices(), id, [&](VertexIndex v) { return graph.id(v); });
    return found == graph.vertices.indices().end() ? VertexIndex() : *found;
}

EdgeIndex findEdge(const Graph& graph, VertexIndex a, VertexIndex b) {
    return EdgeLookup(graph).find(a, b);
}

WallsPlan planFrom(const std::string& vertices, const std::string& walls) {
    WallsPlan plan;
    std::istringstream list(vertices);
    for (std::string entry; std::getline(list, entry, ',');) {
        Vertex vertex;
        std::string mark;
        std::istringstream(entry) >> vertex.id >> vertex.position.x >> vertex.position.y >> mark;
        vertex.mark = cornerNamed(mark);
        plan.vertices.add(vertex);
    }
    std::istringstream paths(walls);
    for (std::string path; paths >> path;) {
        std::istringstream ids(path);
        VertexIndex previous;
        for (std::string id; std::getline(ids, id, '-'); previous = findVertex(plan, id)) {
            if (previous.valid()) {
                plan.edges.add({previous, findVertex(plan, id)});
            }
        }
    }
    return plan;
}

Mask maskNamed(std::string_view name) {
    static const std::map<std::string_view, Mask> masks{
        {"rectangle", {"#"}},
        {"L", {"#.", "##"}},
        {"T", {".#.", "###"}},
        {"U", {"#.#", "###"}},
        {"Z", {".##", "##."}},
        {"staircase", {"..#", ".##", "###"}},
        {"comb", {"#####", "#.#.#"}},
        {"hook", {"####", "#..#", "#.##", "#..."}},
        {"spiral", {"########", "#......#", "#.####.#", "#.#..#.#", "#.#....#", "#.######"}}};
    return masks.at(name);
}

std::vector<Box> gridTiling(const Mask& mask, int scale, Random& random) {
    const auto factor = static_cast<std::size_t>(scale);
    const std::size_t width = mask.front().size() * factor;
    const std::size_t height = mask.size() * factor;
    std::vector<bool> taken(width * height);
    const auto isFree = [&](std::size_t x, std::size_t y) {
        return x < width && y < height && !taken[y * width + x] &&
               mask[mask.size() - 1 - y / factor][x / factor] == '#';
    };
    std::vector<Box> tiles;
    for (std::size_t cell = 0; cell < taken.size(); ++cell) {
        const std::size_t x = cell % width;
        const std::size_t y = cell / width;
        while (isFree(x, y)) {
            const std::size_t w = 1 + random.below(3);
            const std::size_t h = 1 + random.below(3);
            std::size_t fitting = 0;
            while (fitting < w * h && isFree(x + fitting % w, y + fitting / w)) {
                ++fitting;
            }
            if (fitting == w * h) {
                for (std::size_t i = 0; i < fitting; ++i) {
                    taken[cell + i % w + i / w * width] = true;
                }
                const Point low{static_cast<double>(x), static_cast<double>(y)};
                tiles.push_back({low, low + Point{static_cast<double>(w), static_cast<double>(h)}});
            }
        }
    }
    return tiles;
}

std::vector<Box> cubicTiling(std::size_t count, Random& random) {
    const auto smaller = [](const Box& a, const Box& b) {
        return a.width() * a.height() < b.width() * b.height();
    };
    const double side = std::sqrt(static_cast<double>(count));
    std::vector<Box> tiles{{{0, 0}, {side, side}}};
    while (tiles.size() < count) {
        std::ranges::pop_heap(tiles, smaller);
        const Box box = tiles.back();
        tiles.pop_back();
        const auto inside = [&](double from, double to) {
            return Point{box.low.x + box.width() * random.real(from, to),
                         box.low.y + box.height() * random.real(from, to)};
        };
        const Point a = inside(0.27, 0.45);
        const Point b = inside(0.55, 0.73);
        const Point cut = random.chance(0.5) ? a : b;
        std::vector<Box> parts{{box.low, {box.high.x, cut.y}}, {{box.low.x, cut.y}, box.high}};
        if (random.chance(0.2) && tiles.size() + 5 <= count) {
            parts = {{a, b},
                     {box.low, {b.x, a.y}},
                     {{b.x, box.low.y}, {box.high.x, b.y}},
                     {{a.x, b.y}, box.high},
                     {{box.low.x, a.y}, {a.x, box.high.y}}};
        } else if (box.width() > box.height()) {
            parts = {{box.low, {cut.x, box.high.y}}, {{cut.x, box.low.y}, box.high}};
        }
        for (const Box& part : parts) {
            tiles.push_back(part);
            std::ranges::push_heap(tiles, smaller);
        }
    }
    return tiles;
}

WallsPlan wallsOf(std::span<const Box> tiles) {
    using Key = std::pair<double, double>;
    std::map<Key, VertexIndex> byColumn;
    std::map<Key, VertexIndex> byRow;
    WallsPlan plan;
    for (const Box& tile : tiles) {
        for (const Point p : {tile.low, {tile.high.x, tile.low.y}, tile.high, {tile.low.x, tile.high.y}}) {
            if (VertexIndex& v = byColumn[{p.x, p.y}]; !v.valid()) {
                v = byRow[{p.y, p.x}] =
                    plan.vertices.add({std::string(1, 'v').append(std::to_string(byRow.size())), p});
            }
        }
    }
    std::set<std::pair<VertexIndex, VertexIndex>> known;
    const auto addSide = [&](const std::map<Key, VertexIndex>& line, Key from, Key to) {
        for (auto at = line.find(from); at->first != to; ++at) {
            if (known.emplace(at->second, std::next(at)->second).second) {
                plan.edges.add({at->second, std::next(at)->second});
            }
        }
    };
    for (const auto& [low, high] : tiles) {
        addSide(byColumn, {low.x, low.y}, {low.x, high.y});
        addSide(byColumn, {high.x, low.y}, {high.x, high.y});
        addSide(byRow, {low.y, low.x}, {low.y, high.x});
        addSide(byRow, {high.y, low.x}, {high.y, high.x});
    }
    return plan;
}

WallsPlan withRoomsMerged(WallsPlan plan, int count, Random& random) {
    plan.settings.bends = Bends::AsDrawn;
    for (; count > 0; --count) {
        PlanEditor editor(plan);
        editor.removeEdge(random.pick(plan.edges.indices()));
        if (WallsPlan merged = std::move(editor).finish(); isSound(merged)) {
            plan = std::move(merged);
        }
    }
    return plan;
}

Polygon polygonLike(const Mask& mask, Random& random) {
    const WallsPlan cells = wallsOf(gridTiling(mask, 1, random));
    const Embedding embedding(cells);
    Polygon polygon = withoutStraights(polygonOf(cells, embedding, embedding.outer()));
    std::ranges::reverse(polygon);
    for (double Point::* axis : {&Point::x, &Point::y}) {
        std::vector<double> stops{0};
        while (stops.size() <= mask.size() + mask.front().size()) {
            stops.push_back(stops.back() + random.between(3, 6));
        }
        for (Point& p : polygon) {
            p.*axis = stops.at(static_cast<std::size_t>(p.*axis));
        }
    }
    for (int turns = random.between(0, 3); turns > 0; --turns) {
        std::ranges::transform(polygon, polygon.begin(), leftNormal);
    }
    return polygon;
}

void markAsDrawn(WallsPlan& plan, double share, Random& random) {
    const Embedding embedding(plan);
    for (const DartIndex d : embedding.boundary(embedding.outer())) {
        const Point at = plan.position(embedding.tail(d));
        const double angle =
            quarterTurnsBetween(plan.position(embedding.head(d)) - at,
                                plan.position(embedding.head(embedding.counterclockwise(d))) - at);
        if (random.chance(share)) {
            plan.vertices[embedding.tail(d)].mark =
                cornerOf(static_cast<Label>(std::lround(angle)), Seen::FromOutside);
        }
    }
}

void shake(WallsPlan& plan, double amount, Random& random) {
    for (Vertex& vertex : plan.vertices) {
        vertex.position = vertex.position + Point{random.real(-amount, amount), random.real(-amount, amount)};
    }
}

void disguise(WallsPlan& plan, Random& random) {
    const Embedding embedding(plan);
    for (int round = 0; round < 30; ++round) {
        for (const VertexIndex v : embedding.vertices()) {
            if (embedding.outerAngle(v).valid()) {
                continue;
            }
            // Towards where the walls would meet at equal angles.
            Point pull;
            double shortest = std::numeric_limits<double>::infinity();
            for (const DartIndex d : embedding.around(v)) {
                const Point wall = plan.position(embedding.head(d)) - plan.position(v);
                pull = pull + wall * random.real(0.2, 1.8);
                shortest = std::min(shortest, length(wall));
            }
            const Point moved = plan.position(v) + unit(pull) * std::min(0.4 * shortest, length(pull) / 3);
            if (staysPlane(plan, embedding, v, moved)) {
                plan.vertices[v].position = moved;
            }
        }
    }
    for (Vertex& vertex : plan.vertices) {
        vertex.position = vertex.position + leftNormal(vertex.position);
    }
}

WallsPlan shuffled(const WallsPlan& plan, Random& random) {
    std::vector<VertexIndex> order(plan.vertices.indices().begin(), plan.vertices.indices().end());
    std::vector<Edge> edges(plan.edges.begin(), plan.edges.end());
    random.shuffle(order);
    random.shuffle(edges);
    WallsPlan result;
    result.settings = plan.settings;
    IndexedVector<VertexIndex, VertexIndex> renumbered(order.size());
    for (const VertexIndex v : order) {
        renumbered[v] = result.vertices.add(plan.vertices[v]);
    }
    for (const Edge& edge : edges) {
        result.edges.add({renumbered[edge.from], renumbered[edge.to]});
    }
    return result;
}

WallsPlan towers(std::size_t count, std::size_t floors) {
    std::vector<Box> tiles{{{-1, -1}, {2 * static_cast<double>(count), 0}}};
    for (std::size_t tower = 0; tower < count; ++tower) {
        for (std::size_t floor = 0; floor < floors; ++floor) {
            const Point low{2 * static_cast<double>(tower), static_cast<double>(floor)};
            tiles.push_back({low, low + Point{1, 1}});
        }
    }
    const WallsPlan plain = wallsOf(tiles);
    PlanEditor editor(plain);
    for (const EdgeIndex e : plain.edges.indices()) {
        if (const Box wall = plain.boxOf(e); wall.width() == 0 && std::fmod(wall.low.x, 2) == 0) {
            editor.splitEdge(e, wall.centre());
        }
    }
    WallsPlan plan = std::move(editor).finish();
    plan.settings.site.outline = Shape::Rectangle;
    return plan;
}

std::vector<VertexIndex> plantTriangle(WallsPlan& plan, VertexIndex v) {
    PlanEditor editor(plan);
    const std::vector<EdgeIndex> walls = editor.edgesAt(v);
    std::vector<VertexIndex> corners{v};
    const auto towards = [&](EdgeIndex e) { return plan.position(plan.edges[e].otherEnd(v)); };
    const std::size_t first = std::abs(cross(unit(towards(walls[0]) - plan.position(v)),
                                             unit(towards(walls[1]) - plan.position(v)))) > 0.5
                                  ? 1
                                  : 2;
    for (const EdgeIndex e : {walls[0], walls[first]}) {
        corners.push_back(editor.splitEdge(e, lerp(plan.position(v), towards(e), 0.2)));
    }
    editor.addEdge(corners[1], corners[2]);
    plan = std::move(editor).finish();
    return corners;
}

WallsPlan smallPlan(Random& random) {
    const std::vector<Mask> masks{
        {"##", "##"}, {"###", "###"}, {"#.", "##"}, {"#.#", "###"}, {"##.", "###", ".##"}};
    WallsPlan plan = wallsOf(random.chance(0.3) ? cubicTiling(1 + random.below(6), random)
                                                : gridTiling(random.pick(masks), 1, random));
    markAsDrawn(plan, random.pick(std::array{0.0, 0.0, 0.3, 1.0}), random);
    for (int left = random.between(0, 7); left > 0; --left) {
        if (WallsPlan changed = mutated(plan, random); isSound(changed)) {
            plan = std::move(changed);
        }
    }
    WallsPlan shaken = plan;
    shake(shaken, 0.3, random);
    plan = shuffled(isSound(shaken) ? shaken : plan, random);
    for (int left = random.between(-2, 2); left > 0; --left) {
        plan.vertices[random.pick(plan.vertices.indices())].mark = random.pick(allCorners);
    }
    return plan;
}

void bendSomeRooms(WallsPlan& plan, Random& random) {
    const Embedding embedding(plan);
    RoomDetails details(plan, embedding);
    for (int left = random.between(1, 2); left > 0; --left) {
        const DartIndex d = random.pick(embedding.darts());
        if (!embedding.isRoom(embedding.face(d))) {
            continue;
        }
        if (random.chance(0.5)) {
            details[embedding.face(d)].concave = random.between(0, 2);
        } else {
            details.setMark(d, random.pick(possibleMarks(embedding, d)));
        }
    }
}

WallsPlan messyPlan(Random& random) {
    PlanEditor editor{WallsPlan()};
    const int span = random.between(1, 6);
    const double step = random.pick(std::array{1.0, 0.1, 1e6});
    for (int left = random.between(0, 10); left > 0; --left) {
        editor.addVertex(Point{1.0 * random.between(0, span), 1.0 * random.between(0, span)} * step);
    }
    const auto vertices = editor.plan().vertices.indices();
    for (std::size_t left = random.below(2 * vertices.size() + 1); left > 0; --left) {
        const VertexIndex from = random.pick(vertices);
        editor.addEdge(from, random.pick(vertices));
    }
    return std::move(editor).finish();
}

} // namespace rectiplan::testing

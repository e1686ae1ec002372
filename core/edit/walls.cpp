#include "core/edit/walls.h"

#include "core/geometry/predicates.h"

namespace rectiplan {
namespace {

/// The index with the least `distanceOf`, if that is within reach.
template <class I, class DistanceOf>
I nearest(const PlanEditor& editor, IndexRange<I> indices, double reach, const DistanceOf& distanceOf) {
    I best;
    for (const I i : indices) {
        if (const double d = distanceOf(i); d <= reach && editor.exists(i)) {
            reach = d;
            best = i;
        }
    }
    return best;
}

void dissolveIfUseless(PlanEditor& editor, VertexIndex v) {
    if (editor.edgesAt(v).size() != 2 || editor.plan().vertices[v].mark == Corner::Convex) {
        return;
    }
    const Point at = editor.position(v);
    const Point a = editor.farEnd(editor.edgesAt(v)[0], v);
    const Point b = editor.farEnd(editor.edgesAt(v)[1], v);
    const bool runsStraight = std::abs(quarterTurnsBetween(a - at, b - at) - 2) < 0.5;
    if (runsStraight && (liesInside(at, a, b) || !isBlocked(editor, a, b))) {
        editor.dissolveVertex(v);
    }
}

} // namespace

VertexIndex vertexAt(PlanEditor& editor, Point position, double reach) {
    const VertexIndex vertex = nearest(editor, editor.plan().vertices.indices(), reach,
                                       [&](VertexIndex v) { return distance(position, editor.position(v)); });
    if (vertex.valid()) {
        return vertex;
    }
    const EdgeIndex wall = nearest(editor, editor.plan().edges.indices(), reach, [&](EdgeIndex e) {
        const auto [a, b] = editor.endsOf(e);
        return distanceToSegment(position, a, b);
    });
    if (!wall.valid()) {
        return editor.addVertex(position);
    }
    const auto [a, b] = editor.endsOf(wall);
    // On a wall along an axis, the other coordinate stays exactly as it was asked for.
    Point onWall = nearestOnSegment(position, a, b);
    if (a.x == b.x || a.y == b.y) {
        onWall = a.x == b.x ? Point{a.x, position.y} : Point{position.x, a.y};
    }
    return editor.splitEdge(wall, onWall);
}

std::vector<VertexIndex> stopsOnTheWay(const PlanEditor& editor, VertexIndex from, VertexIndex to,
                                       double reach) {
    const Point a = editor.position(from);
    const Point b = editor.position(to);
    const auto progress = [&](VertexIndex v) { return dot(editor.position(v) - a, b - a); };
    std::vector<VertexIndex> stops = filtered(editor.plan().vertices.indices(), [&](VertexIndex v) {
        return editor.exists(v) && progress(v) > 0 && progress(v) < progress(to) &&
               distanceToSegment(editor.position(v), a, b) <= reach;
    });
    std::ranges::sort(stops, {}, progress);
    stops.push_back(to);
    return stops;
}

void drawWall(PlanEditor& editor, VertexIndex from, VertexIndex to, double reach) {
    for (const VertexIndex stop : stopsOnTheWay(editor, from, to, reach)) {
        const Point start = editor.position(from);
        const Point end = editor.position(stop);
        std::vector<VertexIndex> junctions;
        for (const EdgeIndex e : editor.plan().edges.indices()) {
            if (const auto [c, d] = editor.endsOf(e); editor.exists(e) && crossProperly(start, end, c, d)) {
                junctions.push_back(editor.splitEdge(e, crossingPoint(start, end, c, d)));
            }
        }
        std::ranges::sort(junctions, {}, [&](VertexIndex v) { return distance(start, editor.position(v)); });
        junctions.push_back(stop);
        for (const VertexIndex junction : junctions) {
            editor.addEdge(std::exchange(from, junction), junction);
        }
    }
}

void drawWalls(PlanEditor& editor, std::span<const Point> points, double reach) {
    VertexIndex previous;
    for (const Point point : Box::around(points).diagonal() > 2 * reach ? points : points.first(0)) {
        const VertexIndex v = vertexAt(editor, point, reach);
        if (previous.valid() && previous != v) {
            drawWall(editor, previous, v, reach);
        }
        previous = v;
    }
}

void joinWhereTouching(PlanEditor& editor, std::span<const VertexIndex> moved, double reach) {
    constexpr double never = std::numeric_limits<double>::infinity();
    const auto stays = [&](VertexIndex v) { return !std::ranges::binary_search(moved, v); };
    for (const VertexIndex v : moved) {
        const Point at = editor.position(v);
        const VertexIndex other =
            nearest(editor, editor.plan().vertices.indices(), reach,
                    [&](VertexIndex w) { return stays(w) ? distance(at, editor.position(w)) : never; });
        const EdgeIndex wall = nearest(editor, editor.plan().edges.indices(), reach, [&](EdgeIndex e) {
            const auto [a, b] = editor.endsOf(e);
            return editor.plan().edges[e].touches(v) ? never : distanceToSegment(at, a, b);
        });
        if (other.valid()) {
            editor.mergeVertices(v, other);
        } else if (wall.valid()) {
            editor.routeEdge(wall, {&v, 1});
        }
    }
}

WallsPlan erased(const WallsPlan& plan, std::span<const VertexIndex> vertices,
                 std::span<const EdgeIndex> edges) {
    const Embedding embedding(plan);
    PlanEditor editor(plan);
    std::vector<EdgeIndex> doomed(edges.begin(), edges.end());
    for (const VertexIndex v : vertices) {
        std::ranges::copy(editor.edgesAt(v), std::back_inserter(doomed));
    }
    const auto isPartition = [&](EdgeIndex e) {
        const FaceIndex left = embedding.face(embedding.forward(e));
        const FaceIndex right = embedding.faceAcross(embedding.forward(e));
        return left != right && embedding.isRoom(left) && embedding.isRoom(right);
    };
    std::vector<VertexIndex> touched;
    for (std::size_t next = 0; next < doomed.size(); ++next) {
        const EdgeIndex e = doomed[next];
        editor.removeEdge(e);
        for (const VertexIndex v : {plan.edges[e].from, plan.edges[e].to}) {
            touched.push_back(v);
            if (editor.edgesAt(v).size() == 1 && isPartition(e) && isPartition(editor.edgesAt(v).front())) {
                doomed.push_back(editor.edgesAt(v).front());
            }
        }
    }
    std::ranges::copy(vertices, std::back_inserter(touched));
    for (const VertexIndex v : touched) {
        if (editor.edgesAt(v).empty()) {
            editor.removeVertex(v);
        } else {
            dissolveIfUseless(editor, v);
        }
    }
    return std::move(editor).finish();
}

std::vector<EdgeIndex> ownWalls(const Embedding& embedding, std::span<const FaceIndex> rooms) {
    IndexedVector<FaceIndex, bool> among(embedding.faces().size());
    for (const FaceIndex room : rooms) {
        among[room] = true;
    }
    std::vector<EdgeIndex> walls;
    for (const DartIndex d : embedding.darts()) {
        const FaceIndex behind = embedding.faceAcross(d);
        if (among[embedding.face(d)] && (among[behind] || !embedding.isRoom(behind))) {
            walls.push_back(embedding.edge(d));
        }
    }
    return walls;
}

bool isBlocked(const PlanEditor& editor, Point from, Point to) {
    return std::ranges::any_of(editor.plan().edges.indices(),
                               [&](EdgeIndex e) {
                                   const auto [a, b] = editor.endsOf(e);
                                   return editor.exists(e) &&
                                          (crossProperly(from, to, a, b) || liesInside(from, a, b) ||
                                           liesInside(to, a, b));
                               }) ||
           std::ranges::any_of(editor.plan().vertices.indices(), [&](VertexIndex v) {
               return editor.exists(v) && liesInside(editor.position(v), from, to);
           });
}

} // namespace rectiplan

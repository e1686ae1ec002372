#include "ui/sketch/pointing.h"

namespace rectiplan::ui {
namespace {

constexpr double vertexReach = 10;
constexpr double edgeReach = 6;

} // namespace

std::vector<VertexIndex> verticesOf(const Sketch& sketch, const Selection& selection) {
    std::vector<VertexIndex> vertices = only<VertexIndex>(selection);
    for (const EdgeIndex e : only<EdgeIndex>(selection)) {
        vertices.insert(vertices.end(), {sketch.base().edges[e].from, sketch.base().edges[e].to});
    }
    for (const PairIndex pair : only<PairIndex>(selection)) {
        vertices.insert(vertices.end(), {sketch.pairWishes()[pair].from, sketch.pairWishes()[pair].to});
    }
    for (const FaceIndex f : only<FaceIndex>(selection)) {
        std::ranges::copy(sketch.embedding().verticesOf(f), std::back_inserter(vertices));
    }
    std::ranges::sort(vertices);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    return vertices;
}

VertexIndex vertexNear(const Sketch& sketch, const View& view, QPointF screen, double pixels,
                       std::span<const VertexIndex> except) {

    const Graph& plan = sketch.base();
    const Point at = view.toPlan(screen);
    const Box near = Box::around(at, at).grown(std::max(sketch.largestVertexReach(), pixels) / view.scale);
    VertexIndex best;
    double least = std::numeric_limits<double>::infinity();
    for (const VertexIndex v : plan.vertices.indices()) {
        if (!near.contains(plan.position(v))) {
            continue;
        }
        const double away = distance(at, plan.position(v)) * view.scale;
        if (away < least && away <= std::max(pixels, sketch.vertexReach(v, view).value_or(0)) &&
            !std::ranges::binary_search(except, v)) {
            least = away;
            best = v;
        }
    }
    return best;
}

EdgeIndex edgeNear(const Sketch& sketch, const View& view, QPointF screen, double pixels,
                   std::span<const VertexIndex> except) {
    const Graph& plan = sketch.base();
    const Point at = view.toPlan(screen);
    double least = pixels / view.scale;
    const Box near = Box::around(at, at).grown(least);
    EdgeIndex best;
    for (const EdgeIndex e : plan.edges.indices()) {
        if (!plan.boxOf(e).meets(near)) {
            continue;
        }
        const Edge& edge = plan.edges[e];
        const double away = distanceToSegment(at, plan.position(edge.from), plan.position(edge.to));
        if (away < least && !std::ranges::binary_search(except, edge.from) &&
            !std::ranges::binary_search(except, edge.to)) {
            least = away;
            best = e;
        }
    }
    return best;
}

Element elementAt(const Sketch& sketch, const View& view, QPointF screen) {
    // Where walls are short, the reach shrinks, or rooms could not be hit at all.
    const double share = std::clamp(sketch.typicalLength() * view.scale / 40, 0.2, 1.0);
    if (const VertexIndex v = vertexNear(sketch, view, screen, vertexReach * share); v.valid()) {
        return v;
    }
    if (const EdgeIndex e = edgeNear(sketch, view, screen, edgeReach * share); e.valid()) {
        return e;
    }
    for (const PairIndex pair : sketch.pairWishes().indices()) {
        const PairWish& wish = sketch.pairWishes()[pair];
        if (distanceToSegment(view.toPlan(screen), sketch.base().position(wish.from),
                              sketch.base().position(wish.to)) *
                view.scale <
            edgeReach * share) {
            return pair;
        }
    }
    const FaceIndex room = sketch.roomAt(view.toPlan(screen));
    return room.valid() ? Element(room) : Element();
}

VertexIndex vertexTowards(const Graph& graph, Point from, Point way) {
    constexpr double sidewaysPenalty = 2.5;
    std::pair best(std::numeric_limits<double>::infinity(), VertexIndex());
    for (const VertexIndex v : graph.vertices.indices()) {
        const Point step = graph.position(v) - from;
        if (way == Point{} || dot(step, way) > 0.2 * length(step)) {
            best = std::min(best, {length(step) + sidewaysPenalty * std::abs(cross(step, way)), v});
        }
    }
    return best.second;
}

} // namespace rectiplan::ui

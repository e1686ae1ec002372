#include "core/teach/placed_graph.h"

#include "core/edit/colours.h"

namespace rectiplan {
namespace {

double clearanceIn(std::span<const Point> polygon, Point p) {
    double least = polygonContains(polygon, p) ? std::numeric_limits<double>::max() : 0;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        least = std::min(least, distanceToSegment(p, polygon[i], polygon[(i + 1) % polygon.size()]));
    }
    return least;
}

/// The centroid, unless some point of a coarse grid has much more space round it.
Point pointWellInside(std::span<const Point> polygon) {
    constexpr int steps = 8;
    constexpr double muchMore = 1.4;
    Point moment;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        const Point a = polygon[i - 1] - polygon[0];
        const Point b = polygon[i] - polygon[0];
        moment = moment + (a + b) * (cross(a, b) / 6);
    }
    Point best = polygon[0] + moment * (1 / signedArea(polygon));
    double toBeat = muchMore * clearanceIn(polygon, best);
    const Box box = Box::around(polygon);
    for (int column = 1; column < steps; ++column) {
        for (int row = 1; row < steps; ++row) {
            const Point p = box.low + Point{box.width() * column / steps, box.height() * row / steps};
            if (const double clearance = clearanceIn(polygon, p); clearance > toBeat) {
                best = p;
                toBeat = clearance;
            }
        }
    }
    return best;
}

} // namespace

PlacedGraph::PlacedGraph(std::shared_ptr<const PlaneGraph> graph, Positions positions)
    : graph_(std::move(graph)), positions_(std::move(positions)),
      bounds_(Box::around(polygonOf(embedding().outer()))) {
    unit_ = medianOf(transformed(embedding().darts(), [&](DartIndex d) { return length(along(d)); }));
    for (const FaceIndex f : embedding().faces()) {
        centres_.add(embedding().isRoom(f) ? pointWellInside(polygonOf(f)) : bounds_.centre());
    }
}

PlacedGraph PlacedGraph::asSketched(const std::shared_ptr<const PlaneGraph>& graph) {
    return {graph, graph->plan->positions()};
}

PlacedGraph PlacedGraph::asDrawn(const Floorplan& drawing) {
    return {drawing.graph, drawing.positions};
}

PlacedGraph PlacedGraph::asDrawn(const Floorplan& drawing, const Box& frame) {
    Positions positions = drawing.positions;
    fitInto(frame, positions);
    return {drawing.graph, std::move(positions)};
}

Point PlacedGraph::bisectorOf(DartIndex angle) const {
    return bisector(along(angle), along(embedding().counterclockwise(angle)));
}

double PlacedGraph::openingOf(DartIndex angle) const {
    return quarterTurnsBetween(along(angle), along(embedding().counterclockwise(angle)));
}

std::vector<Point> PlacedGraph::polygonOf(FaceIndex face) const {
    return transformed(embedding().boundary(face), [&](DartIndex d) { return at(d); });
}

double PlacedGraph::depthIn(FaceIndex face, Point from, Point way) const {
    // A ray that starts at a vertex does not meet that vertex's own edges.
    const double start = 1e-9 * unit_;
    double nearest = std::numeric_limits<double>::infinity();
    for (const DartIndex d : embedding().boundary(face)) {
        const double facing = cross(way, along(d));
        const double depth = cross(at(d) - from, along(d)) / facing;
        const double share = cross(at(d) - from, way) / facing;
        if (depth > start && share >= -1e-9 && share <= 1 + 1e-9) {
            nearest = std::min(nearest, depth);
        }
    }
    return nearest;
}

Figure PlacedGraph::blank() const {
    return {Figure::Fit::OnTop, bounds_, unit_};
}

Figure PlacedGraph::figure(Figure::LineRole edges) const {
    const bool isGuide = edges == Figure::LineRole::Guide;
    Figure figure{Figure::Fit::Instead, bounds_, unit_};
    const auto colours = roomColours(*graph_->plan, embedding());
    for (const FaceIndex f : embedding().rooms()) {
        if (!graph_->roomOf(f).open) {
            figure.areas.push_back(
                {isGuide ? Figure::AreaRole::PaleFace : Figure::AreaRole::Face, polygonOf(f), colours[f]});
        }
    }
    for (const EdgeIndex e : embedding().edges()) {
        const WallSide side = embedding().side(embedding().forward(e));
        figure.lines.push_back({edges, {at(side.from), at(side.to)}});
    }
    for (const VertexIndex v : embedding().vertices()) {
        if (embedding().degree(v) > 0) {
            figure.nodes.push_back(
                {Figure::NodeRole::Dot, at(v), isGuide ? Figure::Accent::Aside : Figure::Accent::None});
            figure.names.push_back(
                nameOf(*graph_->plan, embedding(), v, [&](VertexIndex w) { return at(w); }));
        }
    }
    return figure;
}

Figure::Text PlacedGraph::labelAt(DartIndex angle, std::string text, Figure::TextRole role) const {
    return {role, at(angle), std::move(text), bisectorOf(angle), openingOf(angle)};
}

Figure::Name nameOf(const Graph& graph, const Embedding& embedding, VertexIndex v,
                    const std::function<Point(VertexIndex)>& placeOf) {
    Figure::Name name{placeOf(v), unit({1, 1}), graph.id(v), true};
    double widest = 0;
    for (const DartIndex d : embedding.around(v)) {
        const Point first = placeOf(embedding.head(d)) - name.at;
        const Point second = placeOf(embedding.head(embedding.counterclockwise(d))) - name.at;
        const double space =
            quarterTurnsBetween(first, second) + (embedding.isRoom(embedding.face(d)) ? 0 : 4);
        if (space > widest) {
            widest = space;
            name.way = bisector(first, second);
            name.standsOff = embedding.degree(v) == 1 || graph.vertices[v].mark == Corner::Concave ||
                             (space > 4 && space < 5.5);
        }
    }
    return name;
}

void fitInto(const Box& frame, Positions& points) {
    const Box box = Box::around({points.begin(), points.end()});
    const double factor = std::min(box.width() > 0 ? frame.width() / box.width() : HUGE_VAL,
                                   box.height() > 0 ? frame.height() / box.height() : HUGE_VAL);
    for (Point& p : points) {
        p = frame.centre() + (std::isfinite(factor) ? (p - box.centre()) * factor : Point{});
    }
}

} // namespace rectiplan

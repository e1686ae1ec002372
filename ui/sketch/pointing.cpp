#include "ui/sketch/pointing.h"

namespace rectiplan::ui {
namespace {

constexpr double vertexReach = 10;
constexpr double edgeReach = 6;

VertexIndex sameVertex(const Plan& from, const Plan& to, VertexIndex v) {
    return to.vertices.contains(v) && to.id(v) == from.id(v) ? v : VertexIndex();
}

/// Between two walls plans.
Element sameElement(const PlaneGraph& from, const PlaneGraph& to, const Element& element) {
    const auto sameDart = [&](DartIndex d) {
        const WallSide side{sameVertex(*from.plan, *to.plan, from.embedding.tail(d)),
                            sameVertex(*from.plan, *to.plan, from.embedding.head(d))};
        return side.from.valid() ? to.embedding.find(side) : DartIndex();
    };
    if (const auto v = indexIn<VertexIndex>(element); v.valid()) {
        const VertexIndex same = sameVertex(*from.plan, *to.plan, v);
        return same.valid() && to.embedding.degree(same) > 0 ? Element(same) : Element();
    }
    if (const auto e = indexIn<EdgeIndex>(element); e.valid()) {
        const DartIndex same = sameDart(from.embedding.forward(e));
        return same.valid() ? Element(to.embedding.edge(same)) : Element();
    }
    if (const auto f = indexIn<FaceIndex>(element); f.valid()) {
        for (const DartIndex d : from.embedding.boundary(f)) {
            if (const DartIndex same = sameDart(d);
                same.valid() && to.embedding.isRoom(to.embedding.face(same))) {
                return to.embedding.face(same);
            }
        }
    }
    return {};
}

} // namespace

std::vector<VertexIndex> verticesOf(const Sketch& sketch, const Selection& selection) {
    std::vector<VertexIndex> vertices = only<VertexIndex>(selection);
    for (const EdgeIndex e : only<EdgeIndex>(selection)) {
        vertices.insert(vertices.end(), {sketch.plan().edges[e].from, sketch.plan().edges[e].to});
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
    constexpr double largestBubble = 64;
    const Plan& plan = sketch.plan();
    const Point at = view.toPlan(screen);
    const Box near = Box::around(at, at).grown((plan.holdsRooms() ? largestBubble : pixels) / view.scale);
    VertexIndex best;
    double least = std::numeric_limits<double>::infinity();
    for (const VertexIndex v : plan.vertices.indices()) {
        if (!near.contains(plan.position(v))) {
            continue;
        }
        const double away = distance(at, plan.position(v)) * view.scale;
        if (away < least &&
            away <= std::max(pixels, plan.holdsRooms() ? sketch.bubbleRadius(v, view) + 2 : 0) &&
            !std::ranges::binary_search(except, v)) {
            least = away;
            best = v;
        }
    }
    return best;
}

EdgeIndex edgeNear(const Sketch& sketch, const View& view, QPointF screen, double pixels,
                   std::span<const VertexIndex> except) {
    const Plan& plan = sketch.plan();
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
    const FaceIndex room = sketch.roomAt(view.toPlan(screen));
    return room.valid() ? Element(room) : Element();
}

bool isRoom(const Sketch& sketch, const Element& element) {
    return sketch.plan().holdsRooms() ? std::holds_alternative<VertexIndex>(element)
                                      : std::holds_alternative<FaceIndex>(element);
}

const RoomInfo& roomInfoOf(const Sketch& sketch, const Element& room) {
    return sketch.plan().holdsRooms() ? sketch.plan().rooms[indexIn<VertexIndex>(room)]
                                      : sketch.graph().roomOf(indexIn<FaceIndex>(room));
}

std::vector<Element> allRooms(const Sketch& sketch) {
    if (sketch.plan().holdsRooms()) {
        return {sketch.plan().vertices.indices().begin(), sketch.plan().vertices.indices().end()};
    }
    const std::vector<FaceIndex> faces = sketch.graph().roomsInOrder();
    return {faces.begin(), faces.end()};
}

Element counterpartInSketch(const Sketch& sketch, const Floorplan& floorplan, const Element& drawn) {
    if (!sketch.plan().holdsRooms()) {
        return sameElement(*floorplan.graph, sketch.graph(), drawn);
    }
    const auto face = indexIn<FaceIndex>(drawn);
    const VertexIndex room(face.valid() ? floorplan.graph->specs[face].value()
                                        : sketch.plan().vertices.size());
    return sketch.plan().vertices.contains(room) &&
                   sketch.plan().id(room) == floorplan.graph->specOf(face)->id
               ? Element(room)
               : Element();
}

Element counterpartInFloorplan(const Sketch& sketch, const Floorplan& floorplan, const Element& sketched) {
    if (!sketch.plan().holdsRooms()) {
        return sameElement(sketch.graph(), *floorplan.graph, sketched);
    }
    const auto faceOf = [&](VertexIndex room) {
        const SpecIndex spec(room.value());
        const auto& faces = floorplan.plan().faces;
        return faces.contains(spec) && faces[spec].id == sketch.plan().id(room)
                   ? floorplan.graph->faceOf(spec)
                   : FaceIndex();
    };
    if (const auto room = indexIn<VertexIndex>(sketched); room.valid() && faceOf(room).valid()) {
        return faceOf(room);
    }
    if (const auto link = indexIn<EdgeIndex>(sketched);
        link.valid() && faceOf(sketch.plan().edges[link].from).valid()) {
        const Embedding& embedding = floorplan.embedding();
        for (const DartIndex d : embedding.boundary(faceOf(sketch.plan().edges[link].from))) {
            if (embedding.face(embedding.twin(d)) == faceOf(sketch.plan().edges[link].to)) {
                return embedding.edge(d);
            }
        }
    }
    return {};
}

} // namespace rectiplan::ui

// The part of WallsSketch that names and edits its elements.
#include "core/edit/details.h"
#include "core/edit/room_naming.h"
#include "core/edit/walls.h"
#include "ui/sketch/walls_sketch.h"

namespace rectiplan::ui {
namespace {

VertexIndex sameVertex(const Graph& from, const Graph& to, VertexIndex v) {
    return to.vertices.contains(v) && to.id(v) == from.id(v) ? v : VertexIndex();
}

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

std::vector<Element> WallsSketch::rooms() const {
    const std::vector<FaceIndex> faces = graph_.roomsInOrder();
    return {faces.begin(), faces.end()};
}

std::string WallsSketch::titleOf(const Element& element) const {
    return isRoom(element) ? infoOf(element).name : walls().id(indexIn<VertexIndex>(element));
}

std::vector<DartIndex> WallsSketch::markableAngles(const Selection& elements,
                                                   std::optional<Corner> mark) const {
    std::vector<DartIndex> angles;
    for (const VertexIndex v : only<VertexIndex>(elements)) {
        DartIndex angle = embedding().outerAngle(v);
        if (!angle.valid() && embedding().degree(v) == 2) {
            angle = std::ranges::max(embedding().around(v), {},
                                     [&](DartIndex d) { return drawnAngle(walls(), embedding(), d); });
        }
        if (angle.valid() && (!mark || std::ranges::count(possibleMarks(embedding(), angle), *mark) > 0)) {
            angles.push_back(angle);
        }
    }
    return angles;
}

Element WallsSketch::counterpartOf(const Floorplan& floorplan, const Element& drawn) const {
    return sameElement(*floorplan.graph, graph_, drawn);
}

Element WallsSketch::counterpartIn(const Floorplan& floorplan, const Element& sketched) const {
    return sameElement(graph_, *floorplan.graph, sketched);
}

Plan WallsSketch::withRoomsEdited(std::span<const Element> rooms, const RoomEdit& edit) const {
    WallsPlan edited = walls();
    RoomDetails details(edited, embedding());
    for (std::size_t i = 0; i < rooms.size(); ++i) {
        if (isRoom(rooms[i])) {
            RoomInfo& room = details[indexIn<FaceIndex>(rooms[i])].room;
            const RoomInfo before = room;
            edit(room, i);
            followName(before, room);
        }
    }
    details.tidy();
    return edited;
}

Plan WallsSketch::without(const Selection& elements) const {
    std::vector<EdgeIndex> edges = only<EdgeIndex>(elements);
    std::ranges::copy(ownWalls(embedding(), only<FaceIndex>(elements)), std::back_inserter(edges));
    return erased(walls(), only<VertexIndex>(elements), edges);
}

Plan WallsSketch::withVerticesMoved(std::span<const VertexIndex> vertices, Point offset) const {
    PlanEditor editor(walls());
    for (const VertexIndex v : vertices) {
        editor.moveVertex(v, editor.position(v) + offset);
    }
    return std::move(editor).finish();
}

Plan WallsSketch::withWallDragged(const Drawn& /*drawn*/, const WallDrag& drag, double coordinate) const {
    return drag.applied(walls(), coordinate);
}

} // namespace rectiplan::ui

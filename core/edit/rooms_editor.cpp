#include "core/edit/rooms_editor.h"

namespace rectiplan {

RoomsEditor::RoomsEditor(RoomsPlan plan) : plan_(std::move(plan)), ids_(plan_) {
    for (const Edge& edge : plan_.edges) {
        links_.insert(std::minmax(edge.from, edge.to));
    }
}

VertexIndex RoomsEditor::addRoom(Point position) {
    plan_.rooms.add({});
    return plan_.vertices.add({ids_.next(), position});
}

void RoomsEditor::link(VertexIndex a, VertexIndex b) {
    if (a != b && links_.insert(std::minmax(a, b)).second) {
        plan_.edges.add({a, b});
    }
}

RoomsPlan RoomsEditor::finish() && {
    RoomsPlan result;
    result.settings = std::move(plan_.settings);
    result.choice = std::move(plan_.choice);
    IndexedVector<VertexIndex, VertexIndex> renumbered(plan_.vertices.size());
    for (const VertexIndex v : plan_.vertices.indices()) {
        if (!removedRooms_.contains(v)) {
            renumbered[v] = result.vertices.add(std::move(plan_.vertices[v]));
            result.rooms.add(std::move(plan_.rooms[v]));
        }
    }
    for (const Edge& edge : plan_.edges) {
        if (links_.erase(std::minmax(edge.from, edge.to)) > 0 && renumbered[edge.from].valid() &&
            renumbered[edge.to].valid()) {
            result.edges.add({renumbered[edge.from], renumbered[edge.to]});
        }
    }
    return result;
}

} // namespace rectiplan

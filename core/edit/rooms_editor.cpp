#include "core/edit/rooms_editor.h"

#include "core/base/control.h"

namespace rectiplan {

RoomsEditor::RoomsEditor(RoomsPlan plan) : plan_(std::move(plan)), ids_(plan_) {
    for (const Edge& edge : plan_.edges) {
        checkpoint();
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

void RoomsEditor::tie(VertexIndex a, VertexIndex b, std::optional<Tie> kind) {
    const RoomPair pair = std::minmax(a, b);
    plan_.pairWishes.eraseIf(
        [&](PairWish wish) { return RoomPair(std::minmax(wish.from, wish.to)) == pair; });
    if (kind == Tie::Adjacent) {
        link(a, b);
        return;
    }
    links_.erase(pair);
    if (kind && a != b) {
        plan_.pairWishes.add({a, b, *kind});
    }
}

RoomsPlan RoomsEditor::finish() && {
    RoomsPlan result = plan_.emptied();
    IndexedVector<VertexIndex, VertexIndex> renumbered(plan_.vertices.size());
    result.vertices.reserve(plan_.vertices.size());
    result.rooms.reserve(plan_.rooms.size());
    for (const VertexIndex v : plan_.vertices.indices()) {
        checkpoint();
        if (!removedRooms_.contains(v)) {
            renumbered[v] = result.vertices.add(std::move(plan_.vertices[v]));
            result.rooms.add(std::move(plan_.rooms[v]));
        }
    }
    const auto keepWeight = [&](VertexIndex a, VertexIndex b) {
        if (plan_.weights.contains(std::minmax(a, b))) {
            result.weights[std::minmax(renumbered[a], renumbered[b])] = plan_.weightOf(a, b);
        }
    };
    for (const auto [from, to, kind] : plan_.pairWishes) {
        if (renumbered[from].valid() && renumbered[to].valid()) {
            result.pairWishes.add({renumbered[from], renumbered[to], kind});
            if (kind == Tie::Near) {
                keepWeight(from, to);
            }
        }
    }
    for (const Edge& edge : plan_.edges) {
        checkpoint();
        if (links_.erase(std::minmax(edge.from, edge.to)) > 0 && renumbered[edge.from].valid() &&
            renumbered[edge.to].valid()) {
            result.edges.add({renumbered[edge.from], renumbered[edge.to]});
            keepWeight(edge.from, edge.to);
        }
    }
    return result;
}

} // namespace rectiplan

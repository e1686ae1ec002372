#include "core/edit/pieces.h"

#include "core/edit/details.h"
#include "core/edit/plan_editor.h"
#include "core/edit/rooms_editor.h"
#include "core/model/lookup.h"

namespace rectiplan {
namespace {

std::vector<VertexIndex> allBut(const Graph& graph, std::span<const VertexIndex> vertices) {
    IndexedVector<VertexIndex, bool> wanted(graph.vertices.size());
    for (const VertexIndex v : vertices) {
        wanted[v] = true;
    }
    return filtered(wanted.indices(), [&](VertexIndex v) { return !wanted[v]; });
}

template <class Kind>
Kind withOnlyItsUnit(Kind piece) {
    const std::optional<Unit> unit = piece.settings.unit;
    piece.settings = {};
    piece.settings.unit = unit;
    piece.forgetChosenAlternative();
    return piece;
}

/// Returns a function that gives the index which a vertex of the piece has in `graph`.
auto append(Graph& graph, const Graph& piece, Point offset) {
    const std::size_t base = graph.vertices.size();
    const auto shifted = [base](VertexIndex v) { return VertexIndex(base + v.value()); };
    VertexLookup ids = VertexLookup::ofAll(graph);
    std::size_t number = base;
    for (Vertex vertex : piece.vertices) {
        vertex.position = vertex.position + offset;
        const VertexIndex v = graph.vertices.add(std::move(vertex));
        while (!ids.add(v)) {
            graph.vertices[v].id.assign(1, 'v').append(std::to_string(++number));
        }
    }
    for (const Edge& edge : piece.edges) {
        graph.edges.add({shifted(edge.from), shifted(edge.to)});
    }
    return shifted;
}

} // namespace

WallsPlan pieceOf(const WallsPlan& plan, std::span<const VertexIndex> vertices) {
    PlanEditor editor(plan);
    for (const VertexIndex v : allBut(plan, vertices)) {
        editor.removeVertex(v);
    }
    WallsPlan piece = withOnlyItsUnit(std::move(editor).finish());
    clearDoors(piece);
    return piece;
}

RoomsPlan pieceOf(const RoomsPlan& plan, std::span<const VertexIndex> vertices) {
    RoomsEditor editor(plan);
    for (const VertexIndex v : allBut(plan, vertices)) {
        editor.removeRoom(v);
    }
    return withOnlyItsUnit(std::move(editor).finish());
}

WallsPlan withPiece(WallsPlan plan, const WallsPlan& piece, Point offset) {
    const auto shifted = append(plan, piece, offset);
    for (FaceSpec spec : piece.faces) {
        spec.leftOf = {shifted(spec.leftOf.from), shifted(spec.leftOf.to)};
        for (FaceMark& mark : spec.marks) {
            mark.vertex = shifted(mark.vertex);
        }
        spec.id.clear();
        plan.faces.add(std::move(spec));
    }
    return plan;
}

RoomsPlan withPiece(RoomsPlan plan, const RoomsPlan& piece, Point offset) {
    const auto shifted = append(plan, piece, offset);
    for (const auto [from, to, tie] : piece.pairWishes) {
        plan.pairWishes.add({shifted(from), shifted(to), tie});
    }
    for (const auto& [pair, weight] : piece.weights) {
        plan.weights[{shifted(pair.first), shifted(pair.second)}] = weight;
    }
    for (const RoomInfo& room : piece.rooms) {
        plan.rooms[plan.rooms.add(room)].fixed.clear(); // A copy cannot stand where its model does.
    }
    return plan;
}

} // namespace rectiplan

#include "core/edit/pieces.h"

#include "core/edit/plan_editor.h"
#include "core/plan/lookup.h"

namespace rectiplan {

WallsPlan pieceOf(const WallsPlan& plan, std::span<const VertexIndex> vertices) {
    IndexedVector<VertexIndex, bool> wanted(plan.vertices.size());
    for (const VertexIndex v : vertices) {
        wanted[v] = true;
    }
    PlanEditor editor(plan);
    for (const VertexIndex v : plan.vertices.indices()) {
        if (!wanted[v]) {
            editor.removeVertex(v);
        }
    }
    WallsPlan piece = std::move(editor).finish();
    piece.settings = {};
    piece.settings.kind = plan.settings.kind;
    piece.settings.unit = plan.settings.unit;
    piece.forgetChosenAlternative();
    return piece;
}

WallsPlan withPiece(WallsPlan plan, const WallsPlan& piece, Point offset) {
    const std::size_t base = plan.vertices.size();
    const auto shifted = [&](VertexIndex v) { return VertexIndex(base + v.value()); };
    VertexLookup ids = VertexLookup::ofAll(plan);
    std::size_t number = base;
    for (Vertex vertex : piece.vertices) {
        vertex.position = vertex.position + offset;
        const VertexIndex v = plan.vertices.add(std::move(vertex));
        while (!ids.add(v)) {
            plan.vertices[v].id.assign(1, 'v').append(std::to_string(++number));
        }
    }
    for (const RoomInfo& room : piece.rooms) {
        plan.rooms.add(room);
    }
    for (const Edge& edge : piece.edges) {
        plan.edges.add({shifted(edge.from), shifted(edge.to)});
    }
    for (FaceSpec spec : piece.faces) {
        spec.leftOf = {shifted(spec.leftOf.from), shifted(spec.leftOf.to)};
        for (FaceMark& mark : spec.marks) {
            mark.vertex = shifted(mark.vertex);
        }
        plan.faces.add(std::move(spec));
    }
    return plan;
}

} // namespace rectiplan

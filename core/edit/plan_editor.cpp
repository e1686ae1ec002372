#include "core/edit/plan_editor.h"

#include "core/base/control.h"
#include "core/edit/room_heirs.h"

namespace rectiplan {

PlanEditor::PlanEditor(WallsPlan plan)
    : plan_(std::move(plan)), edgesAt_(plan_.vertices.size()), vertexRemoved_(plan_.vertices.size()),
      edgeRemoved_(plan_.edges.size()), sides_(plan_.edges.size()), ids_(plan_) {
    for (const EdgeIndex e : plan_.edges.indices()) {
        checkpoint();
        edgesAt_[plan_.edges[e].from].push_back(e);
        edgesAt_[plan_.edges[e].to].push_back(e);
    }
    if (plan_.faces.empty()) {
        return;
    }
    const Embedding embedding(plan_);
    const auto tag = [&](DartIndex d, SpecIndex s) {
        Sides& sides = sides_[embedding.edge(d)];
        (embedding.isForward(d) ? sides.left : sides.right) = s;
    };
    const auto specs = specsOfRooms(plan_, embedding);
    for (const DartIndex d : embedding.darts()) {
        tag(d, specs[embedding.face(d)]);
    }
    for (const SpecIndex s : plan_.faces.indices()) {
        tag(embedding.find(plan_.faces[s].leftOf), s);
    }
}

EdgeIndex PlanEditor::findEdge(VertexIndex a, VertexIndex b) const {
    const auto found =
        std::ranges::find(edgesAt_[a], b, [&](EdgeIndex e) { return plan_.edges[e].otherEnd(a); });
    return found == edgesAt_[a].end() ? EdgeIndex() : *found;
}

VertexIndex PlanEditor::addVertex(Point position) {
    edgesAt_.add({});
    vertexRemoved_.add(false);
    return plan_.vertices.add({ids_.next(), position});
}

void PlanEditor::removeVertex(VertexIndex v) {
    while (!edgesAt_[v].empty()) {
        removeEdge(edgesAt_[v].back());
    }
    vertexRemoved_[v] = true;
}

void PlanEditor::mergeVertices(VertexIndex removed, VertexIndex kept) {
    while (!edgesAt_[removed].empty()) {
        reattachEdge(edgesAt_[removed].back(), removed, kept);
    }
    if (!plan_.vertices[kept].mark) {
        plan_.vertices[kept].mark = plan_.vertices[removed].mark;
    }
    for (FaceSpec& spec : plan_.faces) {
        if (!spec.markAt(kept)) {
            spec.setMark(kept, spec.markAt(removed));
        }
    }
    removeVertex(removed);
}

bool PlanEditor::dissolveVertex(VertexIndex v) {
    if (edgesAt_[v].size() != 2) {
        return false;
    }
    const std::vector<EdgeIndex> walls = edgesAt_[v];
    const VertexIndex a = plan_.edges[walls[0]].otherEnd(v);
    const VertexIndex b = plan_.edges[walls[1]].otherEnd(v);
    if (findEdge(a, b).valid()) {
        return false;
    }
    reattachEdge(walls[0], v, b);
    reattachEdge(walls[1], v, a);
    removeVertex(v);
    return true;
}

EdgeIndex PlanEditor::addEdge(VertexIndex a, VertexIndex b) {
    EdgeIndex e = findEdge(a, b);
    if (!e.valid() && a != b) {
        e = plan_.edges.add({a, b});
        edgeRemoved_.add(false);
        sides_.add({});
        edgesAt_[a].push_back(e);
        edgesAt_[b].push_back(e);
    }
    return e;
}

void PlanEditor::removeEdge(EdgeIndex e) {
    std::erase(edgesAt_[plan_.edges[e].from], e);
    std::erase(edgesAt_[plan_.edges[e].to], e);
    edgeRemoved_[e] = true;
}

void PlanEditor::addLike(EdgeIndex model, VertexIndex from, VertexIndex to) {
    const EdgeIndex e = addEdge(from, to);
    if (!e.valid()) {
        return;
    }
    const bool sameWay = plan_.edges[e].from == from;
    if (const auto chosen = plan_.edges[model].chosen; chosen && !plan_.edges[e].chosen) {
        plan_.edges[e].chosen = sameWay ? *chosen : reversed(*chosen);
    }
    const auto inherit = [](SpecIndex& side, SpecIndex room) { side = side.valid() ? side : room; };
    inherit(sameWay ? sides_[e].left : sides_[e].right, sides_[model].left);
    inherit(sameWay ? sides_[e].right : sides_[e].left, sides_[model].right);
}

void PlanEditor::routeEdge(EdgeIndex e, std::span<const VertexIndex> stops) {
    removeEdge(e);
    VertexIndex from = plan_.edges[e].from;
    for (const VertexIndex stop : stops) {
        addLike(e, std::exchange(from, stop), stop);
    }
    addLike(e, from, plan_.edges[e].to);
}

VertexIndex PlanEditor::splitEdge(EdgeIndex e, Point position) {
    const VertexIndex v = addVertex(position);
    routeEdge(e, {&v, 1});
    return v;
}

void PlanEditor::reattachEdge(EdgeIndex e, VertexIndex from, VertexIndex to) {
    removeEdge(e);
    const Edge edge = plan_.edges[e];
    addLike(e, edge.from == from ? to : edge.from, edge.to == from ? to : edge.to);
}

WallsPlan PlanEditor::finish() && {
    checkpoint();
    WallsPlan result;
    result.settings = std::move(plan_.settings);
    result.doors = std::move(plan_.doors);
    IndexedVector<VertexIndex, VertexIndex> renumbered;
    result.vertices.reserve(plan_.vertices.size());
    for (const VertexIndex v : plan_.vertices.indices()) {
        renumbered.add(exists(v) ? result.vertices.add(std::move(plan_.vertices[v])) : VertexIndex());
    }
    std::vector<FormerSide> former;
    for (const EdgeIndex e : plan_.edges.indices()) {
        if (!exists(e)) {
            continue;
        }
        const Edge edge{renumbered[plan_.edges[e].from], renumbered[plan_.edges[e].to],
                        plan_.edges[e].chosen};
        result.edges.add(edge);
        former.push_back({{edge.from, edge.to}, sides_[e].left});
        former.push_back({{edge.to, edge.from}, sides_[e].right});
    }
    std::erase_if(former, [](const FormerSide& side) { return !side.room.valid(); });
    for (FaceSpec& spec : plan_.faces) {
        spec.leftOf = {renumbered[spec.leftOf.from], renumbered[spec.leftOf.to]};
        for (FaceMark& mark : spec.marks) {
            mark.vertex = renumbered[mark.vertex];
        }
        std::erase_if(spec.marks, [](const FaceMark& mark) { return !mark.vertex.valid(); });
    }
    if (!former.empty()) {
        result.faces = passRoomsOn(result, plan_.faces, former);
    }
    return result;
}

} // namespace rectiplan

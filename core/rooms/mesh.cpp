#include "core/rooms/mesh.h"

#include "core/base/control.h"

namespace rectiplan {
namespace {

constexpr int hubDegree = 16;

} // namespace

Mesh::Mesh(const Edges& edges, const Rotation& rotation)
    : anyLeaving_(rotation.size()), degree_(rotation.size()) {
    for (const Edge& e : edges) {
        halves_.add({e.from});
        halves_.add({e.to});
    }
    for (const VertexIndex v : rotation.indices()) {
        checkpoint();
        HalfEdge previous;
        for (const EdgeIndex e : rotation[v]) {
            const HalfEdge h(2 * e.value() + (edges[e].from == v ? 0 : 1));
            insert(h, std::exchange(previous, h));
        }
    }
}

void Mesh::insert(HalfEdge h, HalfEdge after) {
    if (degree_[tail(h)]++ == 0) {
        anyLeaving_[tail(h)] = h;
        halves_[h] = {tail(h), h, h};
        return;
    }
    halves_[h] = {tail(h), counterclockwise(after), after};
    halves_[counterclockwise(after)].clockwise = h;
    halves_[after].counterclockwise = h;
    if (degree(tail(h)) == hubDegree) {
        for (const HalfEdge spoke : leaving(tail(h))) {
            hubEdges_.insert(keyOf(tail(spoke), head(spoke)));
        }
    } else if (degree(tail(h)) > hubDegree) {
        hubEdges_.insert(keyOf(tail(h), head(h)));
    }
}

bool Mesh::adjacent(VertexIndex a, VertexIndex b) const {
    if (degree(a) > degree(b)) {
        std::swap(a, b);
    }
    if (degree(a) >= hubDegree) {
        return hubEdges_.contains(keyOf(a, b));
    }
    HalfEdge h = anyLeaving_[a];
    for (int left = degree(a); left > 0; --left, h = counterclockwise(h)) {
        if (head(h) == b) {
            return true;
        }
    }
    return false;
}

std::vector<HalfEdge> Mesh::leaving(VertexIndex v) const {
    std::vector<HalfEdge> ring(static_cast<std::size_t>(degree(v)));
    HalfEdge h = anyLeaving_[v];
    for (HalfEdge& entry : ring) {
        entry = std::exchange(h, counterclockwise(h));
    }
    return ring;
}

std::vector<HalfEdge> Mesh::faceFrom(HalfEdge start) const {
    std::vector<HalfEdge> face{start};
    for (HalfEdge h = nextInFace(start); h != start; h = nextInFace(h)) {
        face.push_back(h);
    }
    return face;
}

Edges Mesh::edges() const {
    Edges result;
    for (std::size_t i = 0; i < halves_.size(); i += 2) {
        result.add({tail(HalfEdge(i)), head(HalfEdge(i))});
    }
    return result;
}

Rotation Mesh::rotation() const {
    Rotation result(vertices().size());
    for (const VertexIndex v : vertices()) {
        result[v] = transformed(leaving(v), edge);
    }
    return result;
}

VertexIndex Mesh::addVertex() {
    degree_.add(0);
    return anyLeaving_.add({});
}

HalfEdge Mesh::connect(MeshAngle from, MeshAngle to) {
    const HalfEdge h = halves_.add({from.vertex});
    halves_.add({to.vertex});
    insert(h, from.after);
    insert(twin(h), to.after);
    return h;
}

bool Mesh::connectsCleanly(MeshAngle from, MeshAngle to) const {
    if (from.vertex == to.vertex || adjacent(from.vertex, to.vertex)) {
        return false;
    }
    if (degree(from.vertex) > degree(to.vertex)) {
        std::swap(from, to);
    }
    HalfEdge h = from.after;
    for (int left = degree(from.vertex); left > 0; --left, h = counterclockwise(h)) {
        const bool closesFace = (h == from.after && nextInFace(nextInFace(h)) == to.after) ||
                                (h == counterclockwise(from.after) && nextInFace(to.after) == twin(h));
        if (!closesFace && adjacent(head(h), to.vertex)) {
            return false;
        }
    }
    return true;
}

} // namespace rectiplan

#include "core/plane/embedding.h"

#include "core/plane/predicates.h"

namespace rectiplan {

Embedding::Embedding(const Plan& plan) {
    sortDarts(plan);
    pairDarts(plan.edges);
    traceFaces();
    findOuterFaces(plan);
}

Embedding::Embedding(const Edges& edges, const Rotation& rotation, WallSide outside) : partCount_(1) {
    darts_.reserve(2 * edges.size());
    for (const VertexIndex v : rotation.indices()) {
        for (const EdgeIndex e : rotation[v]) {
            darts_.add({v, edges[e].otherEnd(v), {}, {}, e});
        }
        firstDart_.add(DartIndex(darts_.size()));
    }
    pairDarts(edges);
    traceFaces();
    outer_ = face(find(outside));
    bounded_[outer_] = 0;
}

Rotation Embedding::rotation() const {
    Rotation result(vertices().size());
    for (const DartIndex d : darts()) {
        result[tail(d)].push_back(edge(d));
    }
    return result;
}

void Embedding::sortDarts(const Plan& plan) {
    firstDart_.reserve(plan.vertices.size() + 1);
    std::size_t total = 0;
    for (const int degree : plan.degrees()) {
        total += static_cast<std::size_t>(degree);
        firstDart_.add(DartIndex(total));
    }
    darts_.resize(total);
    auto vacant = firstDart_;
    for (const EdgeIndex e : plan.edges.indices()) {
        for (const VertexIndex v : {plan.edges[e].from, plan.edges[e].to}) {
            darts_[vacant[v]] = {v, plan.edges[e].otherEnd(v), {}, {}, e};
            vacant[v] = vacant[v].next();
        }
    }
    for (const VertexIndex v : vertices()) {
        const auto first = darts_.begin() + static_cast<std::ptrdiff_t>(firstDart_[v].value());
        std::sort(first, first + degree(v), [&](const Dart& a, const Dart& b) {
            return turnsBefore(plan.position(v), plan.position(a.head), plan.position(b.head));
        });
    }
}

void Embedding::pairDarts(const Edges& edges) {
    forward_.resize(edges.size());
    for (const DartIndex d : darts()) {
        DartIndex& known = forward_[edge(d)];
        if (known.valid()) {
            darts_[d].twin = known;
            darts_[known].twin = d;
        }
        if (!known.valid() || edges[edge(d)].from == tail(d)) {
            known = d;
        }
    }
}

void Embedding::traceFaces() {
    boundaries_.reserve(darts_.size());
    boundaryStart_.add(0);
    for (const DartIndex start : darts()) {
        if (face(start).valid()) {
            continue;
        }
        const FaceIndex f = bounded_.add(1);
        for (DartIndex d = start; !face(d).valid(); d = nextInFace(d)) {
            darts_[d].face = f;
            boundaries_.push_back(d);
        }
        boundaryStart_.add(static_cast<std::uint32_t>(boundaries_.size()));
    }
}

void Embedding::findOuterFaces(const Plan& plan) {
    // A face is unbounded exactly if it holds the angle that looks west from its leftmost vertex.
    for (const FaceIndex f : faces()) {
        const VertexIndex leftmost = tail(*std::ranges::min_element(
            boundary(f), sweepsBefore, [&](DartIndex d) { return plan.position(tail(d)); }));
        const DartIndex last = around(leftmost).back();
        if (face(last) == f && !sweepsBefore(plan.position(head(last)), plan.position(leftmost))) {
            bounded_[f] = 0;
            outer_ = f;
            ++partCount_;
        }
    }
}

std::vector<VertexIndex> Embedding::verticesOf(FaceIndex f) const {
    std::vector<VertexIndex> cycle;
    cycle.reserve(boundary(f).size());
    for (const DartIndex d : boundary(f)) {
        cycle.push_back(tail(d));
    }
    return cycle;
}

DartIndex Embedding::find(WallSide wall) const {
    for (const DartIndex d : around(wall.from)) {
        if (head(d) == wall.to) {
            return d;
        }
    }
    return {};
}

DartIndex Embedding::angleIn(VertexIndex v, FaceIndex f) const {
    for (const DartIndex d : around(v)) {
        if (face(d) == f) {
            return d;
        }
    }
    return {};
}

DartIndex Embedding::outerAngle(VertexIndex v) const {
    for (const DartIndex d : around(v)) {
        if (!isRoom(face(d))) {
            return d;
        }
    }
    return {};
}

std::vector<Point> polygonOf(const Plan& plan, const Embedding& embedding, FaceIndex face) {
    std::vector<Point> polygon;
    polygon.reserve(embedding.boundary(face).size());
    for (const DartIndex d : embedding.boundary(face)) {
        polygon.push_back(plan.position(embedding.tail(d)));
    }
    return polygon;
}

IndexedVector<FaceIndex, SpecIndex> specsOfRooms(const Plan& plan, const Embedding& embedding) {
    IndexedVector<FaceIndex, SpecIndex> specs(embedding.faces().size());
    for (const SpecIndex s : plan.faces.indices()) {
        const FaceIndex f = embedding.face(embedding.find(plan.faces[s].leftOf));
        if (embedding.isRoom(f) && !specs[f].valid()) {
            specs[f] = s;
        }
    }
    return specs;
}

} // namespace rectiplan

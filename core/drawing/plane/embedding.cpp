#include "core/drawing/plane/embedding.h"

#include "core/base/control.h"
#include "core/base/groups.h"
#include "core/drawing/plane/spatial_order.h"
#include "core/geometry/predicates.h"

namespace rectiplan {

namespace {

/// Invalid if no dart passes the test.
template <class Test>
DartIndex firstDartWhere(IndexRange<DartIndex> darts, const Test& test) {
    const auto found = std::ranges::find_if(darts, test);
    return found == darts.end() ? DartIndex() : *found;
}

} // namespace

Embedding::Embedding(const Graph& plan) {
    const auto given = plan.positions();
    numberRings(storageOrder(given));
    const RingPositions positions = byRing(*this, given);
    sortDarts(plan, positions);
    linkDarts();
    traceFaces();
    findOuterFaces(positions);
}

Embedding::Embedding(const Edges& edges, const Rotation& rotation, WallSide outside) : partCount_(1) {
    numberRings(listOf(rotation.indices()));
    end_.reserve(2 * edges.size());
    for (const VertexIndex v : rotation.indices()) {
        for (const EdgeIndex e : rotation[v]) {
            end_.add(EndIndex(2 * e.value() + (edges[e].from == v ? 0 : 1)));
        }
        firstDart_.add(DartIndex(end_.size()));
    }
    linkDarts();
    traceFaces();
    outer_ = faceLeftOf(outside);
    bounded_[outer_] = 0;
}

Rotation Embedding::rotation() const {
    Rotation result(vertices().size());
    for (const DartIndex d : darts()) {
        checkpoint();
        result[tail(d)].push_back(edge(d));
    }
    return result;
}

void Embedding::numberRings(std::span<const VertexIndex> order) {
    ringOf_.resize(order.size());
    vertexOf_.reserve(order.size());
    for (const VertexIndex v : order) {
        ringOf_[v] = vertexOf_.add(v);
    }
}

void Embedding::sortDarts(const Graph& plan, const RingPositions& positions) {
    struct Spoke {
        RingIndex towards;
        EndIndex end;
    };
    const Groups<RingIndex, Spoke> spokes(positions.size(), [&](const auto& add) {
        for (const EdgeIndex e : plan.edges.indices()) {
            const RingIndex from = ring(plan.edges[e].from);
            const RingIndex to = ring(plan.edges[e].to);
            add(from, Spoke{to, EndIndex(2 * e.value())});
            add(to, Spoke{from, EndIndex(2 * e.value() + 1)});
        }
    });
    firstDart_.reserve(positions.size() + 1);
    end_.reserve(spokes.values().size());
    std::vector<Spoke> sorted;
    for (const RingIndex r : rings()) {
        checkpoint();
        sorted.assign(spokes[r].begin(), spokes[r].end());
        std::ranges::sort(sorted, [&](Spoke a, Spoke b) {
            return turnsBefore(positions[r], positions[a.towards], positions[b.towards]);
        });
        for (const Spoke spoke : sorted) {
            end_.add(spoke.end);
        }
        firstDart_.add(DartIndex(end_.size()));
    }
}

void Embedding::linkDarts() {
    checkpoint();
    dartAt_.resize(end_.size());
    tailRing_.resize(end_.size());
    for (const RingIndex r : rings()) {
        for (const DartIndex d : around(r)) {
            dartAt_[end_[d]] = d;
            tailRing_[d] = r;
        }
    }
    twin_.resize(end_.size());
    headRing_.resize(end_.size());
    std::ranges::transform(end_, twin_.begin(),
                           [&](EndIndex end) { return dartAt_[EndIndex(end.value() ^ 1U)]; });
    std::ranges::transform(twin_, headRing_.begin(), [&](DartIndex d) { return ring(d); });
}

void Embedding::traceFaces() {
    checkpoint();
    face_.resize(end_.size());
    boundaries_.reserve(end_.size());
    boundaryStart_.add(0);
    for (const DartIndex start : darts()) {
        if (face(start).valid()) {
            continue;
        }
        const FaceIndex f = bounded_.add(1);
        for (DartIndex d = start; !face(d).valid(); d = nextInFace(d)) {
            face_[d] = f;
            boundaries_.push_back(d);
        }
        boundaryStart_.add(static_cast<std::uint32_t>(boundaries_.size()));
    }
}

void Embedding::findOuterFaces(const RingPositions& positions) {
    // A face is unbounded exactly if it holds the angle that looks west from its leftmost vertex.
    for (const FaceIndex f : faces()) {
        const RingIndex leftmost = ring(*std::ranges::min_element(
            boundary(f), sweepsBefore, [&](DartIndex d) { return positions[ring(d)]; }));
        const DartIndex last = around(leftmost).back();
        if (face(last) == f && !sweepsBefore(positions[headRing(last)], positions[leftmost])) {
            bounded_[f] = 0;
            outer_ = f;
            ++partCount_;
        }
    }
}

std::vector<VertexIndex> Embedding::verticesOf(FaceIndex f) const {
    return transformed(boundary(f), [&](DartIndex d) { return tail(d); });
}

std::vector<FaceIndex> Embedding::rooms() const {
    return filtered(faces(), [&](FaceIndex f) { return isRoom(f); });
}

DartIndex Embedding::find(WallSide wall) const {
    return firstDartWhere(around(wall.from), [&](DartIndex d) { return head(d) == wall.to; });
}

DartIndex Embedding::angleIn(VertexIndex v, FaceIndex f) const {
    return firstDartWhere(around(v), [&](DartIndex d) { return face(d) == f; });
}

DartIndex Embedding::outerAngle(VertexIndex v) const {
    return firstDartWhere(around(v), [&](DartIndex d) { return !isRoom(face(d)); });
}

IndexedVector<RingIndex, Point> byRing(const Embedding& embedding,
                                       const IndexedVector<VertexIndex, Point>& positions) {
    IndexedVector<RingIndex, Point> result(positions.size());
    for (const RingIndex r : embedding.rings()) {
        result[r] = positions[embedding.vertex(r)];
    }
    return result;
}

std::vector<Point> polygonOf(const Graph& plan, const Embedding& embedding, FaceIndex face) {
    return transformed(embedding.boundary(face),
                       [&](DartIndex d) { return plan.position(embedding.tail(d)); });
}

IndexedVector<FaceIndex, SpecIndex> specsOfRooms(const WallsPlan& plan, const Embedding& embedding) {
    IndexedVector<FaceIndex, SpecIndex> specs(embedding.faces().size());
    for (const SpecIndex s : plan.faces.indices()) {
        const FaceIndex f = embedding.faceLeftOf(plan.faces[s].leftOf);
        if (embedding.isRoom(f) && !specs[f].valid()) {
            specs[f] = s;
        }
    }
    return specs;
}

} // namespace rectiplan

// The plane graph that a plan's positions define.
//
// The convention, used by every later stage: a dart is an edge with a direction, and its face lies on its
// LEFT. So rooms run counterclockwise and the outline clockwise. A dart also stands for the angle at its
// tail in that face, which opens counterclockwise from the dart to the next dart of the vertex.
#pragma once

#include "core/plan/plan.h"

#include <span>

namespace rectiplan {

using DartIndex = Index<struct DartTag>;
using FaceIndex = Index<struct FaceTag>;

/// The edges of each vertex, counterclockwise.
using Rotation = IndexedVector<VertexIndex, std::vector<EdgeIndex>>;

/// Immutable. Any well-formed plan has one, though its faces mean little while walls cross.
class Embedding {
public:
    Embedding() = default;
    /// O(n) for bounded degree.
    explicit Embedding(const Plan& plan);
    /// For a connected graph without positions, whose outer face lies left of `outside`. O(n).
    Embedding(const Edges& edges, const Rotation& rotation, WallSide outside);

    IndexRange<VertexIndex> vertices() const { return IndexRange<VertexIndex>(firstDart_.size() - 1); }
    IndexRange<EdgeIndex> edges() const { return forward_.indices(); }
    IndexRange<DartIndex> darts() const { return darts_.indices(); }
    IndexRange<FaceIndex> faces() const { return bounded_.indices(); }

    /// The darts that leave `v`, counterclockwise.
    IndexRange<DartIndex> around(VertexIndex v) const { return {firstDart_[v], firstDart_[v.next()]}; }
    int degree(VertexIndex v) const { return static_cast<int>(around(v).size()); }
    /// The darts that have `f` on their left, in walking order.
    std::span<const DartIndex> boundary(FaceIndex f) const {
        return {boundaries_.data() + boundaryStart_[f], boundaries_.data() + boundaryStart_[f.next()]};
    }
    std::vector<VertexIndex> verticesOf(FaceIndex f) const;
    Rotation rotation() const;

    VertexIndex tail(DartIndex d) const { return darts_[d].tail; }
    VertexIndex head(DartIndex d) const { return darts_[d].head; }
    DartIndex twin(DartIndex d) const { return darts_[d].twin; }
    FaceIndex face(DartIndex d) const { return darts_[d].face; }
    EdgeIndex edge(DartIndex d) const { return darts_[d].edge; }
    WallSide side(DartIndex d) const { return {tail(d), head(d)}; }
    /// The dart that runs the way the plan gives the edge.
    DartIndex forward(EdgeIndex e) const { return forward_[e]; }
    bool isForward(DartIndex d) const { return forward_[edge(d)] == d; }

    DartIndex counterclockwise(DartIndex d) const {
        const auto ring = around(tail(d));
        return d == ring.back() ? ring.front() : d.next();
    }
    DartIndex nextInFace(DartIndex d) const {
        const auto ring = around(head(d));
        return twin(d) == ring.front() ? ring.back() : twin(d).previous();
    }

    /// Invalid if there is no such wall. O(degree).
    DartIndex find(WallSide wall) const;
    /// The angle of `v` in `f`; invalid if `v` is not on `f`. O(degree).
    DartIndex angleIn(VertexIndex v, FaceIndex f) const;
    /// The angle of `v` that lies outside its part of the plan; invalid for an inner vertex. O(degree).
    DartIndex outerAngle(VertexIndex v) const;

    /// False for the face around a connected part.
    bool isRoom(FaceIndex f) const { return bounded_[f] != 0; }
    std::size_t roomCount() const { return faces().size() - partCount_; }
    /// The number of connected parts that have a wall.
    std::size_t partCount() const { return partCount_; }
    /// The unbounded face, if there is just one part.
    FaceIndex outer() const { return outer_; }

private:
    struct Dart {
        VertexIndex tail;
        VertexIndex head;
        DartIndex twin;
        FaceIndex face;
        EdgeIndex edge;
    };

    void sortDarts(const Plan& plan);
    void pairDarts(const Edges& edges);
    void traceFaces();
    void findOuterFaces(const Plan& plan);

    IndexedVector<VertexIndex, DartIndex> firstDart_{1, DartIndex(0)};
    IndexedVector<DartIndex, Dart> darts_;
    IndexedVector<EdgeIndex, DartIndex> forward_;
    IndexedVector<FaceIndex, std::uint32_t> boundaryStart_;
    std::vector<DartIndex> boundaries_;
    IndexedVector<FaceIndex, std::uint8_t> bounded_;
    std::size_t partCount_ = 0;
    FaceIndex outer_;
};

/// The face's vertices at their positions in the plan.
std::vector<Point> polygonOf(const Plan& plan, const Embedding& embedding, FaceIndex face);

/// For each room the first spec that names it, or an invalid index. O(faces + specs).
IndexedVector<FaceIndex, SpecIndex> specsOfRooms(const Plan& plan, const Embedding& embedding);

} // namespace rectiplan

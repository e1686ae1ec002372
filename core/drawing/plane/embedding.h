// The plane graph that a plan's positions define.
//
// The convention, used by every later stage: a dart is an edge with a direction, and its face lies on its
// LEFT. So rooms run counterclockwise and the outline clockwise. A dart also stands for the angle at its
// tail in that face, which opens counterclockwise from the dart to the next dart of the vertex.
//
// The darts of one vertex are its ring. Rings, darts and faces are numbered so that neighbours lie close in
// memory (see spatial_order.h), and vertices and edges as in the plan. So a pass over a large plan is
// quickest if it goes by rings or darts.
#pragma once

#include "core/base/lists.h"
#include "core/model/walls_plan.h"

#include <span>

namespace rectiplan {

using DartIndex = Index<struct DartTag>;
using RingIndex = Index<struct RingTag>;
using FaceIndex = Index<struct FaceTag>;

/// The edges of each vertex, counterclockwise.
using Rotation = IndexedVector<VertexIndex, std::vector<EdgeIndex>>;

/// Immutable. Any well-formed plan has one, though its faces mean little while walls cross.
class Embedding {
public:
    Embedding() = default;
    /// O(n) for bounded degree.
    explicit Embedding(const Graph& plan);
    /// For a connected graph without positions, whose outer face lies left of `outside`. O(n).
    Embedding(const Edges& edges, const Rotation& rotation, WallSide outside);

    IndexRange<VertexIndex> vertices() const { return ringOf_.indices(); }
    IndexRange<RingIndex> rings() const { return vertexOf_.indices(); }
    IndexRange<EdgeIndex> edges() const { return IndexRange<EdgeIndex>(end_.size() / 2); }
    IndexRange<DartIndex> darts() const { return end_.indices(); }
    IndexRange<FaceIndex> faces() const { return bounded_.indices(); }

    /// The darts that leave `v`, counterclockwise.
    IndexRange<DartIndex> around(VertexIndex v) const { return around(ringOf_[v]); }
    IndexRange<DartIndex> around(RingIndex r) const { return {firstDart_[r], firstDart_[r.next()]}; }
    int degree(VertexIndex v) const { return degree(ringOf_[v]); }
    int degree(RingIndex r) const { return static_cast<int>(around(r).size()); }
    VertexIndex vertex(RingIndex r) const { return vertexOf_[r]; }
    RingIndex ring(VertexIndex v) const { return ringOf_[v]; }
    /// The ring of the dart's tail.
    RingIndex ring(DartIndex d) const { return tailRing_[d]; }
    RingIndex headRing(DartIndex d) const { return headRing_[d]; }
    /// The darts that have `f` on their left, in walking order.
    std::span<const DartIndex> boundary(FaceIndex f) const {
        return {boundaries_.data() + boundaryStart_[f], boundaries_.data() + boundaryStart_[f.next()]};
    }
    std::vector<VertexIndex> verticesOf(FaceIndex f) const;
    Rotation rotation() const;

    VertexIndex tail(DartIndex d) const { return vertex(ring(d)); }
    VertexIndex head(DartIndex d) const { return vertex(headRing(d)); }
    DartIndex twin(DartIndex d) const { return twin_[d]; }
    FaceIndex face(DartIndex d) const { return face_[d]; }
    FaceIndex faceAcross(DartIndex d) const { return face(twin(d)); }
    EdgeIndex edge(DartIndex d) const { return EdgeIndex(end_[d].value() / 2); }
    WallSide side(DartIndex d) const { return {tail(d), head(d)}; }
    /// Names the face in a way that other embeddings of the same walls understand.
    WallSide anySideOf(FaceIndex f) const { return side(boundary(f).front()); }
    /// The dart that runs the way the plan gives the edge.
    DartIndex forward(EdgeIndex e) const { return dartAt_[EndIndex(2 * e.value())]; }
    bool isForward(DartIndex d) const { return end_[d].value() % 2 == 0; }

    DartIndex counterclockwise(DartIndex d) const {
        const auto all = around(ring(d));
        return d == all.back() ? all.front() : d.next();
    }
    DartIndex nextInFace(DartIndex d) const {
        const auto all = around(headRing(d));
        return twin(d) == all.front() ? all.back() : twin(d).previous();
    }

    /// Invalid if there is no such wall. O(degree).
    DartIndex find(WallSide wall) const;
    FaceIndex faceLeftOf(WallSide wall) const { return face(find(wall)); }
    /// The angle of `v` in `f`; invalid if `v` is not on `f`. O(degree).
    DartIndex angleIn(VertexIndex v, FaceIndex f) const;
    /// The angle of `v` that lies outside its part of the plan; invalid for an inner vertex. O(degree).
    DartIndex outerAngle(VertexIndex v) const;

    /// False for the face around a connected part.
    bool isRoom(FaceIndex f) const { return bounded_[f] != 0; }
    std::vector<FaceIndex> rooms() const;
    std::size_t roomCount() const { return faces().size() - partCount_; }
    /// The number of connected parts that have a wall.
    std::size_t partCount() const { return partCount_; }
    /// The unbounded face, if there is just one part.
    FaceIndex outer() const { return outer_; }
    /// Its darts, clockwise.
    std::span<const DartIndex> rim() const { return boundary(outer_); }

private:
    /// An end of an edge: twice the edge's index for its `from` end, and one more for its `to` end.
    using EndIndex = Index<struct EndTag>;
    using RingPositions = IndexedVector<RingIndex, Point>;

    void numberRings(std::span<const VertexIndex> order);
    void sortDarts(const Graph& plan, const RingPositions& positions);
    void linkDarts();
    void traceFaces();
    void findOuterFaces(const RingPositions& positions);

    IndexedVector<VertexIndex, RingIndex> ringOf_;
    IndexedVector<RingIndex, VertexIndex> vertexOf_;
    IndexedVector<RingIndex, DartIndex> firstDart_{1, DartIndex(0)};
    IndexedVector<DartIndex, RingIndex> tailRing_;
    IndexedVector<DartIndex, RingIndex> headRing_;
    IndexedVector<DartIndex, DartIndex> twin_;
    IndexedVector<DartIndex, FaceIndex> face_;
    IndexedVector<DartIndex, EndIndex> end_;
    IndexedVector<EndIndex, DartIndex> dartAt_;
    IndexedVector<FaceIndex, std::uint32_t> boundaryStart_;
    std::vector<DartIndex> boundaries_;
    IndexedVector<FaceIndex, std::uint8_t> bounded_;
    std::size_t partCount_ = 0;
    FaceIndex outer_;
};

/// The vertices' positions in the order of their rings. O(n).
IndexedVector<RingIndex, Point> byRing(const Embedding& embedding,
                                       const IndexedVector<VertexIndex, Point>& positions);

/// The face's vertices at their positions in the plan.
std::vector<Point> polygonOf(const Graph& plan, const Embedding& embedding, FaceIndex face);

/// For each room the first spec that names it, or an invalid index. O(faces + specs).
IndexedVector<FaceIndex, SpecIndex> specsOfRooms(const WallsPlan& plan, const Embedding& embedding);

} // namespace rectiplan

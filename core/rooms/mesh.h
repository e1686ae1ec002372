// A plane graph that can take new edges. The convention is that of core/drawing/plane/embedding.h: a
// half-edge has its face on its left, and stands for the angle that opens counterclockwise from it.
#pragma once

#include "core/drawing/plane/embedding.h"

#include <unordered_set>

namespace rectiplan {

using HalfEdge = Index<struct HalfEdgeTag>;

/// An angle of a vertex; one without edges has a single angle, with an invalid half-edge.
struct MeshAngle {
    VertexIndex vertex;
    HalfEdge after{};
};

/// Each operation is O(1) unless it says otherwise.
class Mesh {
public:
    /// Edge i becomes the half-edges 2i and 2i + 1. O(n).
    Mesh(const Edges& edges, const Rotation& rotation);

    IndexRange<VertexIndex> vertices() const { return anyLeaving_.indices(); }
    IndexRange<HalfEdge> halves() const { return halves_.indices(); }
    static HalfEdge twin(HalfEdge h) { return HalfEdge(h.value() ^ 1U); }
    static EdgeIndex edge(HalfEdge h) { return EdgeIndex(h.value() / 2); }
    VertexIndex tail(HalfEdge h) const { return halves_[h].tail; }
    VertexIndex head(HalfEdge h) const { return tail(twin(h)); }
    HalfEdge counterclockwise(HalfEdge h) const { return halves_[h].counterclockwise; }
    HalfEdge clockwise(HalfEdge h) const { return halves_[h].clockwise; }
    HalfEdge nextInFace(HalfEdge h) const { return clockwise(twin(h)); }
    HalfEdge previousInFace(HalfEdge h) const { return twin(counterclockwise(h)); }
    MeshAngle angle(HalfEdge h) const { return {tail(h), h}; }
    int degree(VertexIndex v) const { return degree_[v]; }
    bool adjacent(VertexIndex a, VertexIndex b) const;
    bool inTriangle(HalfEdge h) const { return nextInFace(nextInFace(nextInFace(h))) == h; }

    /// Counterclockwise. O(degree).
    std::vector<HalfEdge> leaving(VertexIndex v) const;
    /// The face of `start`, from there on. O(its size).
    std::vector<HalfEdge> faceFrom(HalfEdge start) const;
    /// O(n).
    Edges edges() const;
    Rotation rotation() const;

    VertexIndex addVertex();
    /// Joins two angles of one face, or of separate parts. Returns the half-edge that leaves `from`.
    HalfEdge connect(MeshAngle from, MeshAngle to);
    /// Whether `connect` would make neither a second edge nor a triangle that is no face. O(smaller degree).
    bool connectsCleanly(MeshAngle from, MeshAngle to) const;

private:
    struct Half {
        VertexIndex tail;
        HalfEdge counterclockwise{};
        HalfEdge clockwise{};
    };
    static std::uint64_t keyOf(VertexIndex a, VertexIndex b) {
        return std::min(a, b).value() << 32U | std::max(a, b).value();
    }
    void insert(HalfEdge h, HalfEdge after);

    IndexedVector<HalfEdge, Half> halves_;
    IndexedVector<VertexIndex, HalfEdge> anyLeaving_;
    IndexedVector<VertexIndex, int> degree_;
    /// The edges at vertices of high degree, for `adjacent`. At other vertices, walking round is quicker than
    /// a look-up.
    std::unordered_set<std::uint64_t> hubEdges_;
};

} // namespace rectiplan

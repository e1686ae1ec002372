// Changes a plan's walls while names, colours and marks stay with their rooms and vertices.
//
// Each side of a wall remembers the room that it bounded. When the edit is finished, a room's details go to
// the face that has most of its old walls. So the larger part of a split room keeps the name. Two merged
// rooms keep the details of the one that has a name, or else of the larger. Construction and `finish` are
// O(n); the rest is O(degree).
#pragma once

#include "core/drawing/plane/embedding.h"
#include "core/edit/fresh_ids.h"

namespace rectiplan {

class PlanEditor {
public:
    explicit PlanEditor(WallsPlan plan);

    /// The plan so far. Until `finish`, what was removed is still in it, so that indices hold.
    const WallsPlan& plan() const { return plan_; }
    Point position(VertexIndex v) const { return plan_.position(v); }
    Line endsOf(EdgeIndex e) const { return {position(plan_.edges[e].from), position(plan_.edges[e].to)}; }
    Point farEnd(EdgeIndex e, VertexIndex near) const { return position(plan_.edges[e].otherEnd(near)); }
    bool exists(VertexIndex v) const { return !vertexRemoved_[v]; }
    bool exists(EdgeIndex e) const { return !edgeRemoved_[e]; }
    const std::vector<EdgeIndex>& edgesAt(VertexIndex v) const { return edgesAt_[v]; }
    EdgeIndex findEdge(VertexIndex a, VertexIndex b) const;

    /// The new vertex gets an id that is not in use.
    VertexIndex addVertex(Point position);
    void moveVertex(VertexIndex v, Point position) { plan_.vertices[v].position = position; }
    /// Removes the vertex's walls too.
    void removeVertex(VertexIndex v);
    /// `kept` takes over the walls of `removed`, and its mark if it has none.
    void mergeVertices(VertexIndex removed, VertexIndex kept);
    /// Joins the two walls of a vertex of degree 2. Returns false, and does nothing, if its neighbours
    /// already share a wall.
    bool dissolveVertex(VertexIndex v);

    /// Returns the wall that is already there, if any, and an invalid index if `a` is `b`.
    EdgeIndex addEdge(VertexIndex a, VertexIndex b);
    void removeEdge(EdgeIndex e);
    /// Leads the wall through `stops`, which are in order from its `from` end.
    void routeEdge(EdgeIndex e, std::span<const VertexIndex> stops);
    VertexIndex splitEdge(EdgeIndex e, Point position);
    /// Moves one end of a wall to another vertex.
    void reattachEdge(EdgeIndex e, VertexIndex from, VertexIndex to);
    void forgetChosenHeading(EdgeIndex e) { plan_.edges[e].chosen.reset(); }

    /// The well-formed result. If no vertex was removed, every vertex keeps its index.
    WallsPlan finish() &&;

private:
    /// The rooms left and right of a wall, as it runs in the plan.
    struct Sides {
        SpecIndex left;
        SpecIndex right;
    };

    /// Adds a wall that inherits the rooms and the chosen heading of `model`. It must run the same way as
    /// `model`.
    void addLike(EdgeIndex model, VertexIndex from, VertexIndex to);

    WallsPlan plan_;
    IndexedVector<VertexIndex, std::vector<EdgeIndex>> edgesAt_;
    IndexedVector<VertexIndex, bool> vertexRemoved_;
    IndexedVector<EdgeIndex, bool> edgeRemoved_;
    IndexedVector<EdgeIndex, Sides> sides_;
    FreshIds ids_;
};

} // namespace rectiplan

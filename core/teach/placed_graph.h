// A plane graph with a place for each vertex, and the pieces of it that all figures share.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/teach/figure.h"

#include <functional>

namespace rectiplan {

class PlacedGraph {
public:
    // Each of these is O(n), times the size of a face.
    static PlacedGraph asSketched(const std::shared_ptr<const PlaneGraph>& graph);
    static PlacedGraph asDrawn(const Floorplan& drawing);
    /// As large as fits into the middle of `frame`.
    static PlacedGraph asDrawn(const Floorplan& drawing, const Box& frame);

    const Embedding& embedding() const { return graph_->embedding; }
    const Box& bounds() const { return bounds_; }
    /// The length of a typical edge.
    double unit() const { return unit_; }

    Point at(VertexIndex v) const { return positions_[v]; }
    Point at(DartIndex angle) const { return at(embedding().tail(angle)); }
    Point along(DartIndex d) const { return at(embedding().head(d)) - at(d); }
    Point bisectorOf(DartIndex angle) const;
    /// In quarter turns.
    double openingOf(DartIndex angle) const;
    std::vector<Point> polygonOf(FaceIndex face) const;
    /// Of an inner face: a point well inside.
    Point centreOf(FaceIndex face) const { return centres_[face]; }
    /// How far one gets from a point of the face towards `way` before meeting its boundary.
    double depthIn(FaceIndex face, Point from, Point way) const;

    /// Nothing yet, to go on top of the graph.
    Figure blank() const;
    /// The faces, edges, dots and names; for `Guide`, all faint.
    Figure figure(Figure::LineRole edges) const;
    Figure::Text labelAt(DartIndex angle, std::string text, Figure::TextRole role) const;

private:
    PlacedGraph(std::shared_ptr<const PlaneGraph> graph, Positions positions);

    std::shared_ptr<const PlaneGraph> graph_;
    Positions positions_;
    Box bounds_;
    double unit_ = 1;
    IndexedVector<FaceIndex, Point> centres_;
};

/// The vertex's name, in its outer angle if it has one, and else in its widest.
Figure::Name nameOf(const Graph& graph, const Embedding& embedding, VertexIndex v,
                    const std::function<Point(VertexIndex)>& placeOf);

/// The points, scaled and moved to fill the middle of `frame`.
void fitInto(const Box& frame, Positions& points);

} // namespace rectiplan

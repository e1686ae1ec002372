// A plan as the user drew it, prepared for painting and pointing at. Immutable, so any thread may paint it.
#pragma once

#include "core/layout/floorplan.h"
#include "ui/paint/style.h"

namespace rectiplan::ui {

class Sketch {
public:
    /// O(n). With `like`, a sketch of the same graph, its faces and colours are kept even if vertices have
    /// moved.
    explicit Sketch(const std::shared_ptr<const Plan>& plan, const Sketch* like = nullptr);

    const Plan& plan() const { return *graph_.plan; }
    const PlaneGraph& graph() const { return graph_; }
    const Embedding& embedding() const { return graph_.embedding; }
    const Box& bounds() const { return bounds_; }
    const Box& boxOf(FaceIndex face) const { return boxes_[face]; }
    double typicalLength() const { return typicalLength_; }
    Rgb colourOf(FaceIndex room) const { return faceColours_[room]; }
    Rgb colourOf(VertexIndex bubble) const { return bubbleColours_[bubble]; }
    /// In pixels.
    double bubbleRadius(VertexIndex room, const View& view) const;
    /// Where a room's label goes.
    Box labelBox(FaceIndex room) const;

    /// The innermost room around `p`; invalid outside. O(n).
    FaceIndex roomAt(Point p) const;

    /// O(n) to find what is visible. What `drawn` leaves out, if it is given, is greyed.
    void paint(const Stage& stage, const Embedding* drawn = nullptr) const;

private:
    void paintRooms(const Stage& stage, const Embedding* drawn) const;
    void paintEdges(const Stage& stage, const Embedding* drawn) const;
    void paintVertices(const Stage& stage, const Embedding* drawn) const;
    void paintBubbles(const Stage& stage) const;

    PlaneGraph graph_;
    Box bounds_;
    double typicalLength_;
    double typicalArea_ = 0;
    IndexedVector<FaceIndex, Box> boxes_;
    IndexedVector<FaceIndex, Rgb> faceColours_;
    IndexedVector<VertexIndex, Rgb> bubbleColours_;
};

} // namespace rectiplan::ui

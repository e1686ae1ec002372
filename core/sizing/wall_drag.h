// Resizing rooms by dragging a run of wall in the floorplan.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

class WallDrag {
public:
    /// Takes hold of the run that `wall` belongs to. O(n log n).
    WallDrag(std::shared_ptr<const Floorplan> floorplan, DartIndex wall);

    /// The axis along which the run moves.
    Axis axis() const { return axis_; }
    /// The nearest coordinate that the hard limits and the other walls allow, on the module if there is one.
    double allowed(double coordinate) const;

    /// The floorplan with the run at an allowed coordinate; its lower left need not be (0, 0). O(n).
    Floorplan preview(double coordinate) const;

    /// `plan`, which the floorplan was made from, changed so that solving it gives about that preview.
    /// In a walls plan without sizes the vertices move. Otherwise every room's present proportions become its
    /// preferred ones, and the rooms along the run get new target areas if they had any. O(n).
    WallsPlan applied(WallsPlan plan, double coordinate) const;
    RoomsPlan applied(RoomsPlan plan, double coordinate) const;

    /// Whether a drag to `coordinate` would move the wall visibly.
    bool moves(double coordinate) const;
    /// The rooms whose target areas `applied` changes.
    std::vector<FaceIndex> retargeted(double coordinate) const;
    /// Whether `applied` moves all vertices of the sketch to their places in the floorplan. It must, if the
    /// two have different outlines.
    bool replacesSketch() const;

private:
    /// The coordinate of the run before the drag.
    double place() const { return along(axis_, floorplan_->positions[run_.front()]); }
    void noteSizes(const Floorplan& moved, FaceIndex room, RoomSizes& sizes) const;

    std::shared_ptr<const Floorplan> floorplan_;
    Axis axis_;
    std::vector<VertexIndex> run_;
    double lowest_ = -std::numeric_limits<double>::infinity();
    double highest_ = std::numeric_limits<double>::infinity();
};

} // namespace rectiplan

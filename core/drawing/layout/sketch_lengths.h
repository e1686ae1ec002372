// Coordinates that keep the proportions of the sketch. The method is our own.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// The sketch, turned as the drawing is.
class SketchFrame {
public:
    /// `drawing` needs its headings, and must outlive this. O(n).
    explicit SketchFrame(const Floorplan& drawing);

    Point direction(Axis axis) const { return axis == Axis::X ? turn_ : leftNormal(turn_); }
    Point position(VertexIndex v) const;
    Box boundsOf(FaceIndex face) const;
    /// How roughly the sketch is drawn: the upper quartile of how far a wall strays across its heading, from
    /// end to end. O(n).
    double wobble() const;

private:
    const Floorplan& drawing_;
    Point turn_;
};

/// A side that must be at least so long.
struct LeastSide {
    FaceSide side;
    double length = 0;
};

/// Each run of wall goes to where its vertices are on average, as far as the order of the runs allows; no
/// wall shrinks below a quarter of its length. A sketch that is a floorplan already comes back as it is, but
/// for a shift. `drawing` is of a walls plan, and needs no positions yet. If doubles cannot tell the runs
/// apart, it gets compact grid positions instead. O(n log n).
Floorplan withSketchLengths(Floorplan drawing, std::span<const LeastSide> least = {});

} // namespace rectiplan

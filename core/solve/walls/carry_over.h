// What a solve can take over from the drawing of an earlier state of the plan. O(n) in all.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

class CarryOver {
public:
    /// `earlier` may be null. It must outlive this.
    CarryOver(const Floorplan* earlier, const WallsPlan& plan);

    /// The earlier embedding, if the walls are the same and where they were, and so do not cross; else null.
    std::shared_ptr<const Embedding> embedding() const;
    /// The earlier label of each angle that is still there, and 0 for the others; empty if there is none.
    Labeling labeling(const Embedding& embedding) const;
    /// The wall's earlier heading as a unit vector; zero if the wall is new.
    Point earlierDirection(WallSide wall) const;

private:
    VertexIndex earlierVertex(VertexIndex v) const { return sameWalls_ ? v : earlierVertex_[v]; }

    const Floorplan* earlier_;
    bool sameWalls_ = false;
    IndexedVector<VertexIndex, VertexIndex> earlierVertex_;
};

} // namespace rectiplan

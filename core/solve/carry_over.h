// What a solve can take over from the drawing of an earlier state of the plan. O(n) in all.
#pragma once

#include "core/layout/floorplan.h"

namespace rectiplan {

class CarryOver {
public:
    /// `earlier` may be null. Both it and `plan` must outlive this.
    CarryOver(const Floorplan* earlier, const Plan& plan);

    /// The earlier embedding, if the walls are the same and where they were; else null.
    std::shared_ptr<const Embedding> embedding() const;
    /// True only if the plan has no crossing. It looks at what has changed, and says false if that is much.
    bool provesPlane(const Embedding& embedding) const;
    /// The earlier label of each angle that is still there, and 0 for the others; empty if there is none.
    Labeling labeling(const Embedding& embedding) const;
    /// For each wall that is still there its earlier heading as a unit vector, and zero for the others.
    Point earlierDirection(const Embedding& embedding, DartIndex dart) const;

private:
    DartIndex earlierDart(const Embedding& embedding, DartIndex dart) const;

    const Floorplan* earlier_;
    const Plan* plan_;
    bool sameWalls_ = false;
    IndexedVector<VertexIndex, VertexIndex> earlierVertex_;
};

} // namespace rectiplan

// The cycles with two or three legs, which decide whether a plan has a rectangular drawing.
//
// Thomassen's condition: a 2-legged cycle needs two of the building's four corners, and a 3-legged cycle one.
// The legs of such a cycle are a cut, and so a short cycle among the faces. Every vertex must have degree 3,
// or 2 on the outline. Each function is O(n).
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/drawing/plane/embedding.h"

namespace rectiplan {

/// A cycle that lies on the outline from one position in the outer face's boundary to another.
struct CornerNeed {
    std::size_t first = 0;
    std::size_t length = 0; ///< In vertices; the stretch may wrap around.
    int corners = 0;
    EdgeIndex innerLeg{}; ///< The third leg, if there is one.

    bool covers(std::size_t position, std::size_t rimSize) const {
        return (position + rimSize - first) % rimSize < length;
    }
};

/// One that does not touch the outline, and so can never have a corner.
std::optional<LeggedCycle> findInnerCycle(const Embedding& embedding);

/// For a plan without an inner one: enough of the cycles on the outline to imply all the others.
std::vector<CornerNeed> cornerNeedsOf(const Embedding& embedding);

/// For a need that holds no shorter need with as few corners.
LeggedCycle cycleOf(const Embedding& embedding, const CornerNeed& need);

/// For a cycle on which only `possible` vertices can be corners, too few for its legs. Its faces are a proof.
Reason starvedCycleReason(const Embedding& embedding, LeggedCycle cycle, int possible);

} // namespace rectiplan

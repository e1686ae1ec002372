// The cycles with two or three legs, which decide whether a plan has a rectangular drawing. A leg is a wall
// that leads away from the cycle on its outside.
//
// Thomassen's condition: a 2-legged cycle needs two of the building's four corners, and a 3-legged cycle one.
// The legs of such a cycle are a cut, and so a short cycle among the faces. Every vertex must have degree 3,
// or 2 on the outline. Each function is O(n).
#pragma once

#include "core/drawing/explain/reason.h"
#include "core/drawing/plane/embedding.h"

namespace rectiplan {

/// The stretch of the outline that a cycle covers, by positions in the outer face's boundary, and the number
/// of corners that it needs there.
struct CornerNeed {
    std::size_t first = 0;
    std::size_t length = 0; ///< In vertices; the stretch may wrap around.
    int corners = 0;
    EdgeIndex innerLeg{}; ///< The third leg, if there is one.

    bool covers(std::size_t position, std::size_t rimSize) const {
        return (position + rimSize - first) % rimSize < length;
    }
};

/// A cycle with two or three legs that does not touch the outline, and so can never have a corner.
std::optional<LeggedCycle> findInnerCycle(const Embedding& embedding);

/// The needs of enough cycles on the outline to imply those of all others. `findInnerCycle` must have found
/// none.
std::vector<CornerNeed> cornerNeedsOf(const Embedding& embedding);

/// The cycle that has this need. The need must not contain a shorter one with as few corners.
LeggedCycle cycleOf(const Embedding& embedding, const CornerNeed& need);

/// The reason for a cycle on which only `possible` vertices can be corners, fewer than it needs. The faces
/// within the cycle are the proof.
Reason starvedCycleReason(const Embedding& embedding, LeggedCycle cycle, int possible);

} // namespace rectiplan

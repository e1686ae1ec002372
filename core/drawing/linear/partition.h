// The rectangular drawing of Rahman, Nakano and Nishizeki (1998), for four given corners.
//
// Straight walls cut the plan into ever smaller rectangles. A face that touches two opposite sides of its
// rectangle (a "spanning" face) gives a partitioning path at once. Where there is none, the westmost path
// from north to south is led around its maximal critical cycles, clockwise and counterclockwise. That gives a
// partition-pair, the paper's Pc and Pcc. Each cycle between the two has four legs and becomes a rectangle of
// its own. Work lists take the place of recursion.
//
// Each face is walked a constant number of times: where it meets a westmost path is recorded once, and later
// stages on a part of the same path only read that record. O(n).
#pragma once

#include "core/drawing/angles/rules.h"

namespace rectiplan {

/// What one stage has fixed.
struct Partition {
    enum class Kind : std::uint8_t { OuterCycle, BoundaryPaths, Pair };
    Kind kind = Kind::OuterCycle;
    FaceIndex face{}; ///< The spanning face, or the north-west one of a pair.
    std::vector<DartIndex> edges{};
    int fourLeggedCycles = 0;
};

/// Every vertex has degree 3, or 2 on the outline. `corners` are four outer angles of degree 2 that satisfy
/// Thomassen's condition; see legged_cycles.h. The stages go into `log`, if there is one.
Labeling labelByPartitioning(const Embedding& embedding, std::span<const DartIndex> corners,
                             std::vector<Partition>* log = nullptr);

} // namespace rectiplan

// The rectangular drawing of Rahman, Nakano and Nishizeki (1998), for four given corners.
//
// Straight walls cut the plan into ever smaller rectangles. A face that touches two opposite sides of its
// rectangle gives a partitioning path at once. Where there is none, the westmost NS-path is led around its
// maximal critical cycles, which gives a partition-pair; each cycle between the pair has four legs and
// becomes a rectangle of its own. Work lists take the place of recursion.
//
// Each face is walked a constant number of times: where it meets a westmost path is recorded once, and later
// stages that find themselves on a part of that path only read it. O(n).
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

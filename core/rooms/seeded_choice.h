// Kept only so that choices saved by release 1.0 open to the floorplan that they had.
//
// Such a choice names a dual by the number of its strategy, and its walls by hashes of the rooms' ids. So it
// depends on everything that goes into that dual: chooseEmbedding, nthStrategy, triangulate and Dual. Whoever
// changes what those give has to keep a copy for this. tests/core/released_test.cpp notices.
#pragma once

#include "core/rooms/dual.h"

namespace rectiplan {

/// The strategy of the chosen dual; with `later` above 0, of those to try if the sizes conflict in it.
inline Strategy strategyOf(const SeededChoice& choice, std::uint32_t later) {
    return nthStrategy(choice.variant + later);
}

/// O(n log n).
ChosenHeadings headingsOf(const SeededChoice& choice, const Dual& dual);

} // namespace rectiplan

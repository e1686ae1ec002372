// Kept only so that choices saved by release 1.0 open to the floorplan that they had.
//
// Such a choice names a dual by the number of its strategy, and its walls by hashes of the rooms' ids. So it
// depends on everything that goes into that dual: chooseEmbedding, nthStrategy, triangulate and Dual. Whoever
// changes what those give has to keep a copy for this. tests/core/legacy/released_test.cpp notices.
#pragma once

#include "core/brief/sources/duals/rooms_trials.h"

namespace rectiplan {

/// If the sizes conflict in the chosen dual, those after it are tried.
Solution solveSeeded(const SeededChoice& choice, RoomsTrials& trials);

} // namespace rectiplan

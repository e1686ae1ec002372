// Draws a `SeededChoice`, so that files of `Edition::First` open to the floorplan that they were saved with.
//
// Such a choice names a dual by the number of its strategy, and its walls by hashes of the rooms' ids. So it
// depends on everything that goes into that dual: chooseEmbedding, nthStrategy, triangulate and Dual. Whoever
// changes their results has to keep a copy of the old code for this solver, or
// tests/core/legacy/released_test.cpp fails.
#pragma once

#include "core/brief/sources/duals/rooms_trials.h"

namespace rectiplan {

/// If the sizes conflict in the chosen dual, those after it are tried.
Solution solveSeeded(const SeededChoice& choice, RoomsTrials& trials);

} // namespace rectiplan

// Solving a rooms plan through its duals alone, which always keep every adjacency. A planar plan then has a
// drawing, unless its sizes conflict in each that is tried.
#pragma once

#include "core/brief/sources/duals/rooms_trials.h"

namespace rectiplan {

/// A small plan with sizes, or with rooms that would bend only for the outline's sake, is tried with several
/// strategies.
Solution solveByDual(RoomsTrials& trials);
} // namespace rectiplan

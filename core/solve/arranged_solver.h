// The part of `solve` that is about rooms plans with a saved arrangement.
#pragma once

#include "core/brief/sources/duals/rooms_trials.h"

namespace rectiplan {

/// Returns exactly the saved floorplan if nothing that bears on it has changed. If only sizes have, it sizes
/// the saved grid anew. After any other change it tries several duals, and takes the one that keeps the most
/// of the arrangement.
Solution solveArranged(const Arrangement& arrangement, RoomsTrials& trials);

} // namespace rectiplan

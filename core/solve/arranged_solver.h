// The part of `solve` that is about rooms plans with a saved arrangement.
#pragma once

#include "core/brief/sources/duals/rooms_trials.h"

namespace rectiplan {

/// Gives what was saved, coordinate for coordinate, while nothing that bears on it has changed. After a
/// change of size it sizes the saved grid. After any other, it takes the dual that keeps the most of it,
/// among those tried.
Solution solveArranged(const Arrangement& arrangement, RoomsTrials& trials);

} // namespace rectiplan

// The part of `solve` that is about rooms plans.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

/// A planar rooms plan always has a drawing, unless its sizes conflict. A small plan with sizes, or with
/// rooms that would bend only for the outline's sake, is tried with several strategies.
Solution solveRooms(const std::shared_ptr<const RoomsPlan>& plan, const SolveOptions& options);

} // namespace rectiplan

// From a loop that the user drew around the sketch to marks that give the floorplan its outline.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

/// `plan` with marks on just the corners of an outline that turns as `loop` does, and with their number
/// fixed; nothing if no drawing has that sequence of corners, which is an exact verdict. The corners lie as
/// near to the loop's as a bounded search finds, which on plans of some dozen rooms is the optimum.
///
/// `graph` is that of the plan or of its largest closed part; `loop` comes from `rectilinearLoop`.
std::optional<WallsPlan> withOutlineLike(WallsPlan plan, const PlaneGraph& graph, std::span<const Point> loop,
                                         const Control& control = {});

} // namespace rectiplan

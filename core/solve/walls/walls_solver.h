// The part of `solve` that is about walls plans.
#pragma once

#include "core/space/space.h"

namespace rectiplan {

/// Everything up to the rules for the angles: a solution that is not drawn yet. O(n log n).
Solution embed(const std::shared_ptr<const WallsPlan>& plan, Scope scope);

/// See solve.h.
Solution solve(const std::shared_ptr<const WallsPlan>& plan, const SolveOptions& options = {});

} // namespace rectiplan

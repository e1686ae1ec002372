#pragma once

#include "core/repair/fix_checker.h"

namespace rectiplan {

/// For a plan without a labeling: changes that each give a drawing. `graph` is that of the plan or of its
/// largest closed part.
FixList cornerFixes(const WallsPlan& plan, const PlaneGraph& graph, const FixChecker& checker);

} // namespace rectiplan

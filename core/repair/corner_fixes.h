// Fixes for a walls plan whose angles cannot be made to fit. Each costs at least one solve.
#pragma once

#include "core/repair/fix_checker.h"

namespace rectiplan {

/// For a plan without a labeling, or that does not fill its footprint: changes that each give a drawing, the
/// one that looks most like the sketch first. Those that give up the outline come last. `graph` is that of
/// the plan or of its largest closed part.
FixList cornerFixes(const WallsPlan& plan, const PlaneGraph& graph, const FixChecker& checker);

} // namespace rectiplan

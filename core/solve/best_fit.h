// Searches a plan's alternatives for those that suit its sizes best. It simply sizes one after another, so it
// costs one run of the sizer for each.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

struct BestFits {
    /// Best first: by the worst area miss and then by how slender the rooms are. At most `mostFitsKept`.
    std::vector<Drawn> ranked;
    std::size_t tried = 0;
    bool triedAll = false;
};

constexpr std::size_t mostFitsKept = 24;

/// Sizes up to `limit` drawings; where the space has siblings, a few of each of many. Does not throw
/// Cancelled: it returns what it has.
BestFits findBestFits(const Solution& solution, std::size_t limit, const SolveOptions& options);

/// For a brief, runs the search with more effort, and may throw Cancelled. For any other plan, calls the
/// overload above with a limit that takes some seconds.
BestFits findBestFits(const std::shared_ptr<const Plan>& plan, const Solution& solution,
                      const SolveOptions& options);

} // namespace rectiplan

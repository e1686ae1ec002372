// Searches a plan's alternatives for those that suit its sizes best.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

struct BestFits {
    /// Best first: by the worst area miss and then by how slender the rooms are. At most `mostFitsKept`.
    std::vector<std::shared_ptr<const Floorplan>> ranked;
    std::size_t tried = 0;
    bool triedAll = false;
};

constexpr std::size_t mostFitsKept = 24;

/// Sizes up to `limit` drawings; for a rooms plan, a few of each of many variants. `solution` is that of
/// `plan`. Does not throw Cancelled: it returns what it has.
BestFits findBestFits(const std::shared_ptr<const Plan>& plan, const Solution& solution, std::size_t limit,
                      const SolveOptions& options);

/// A limit that takes some seconds.
std::size_t usualFitLimit(const Plan& plan);

} // namespace rectiplan

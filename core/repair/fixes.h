// The choices that the editor offers beside each reason.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

struct Fix {
    std::string title; ///< An imperative, such as "Change 1 mark".
    std::vector<std::string> changes;
    std::shared_ptr<const Plan> plan;
    Solution solution; ///< Of the fixed plan, which is how the fix was verified.
};

using FixList = std::vector<std::shared_ptr<const Fix>>;

struct Fixes {
    /// The fixes for each of the first `mostReasonsFixed` reasons, the gentlest first. A fix for walls
    /// removes its own reason. A fix for corners gives a drawing, so all reasons about corners share it.
    std::vector<FixList> ofReason;
    /// What `repair` does; null if one of the fixes above already leaves no reason.
    std::shared_ptr<const Fix> everything;
};

constexpr std::size_t mostReasonsFixed = 20;

/// `solution` is that of `plan` under `options`. Costs a few solves for each reason.
Fixes findFixes(const Plan& plan, const Solution& solution, const SolveOptions& options);

} // namespace rectiplan

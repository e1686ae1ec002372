#include "core/solve/solve.h"

namespace rectiplan {

Solution solve(const std::shared_ptr<const Plan>& plan, const SolveOptions& options) {
    return visitShared(plan, [&](const auto& either) { return solve(either, options); });
}

Solution solve(Plan plan, const SolveOptions& options) {
    return solve(std::make_shared<const Plan>(std::move(plan)), options);
}

} // namespace rectiplan

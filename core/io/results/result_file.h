// The JSON that `rectiplan draw` prints. docs/formats.md describes it. O(n).
#pragma once

#include "core/solve/storeys/stack_solver.h"

namespace rectiplan {

class Proof;

struct ResultOptions {
    bool timings = false;
    /// What a repair did to arrive at the plan; if there is anything, the plan is written too.
    std::vector<std::string> changes{};
    std::shared_ptr<const Proof> explanation{}; ///< Null for none.
};

/// `solution` is that of `plan`.
std::string writeResult(const Plan& plan, const Solution& solution, const ResultOptions& options = {});

/// A whole result for each storey, and all that they miss in one list.
std::string writeStackResult(const Stack& stack, const StackSolution& solution,
                             const ResultOptions& options = {});
/// One of those alone.
std::string writeStoreyResult(const SolvedStorey& storey, const ResultOptions& options = {});

} // namespace rectiplan

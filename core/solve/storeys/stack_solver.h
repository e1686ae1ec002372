// Solves the storeys of a building so that they agree. The method is our own.
//
// One storey leads: a sketch if there is one, and else the upper storey that is hardest to arrange. Each
// other storey is then solved as a plan of its own, with the shafts and the outline that its neighbour gives
// it. If that misses something, the next best plan of the leader is tried. The time is that of the storeys
// together, and a few times as much for a house that is hard to get right.
#pragma once

#include "core/solve/solve.h"
#include "core/solve/storeys/agreement.h"

namespace rectiplan {

struct SolvedStorey {
    std::shared_ptr<const Plan> plan; ///< As the user has it.
    Placement placement;
    Solution alone;    ///< Of the placed plan.
    Solution solution; ///< In the building's frame, with its stairs and all that it misses.
};

struct StackSolution {
    std::vector<SolvedStorey> storeys;

    Floorplans floorplans() const;
    bool isDrawn() const;
    /// Whether it was made for these plans under these names.
    bool isOf(const Stack& stack) const;
};

struct StackOptions {
    SolveOptions each{}; ///< Its `earlier` is not used, and its `onProgress` hears of the `watched` storey.
    std::size_t watched = 0;
    /// Of an earlier state of the building. Storeys that are asked the same keep their floorplans, and the
    /// others stay near theirs.
    std::shared_ptr<const StackSolution> earlier{};
};

/// For several storeys. Throws what `solve` throws, and InputError if the storeys make no building.
StackSolution solveStack(const Stack& stack, const StackOptions& options = {});

/// Records the floorplans of the storeys that need it to come back as they are.
Stack withFloorplansKept(Stack stack, const StackSolution& solution);

} // namespace rectiplan

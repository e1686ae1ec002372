// All the drawings of a plan: listing, counting and choosing them, and which outlines they can have.
#pragma once

#include "core/solve/solve.h"
#include "core/space/labelings.h"

namespace rectiplan {

/// See rooms_solver.h; empty for a walls plan.
std::vector<Drawn> bestPlansOf(const std::shared_ptr<const Plan>& plan, const SolveOptions& options);

// The alternatives of a plan are the labelings of its space. For a brief, the best plans that the search
// finds take the first places.

DrawingCount countAlternatives(const std::shared_ptr<const Plan>& plan, std::uint64_t limit,
                               const SolveOptions& options = {});

/// Goes through the alternatives in order. `solved` is the plan's own solution.
class AlternativeWalk {
public:
    AlternativeWalk(std::shared_ptr<const Plan> plan, const Solution& solved, SolveOptions options);

    /// Moves to the first alternative, and on later calls to the next. Returns false if there is none.
    bool advance();
    /// The current alternative, with its lengths.
    Solution solution() const;

private:
    std::shared_ptr<const Plan> plan_;
    std::shared_ptr<const DrawingSpace> solvedSpace_;
    SolveOptions options_;
    std::vector<Drawn> best_;
    std::optional<Alternatives> labelings_;
    std::optional<Labeling> labeling_;
    std::size_t number_ = 0;
};

/// The alternative of that number, from 1. `solved` is the plan's own solution, and is returned if there is
/// no drawing at all. Throws InputError if there are fewer than `number`.
Solution nthAlternative(const std::shared_ptr<const Plan>& plan, const Solution& solved, std::uint64_t number,
                        const SolveOptions& options);

/// The named shapes that can be had with the marks, whatever outline the plan asks for.
std::vector<Shape> possibleShapes(const DrawingSpace& space);

/// Records in `plan` a drawing of it, or of its largest closed part. `solve` then gives this drawing while it
/// is valid, and else one near it. O(n log n).
void choose(Plan& plan, const Drawn& drawn);
void choose(WallsPlan& plan, const Drawn& drawn);
void choose(RoomsPlan& plan, const Drawn& drawn);

} // namespace rectiplan

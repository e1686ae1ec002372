#include "core/solve/solve.h"

#include "core/solve/rooms_solver.h"
#include "core/solve/walls_solver.h"

namespace rectiplan {

Solution solve(const std::shared_ptr<const Plan>& plan, const SolveOptions& options) {
    return plan->holdsRooms() ? solveRooms(plan, options) : solveWalls(plan, options);
}

Solution solve(Plan plan, const SolveOptions& options) {
    return solve(std::make_shared<const Plan>(std::move(plan)), options);
}

} // namespace rectiplan

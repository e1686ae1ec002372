#include "core/solve/solve.h"

#include "core/base/stopwatch.h"
#include "core/explain/corners.h"
#include "core/solve/rooms_solver.h"
#include "core/solve/stages.h"

namespace rectiplan {

Solution solve(const std::shared_ptr<const Plan>& plan, const SolveOptions& options) {
    if (plan->holdsRooms()) {
        return solveRooms(plan, options);
    }
    Stopwatch watch;
    Solution solution = embed(plan, options.scope);
    solution.timings.embed = watch.lap();
    if (!solution.space) {
        return solution;
    }
    options.control.checkpoint();
    const DrawingSpace& space = *solution.space;
    const Resemblance resemblance = space.resemblance(Choice::Follow);
    auto labeling = findLabeling(space.embedding(), space.rules(), space.outline(), resemblance, options.method, options.control);
    if (!labeling) {
        std::ranges::move(cornerReasons(*solution.graph->plan, space.embedding(), space.rules(), options.control),
                          std::back_inserter(solution.reasons));
    }
    solution.timings.angles = watch.lap();
    if (labeling) {
        options.control.checkpoint();
        const Floorplan grid = space.draw(*labeling, resemblance, options.earlier.get());
        solution.labeling = std::move(*labeling);
        if (auto floorplan = withLengths(grid, options)) {
            solution.floorplan = std::make_shared<const Floorplan>(std::move(*floorplan));
        } else {
            settleSizes(solution, grid, options);
        }
        solution.timings.coordinates = watch.lap();
    }
    return solution;
}

Solution solve(Plan plan, const SolveOptions& options) {
    return solve(std::make_shared<const Plan>(std::move(plan)), options);
}

} // namespace rectiplan

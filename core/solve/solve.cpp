#include "core/solve/solve.h"

#include "core/base/stopwatch.h"
#include "core/layout/sketch_lengths.h"
#include "core/solve/rooms_solver.h"
#include "core/solve/stages.h"

namespace rectiplan {
namespace {

void addCoordinates(Solution& solution, const Resemblance& resemblance, const SolveOptions& options,
                    const EarlierDirection& earlier) {
    if (options.lengths == Lengths::Sketch && !solution.graph->plan->hasSizes()) {
        // What the editor asks for after each edit; it can do without the grid.
        solution.floorplan = std::make_shared<const Floorplan>(
            withSketchLengths(solution.space->orient(solution.labeling, resemblance, earlier)));
        return;
    }
    const Floorplan grid = solution.space->draw(solution.labeling, resemblance, earlier);
    if (auto floorplan = withLengths(grid, options)) {
        solution.floorplan = std::make_shared<const Floorplan>(std::move(*floorplan));
    } else {
        settleSizes(solution, grid, options);
    }
}

} // namespace

Solution solve(const std::shared_ptr<const Plan>& plan, const SolveOptions& options) {
    if (plan->holdsRooms()) {
        return solveRooms(plan, options);
    }
    Stopwatch watch;
    const CarryOver carried(options.earlier.get(), *plan);
    Solution solution = embed(plan, options.scope, carried);
    solution.timings.embed = watch.lap();
    if (!solution.space) {
        return solution;
    }
    options.control.checkpoint();
    const DrawingSpace& space = *solution.space;
    const Resemblance resemblance = space.resemblance(Choice::Follow);
    // A chosen alternative says where to start better than the last drawing does.
    const Labeling earlier = plan->hasChosenAlternative() ? Labeling() : carried.labeling(space.embedding());
    auto outcome = label(space, resemblance, *solution.graph->plan, options, earlier);
    solution.timings.angles = watch.lap();
    if (auto* reasons = std::get_if<std::vector<Reason>>(&outcome)) {
        std::ranges::move(*reasons, std::back_inserter(solution.reasons));
        return solution;
    }
    options.control.checkpoint();
    solution.labeling = std::get<Labeling>(std::move(outcome));
    const auto earlierDirection = [&](DartIndex d) {
        return carried.earlierDirection(space.embedding().side(d));
    };
    addCoordinates(solution, resemblance, options, options.earlier ? earlierDirection : EarlierDirection());
    solution.timings.coordinates = watch.lap();
    return solution;
}

Solution solve(Plan plan, const SolveOptions& options) {
    return solve(std::make_shared<const Plan>(std::move(plan)), options);
}

} // namespace rectiplan

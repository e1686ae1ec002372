#include "core/solve/walls/walls_solver.h"

#include "core/base/control.h"
#include "core/base/stopwatch.h"
#include "core/drawing/explain/footprint.h"
#include "core/drawing/explain/structure.h"
#include "core/drawing/layout/compaction.h"
#include "core/drawing/plane/blocks.h"
#include "core/drawing/plane/planarity.h"
#include "core/solve/walls/carry_over.h"
#include "core/solve/walls/last_sizes.h"
#include "core/solve/walls/walls_space.h"
#include "core/space/stages.h"

namespace rectiplan {
namespace {

void addRules(Solution& solution, const std::shared_ptr<const PlaneGraph>& graph) {
    AngleRules rules = markedRules(*graph->plan, graph->embedding);
    const std::vector<VertexIndex> impossible = tighten(graph->embedding, rules);
    for (const VertexIndex v : impossible) {
        solution.reasons.push_back(markReason(*graph->plan, graph->embedding, v));
    }
    if (impossible.empty()) {
        solution.state = NotDrawn{std::make_shared<const WallsSpace>(graph, std::move(rules))};
    } else {
        solution.state = ImpossibleMarks{graph};
    }
}

Solution embedCarrying(const std::shared_ptr<const WallsPlan>& plan, Scope scope, const CarryOver& carried) {
    auto graph = carried.embedding() ? std::make_shared<const PlaneGraph>(plan, carried.embedding())
                                     : std::make_shared<const PlaneGraph>(plan);
    Solution solution;
    std::shared_ptr<const PlaneGraph> sound;
    if (!carried.embedding()) {
        solution.reasons = crossingReasons(*plan, graph->embedding);
    }
    const std::vector<Reason> crowded = degreeReasons(*plan, graph->embedding);
    if (solution.reasons.empty()) {
        solution.reasons = connectionReasons(*plan, graph->embedding);
        if (solution.reasons.empty()) {
            checkFaceSpecs(*plan, graph->embedding);
            sound = crowded.empty() ? graph : nullptr;
        } else if (auto part = scope == Scope::WholePlan ? std::nullopt
                                                         : largestClosedPart(*plan, graph->embedding)) {
            graph = std::make_shared<const PlaneGraph>(std::make_shared<const WallsPlan>(std::move(*part)));
            sound = degreeReasons(*plan, graph->embedding).empty() ? graph : nullptr;
        }
    } else if (!plan->isPlaced() && !isPlanar(plan->vertices.size(), plan->edges)) {
        // We chose the positions ourselves, so report the cause of the crossings and not each of them.
        solution.reasons = {notPlanarReason(*plan)};
    }
    solution.reasons.insert(solution.reasons.end(), crowded.begin(), crowded.end());
    if (sound) {
        addRules(solution, sound);
    }
    return solution;
}

/// `drawing` has its headings, and no positions yet.
void addCoordinates(Solution& solution, Floorplan drawing, const SolveOptions& options) {
    Labeling labeling = drawing.labeling;
    const bool sized = drawing.plan().hasSizes();
    if (options.lengths == Lengths::Sketch && !sized) {
        // The editor asks for this after each edit, so the time for the grid drawing is saved.
        solution.state = asDrawn(solution.space(), std::move(labeling),
                                 finished(withSketchProportions(std::move(drawing))));
        return;
    }
    drawing.positions = compactPositions(drawing.embedding(), drawing.labeling, drawing.headings);
    Drawn grid = asDrawn(solution.space(), std::move(labeling), std::move(drawing));
    if (!sized) {
        solution.state = std::move(grid);
        return;
    }
    showFromLastSizes(grid, options);
    if (auto drawn = withLengths(grid, options)) {
        solution.state = std::move(*drawn);
    } else {
        settleSizes(solution, grid, options);
    }
}

} // namespace

Solution embed(const std::shared_ptr<const WallsPlan>& plan, Scope scope) {
    return embedCarrying(plan, scope, CarryOver(nullptr, *plan));
}

Solution solve(const std::shared_ptr<const WallsPlan>& plan, const SolveOptions& options) {
    Stopwatch watch;
    const CarryOver carried(options.earlier.get(), *plan);
    Solution solution = embedCarrying(plan, options.scope, carried);
    solution.timings.embed = watch.lap();
    const auto space = solution.space();
    if (!space) {
        return solution;
    }
    if (const auto clash = footprintClash(*plan)) {
        solution.reasons.push_back(*clash);
        return solution;
    }
    checkpoint();

    const Resemblance resemblance = space->resemblance(Choice::Follow);
    // A chosen alternative says where to start better than the last drawing does.
    const Labeling earlier = plan->hasChosenAlternative() ? Labeling() : carried.labeling(space->embedding());
    auto outcome = label(*space, resemblance, options, earlier);
    solution.timings.angles = watch.lap();
    if (auto* reasons = std::get_if<std::vector<Reason>>(&outcome)) {
        std::ranges::move(*reasons, std::back_inserter(solution.reasons));
        return solution;
    }
    checkpoint();

    const auto earlierDirection = [&](DartIndex d) {
        return carried.earlierDirection(space->embedding().side(d));
    };
    Floorplan drawing = oriented(space->walls(), std::get<Labeling>(std::move(outcome)), resemblance,
                                 options.earlier ? earlierDirection : EarlierDirection());
    drawing.edition = resemblance.followsAChoice() ? plan->settings.chosenIn : Edition::Current;
    addCoordinates(solution, std::move(drawing), options);
    solution.timings.coordinates = watch.lap();
    return solution;
}

} // namespace rectiplan

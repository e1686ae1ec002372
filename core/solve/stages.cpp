#include "core/solve/stages.h"

#include "core/explain/structure.h"
#include "core/layout/sketch_lengths.h"
#include "core/plane/blocks.h"
#include "core/plane/planarity.h"
#include "core/sizes/sizer.h"
#include "core/solve/alternatives.h"

namespace rectiplan {
namespace {

/// Alternatives are tried until about this many rooms have been sized.
constexpr std::size_t conflictEffort = 4000;
/// Up to this many, the rooms of a rooms plan without sizes get even proportions.
constexpr std::size_t mostRoomsEvenedOut = 120;

void addRules(Solution& solution) {
    const PlaneGraph& graph = *solution.graph;
    AngleRules rules = markedRules(*graph.plan, graph.embedding);
    const std::vector<VertexIndex> impossible = tighten(graph.embedding, rules);
    for (const VertexIndex v : impossible) {
        solution.reasons.push_back(markReason(*graph.plan, graph.embedding, v));
    }
    if (impossible.empty()) {
        solution.space = std::make_shared<const DrawingSpace>(solution.graph, std::move(rules));
    }
}

} // namespace

Solution embed(const std::shared_ptr<const Plan>& plan, Scope scope) {
    auto graph = std::make_shared<const PlaneGraph>(plan);
    Solution solution;
    solution.reasons = crossingReasons(*plan, graph->embedding);
    const std::vector<Reason> crowded = degreeReasons(*plan, graph->embedding);
    if (solution.reasons.empty()) {
        solution.reasons = connectionReasons(*plan, graph->embedding);
        if (solution.reasons.empty()) {
            checkFaceSpecs(*plan, graph->embedding);
            solution.graph = crowded.empty() ? graph : nullptr;
        } else if (auto part = scope == Scope::WholePlan ? std::nullopt : largestClosedPart(*plan, graph->embedding)) {
            graph = std::make_shared<const PlaneGraph>(std::make_shared<const Plan>(std::move(*part)));
            solution.graph = degreeReasons(*plan, graph->embedding).empty() ? graph : nullptr;
        }
    } else if (!plan->isPlaced() && !isPlanar(plan->vertices.size(), plan->edges)) {
        // The positions are our own, so the crossings say less than their cause.
        solution.reasons = {notPlanarReason(*plan)};
    }
    solution.reasons.insert(solution.reasons.end(), crowded.begin(), crowded.end());
    if (solution.graph) {
        addRules(solution);
    }
    return solution;
}

std::optional<Floorplan> withLengths(Floorplan grid, const SolveOptions& options) {
    const bool bySketch = options.lengths == Lengths::Sketch;
    if (bySketch && !grid.origin) {
        grid = withSketchLengths(std::move(grid));
    }
    if (grid.plan().hasSizes()) {
        return options.sizes ? withRealSizes(grid, options.control) : std::move(grid);
    }
    if (bySketch && grid.origin && grid.embedding().roomCount() <= mostRoomsEvenedOut) {
        if (auto even = withRealSizes(grid, options.control)) {
            even->measure = Measure::Sketch;
            return even;
        }
    }
    return grid;
}

void settleSizes(Solution& solution, const Floorplan& grid, const SolveOptions& options) {
    Alternatives alternatives(solution.space, options);
    for (std::size_t left = conflictEffort / grid.embedding().roomCount(); left > 0; --left) {
        auto labeling = alternatives.next();
        if (!labeling) {
            break;
        }
        if (auto sized = withLengths(alternatives.draw(*labeling), options)) {
            solution.labeling = std::move(*labeling);
            solution.floorplan = std::make_shared<const Floorplan>(std::move(*sized));
            return;
        }
    }
    solution.reasons.push_back(sizeConflict(grid, options.control));
}

} // namespace rectiplan

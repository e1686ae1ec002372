#include "core/solve/stages.h"

#include "core/base/errors.h"
#include "core/explain/corners.h"
#include "core/explain/structure.h"
#include "core/layout/sketch_lengths.h"
#include "core/linear/linear_method.h"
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

std::variant<Labeling, std::vector<Reason>> labelLinearly(const DrawingSpace& space,
                                                          const Resemblance& resemblance, const Plan& plan) {
    const auto refuse = [](const std::string& why) {
        throw InputError("The linear method does not apply: " + why + " Use the method auto.");
    };
    if (const auto exclusion = exclusionFromLinear(space.embedding(), space.rules(), space.outline())) {
        const bool named = exclusion->vertex.valid() && !plan.holdsRooms();
        refuse(exclusion->why + (named ? "; see vertex " + plan.id(exclusion->vertex) + "." : "."));
    }
    auto outcome = labelInLinearTime(space.embedding(), space.rules(), resemblance);
    if (auto* labeling = std::get_if<Labeling>(&outcome)) {
        return std::move(*labeling);
    }
    // Only an inner cycle rules out every outline.
    const Reason& reason = std::get<Reason>(outcome);
    const bool inner =
        !reason.faces.empty() && std::ranges::none_of(reason.cycles.front().vertices, [&](VertexIndex v) {
            return space.embedding().outerAngle(v).valid();
        });
    if (!inner && !mustBeRectangle(space.embedding(), space.rules(), space.outline())) {
        refuse("it draws only rectangular outlines, and this plan has none, though it may have another.");
    }
    return std::vector{reason};
}

} // namespace

Solution embed(const std::shared_ptr<const Plan>& plan, Scope scope) {
    return embed(plan, scope, CarryOver(nullptr, *plan));
}

Solution embed(const std::shared_ptr<const Plan>& plan, Scope scope, const CarryOver& carried) {
    auto graph = carried.embedding() ? std::make_shared<const PlaneGraph>(plan, carried.embedding())
                                     : std::make_shared<const PlaneGraph>(plan);
    Solution solution;
    if (!carried.embedding()) {
        solution.reasons = crossingReasons(*plan, graph->embedding);
    }
    const std::vector<Reason> crowded = degreeReasons(*plan, graph->embedding);
    if (solution.reasons.empty()) {
        solution.reasons = connectionReasons(*plan, graph->embedding);
        if (solution.reasons.empty()) {
            checkFaceSpecs(*plan, graph->embedding);
            solution.graph = crowded.empty() ? graph : nullptr;
        } else if (auto part = scope == Scope::WholePlan ? std::nullopt
                                                         : largestClosedPart(*plan, graph->embedding)) {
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

LabelingAttempt firstLabeling(const DrawingSpace& space, const Resemblance& resemblance,
                              const SolveOptions& options, const Labeling& earlier) {
    return findLabeling(space.embedding(), space.rules(), space.outline(), resemblance, options.method,
                        options.control, earlier);
}

std::variant<Labeling, std::vector<Reason>> label(const DrawingSpace& space, const Resemblance& resemblance,
                                                  const Plan& plan, const SolveOptions& options,
                                                  const Labeling& earlier) {
    if (options.method == Method::Linear) {
        return labelLinearly(space, resemblance, plan);
    }
    LabelingAttempt attempt = firstLabeling(space, resemblance, options, earlier);
    if (attempt.found) {
        return std::move(*attempt.found);
    }
    return cornerReasons(plan, space.embedding(), space.rules(), attempt.nearMiss, options.control);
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

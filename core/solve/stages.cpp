#include "core/solve/stages.h"

#include "core/explain/structure.h"
#include "core/layout/compaction.h"
#include "core/plan/lookup.h"
#include "core/plane/blocks.h"

namespace rectiplan {
namespace {

EarlierPositions positionsIn(const Floorplan& earlier, const Plan& plan) {
    // Most edits keep the indices, so ids are looked up only once they stop agreeing.
    std::optional<VertexLookup> byId;
    EarlierPositions positions(plan.vertices.size());
    const Plan& old = earlier.plan();
    for (const VertexIndex v : plan.vertices.indices()) {
        VertexIndex same = v;
        if (old.vertices.contains(v) && old.id(v) != plan.id(v)) {
            if (!byId) {
                byId = VertexLookup::ofAll(old);
            }
            same = byId->find(plan.id(v));
        }
        if (old.vertices.contains(same) && earlier.embedding().degree(same) > 0) {
            positions[v] = earlier.positions[same];
        }
    }
    return positions;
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
    }
    solution.reasons.insert(solution.reasons.end(), crowded.begin(), crowded.end());
    return solution;
}

std::optional<AngleRules> rulesOf(const PlaneGraph& graph) {
    AngleRules rules = markedRules(*graph.plan, graph.embedding);
    return tighten(graph.embedding, rules).empty() ? std::optional(std::move(rules)) : std::nullopt;
}

Floorplan draw(const std::shared_ptr<const PlaneGraph>& graph, Labeling labeling, const Resemblance& resemblance,
               const SolveOptions& options) {
    const EarlierPositions earlier = options.earlier ? positionsIn(*options.earlier, *graph->plan) : EarlierPositions();
    Headings headings = headingsOf(graph->embedding, labeling, resemblance, earlier);
    Positions positions = compactPositions(graph->embedding, labeling, headings);
    return {graph, std::move(labeling), std::move(headings), std::move(positions)};
}

} // namespace rectiplan

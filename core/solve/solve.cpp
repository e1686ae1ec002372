#include "core/solve/solve.h"

#include "core/base/stopwatch.h"
#include "core/explain/corners.h"
#include "core/explain/structure.h"
#include "core/solve/stages.h"

namespace rectiplan {
namespace {

std::optional<Labeling> labelOrExplain(const PlaneGraph& graph, const Resemblance& resemblance,
                                       const SolveOptions& options, std::vector<Reason>& reasons) {
    const Plan& plan = *graph.plan;
    AngleRules rules = markedRules(plan, graph.embedding);
    if (const auto impossible = tighten(graph.embedding, rules); !impossible.empty()) {
        for (const VertexIndex v : impossible) {
            reasons.push_back(markReason(plan, graph.embedding, v));
        }
        return std::nullopt;
    }
    auto labeling = findLabeling(graph.embedding, rules, plan.settings.outline, resemblance, options.method, options.control);
    if (!labeling) {
        std::ranges::move(cornerReasons(plan, graph.embedding, rules, options.control), std::back_inserter(reasons));
    }
    return labeling;
}

} // namespace

Solution solve(const std::shared_ptr<const Plan>& plan, const SolveOptions& options) {
    Stopwatch watch;
    Solution solution = embed(plan, options.scope);
    solution.timings.embed = watch.lap();
    if (!solution.graph) {
        return solution;
    }
    options.control.checkpoint();
    const Resemblance resemblance(*solution.graph->plan, solution.graph->embedding);
    auto labeling = labelOrExplain(*solution.graph, resemblance, options, solution.reasons);
    solution.timings.angles = watch.lap();
    if (labeling) {
        options.control.checkpoint();
        solution.floorplan =
            std::make_shared<const Floorplan>(draw(solution.graph, std::move(*labeling), resemblance, options));
        solution.timings.coordinates = watch.lap();
    }
    return solution;
}

Solution solve(Plan plan, const SolveOptions& options) {
    return solve(std::make_shared<const Plan>(std::move(plan)), options);
}

} // namespace rectiplan

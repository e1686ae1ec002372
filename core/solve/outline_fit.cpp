#include "core/solve/outline_fit.h"

#include "core/angles/corner_search.h"

namespace rectiplan {
namespace {

/// The search may price this many tokens before it settles for the best so far.
constexpr std::size_t searchEffort = 400'000;

std::vector<Corner> turnsOf(std::span<const Point> loop) {
    std::vector<Corner> turns;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Point before = loop[(i + loop.size() - 1) % loop.size()];
        const Point after = loop[(i + 1) % loop.size()];
        turns.push_back(cross(loop[i] - before, after - loop[i]) < 0 ? Corner::Convex : Corner::Concave);
    }
    return turns;
}

void clearOutlineMarks(WallsPlan& plan, const Embedding& embedding) {
    for (const DartIndex d : embedding.boundary(embedding.outer())) {
        plan.vertices[embedding.tail(d)].mark.reset();
    }
}

} // namespace

std::optional<WallsPlan> withOutlineLike(WallsPlan plan, const PlaneGraph& graph, std::span<const Point> loop,
                                         const Control& control) {
    const Embedding& embedding = graph.embedding;
    WallsPlan unmarked = *graph.plan;
    clearOutlineMarks(unmarked, embedding);
    AngleRules rules = markedRules(unmarked, embedding);
    if (!tighten(embedding, rules).empty()) {
        return std::nullopt;
    }
    Box extent = plan.bounds();
    extent.add(Box::around(loop));

    const std::vector<Corner> turns = turnsOf(loop);
    const Cases cases = allCases(embedding, rules);
    std::optional<std::pair<matching::Cost, Labeling>> best;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        const AngleNetwork network(embedding, cases[i]);
        const std::vector<RimSite> sites = rimSites(embedding, network);
        const CornerPrices prices{
            .options = matching::Costs(network.widening.size()),
            .placement =
                [&](std::size_t corner, std::size_t site) {
                    const double miss =
                        distance(loop[corner], plan.position(embedding.tail(sites[site].angle)));
                    return static_cast<matching::Cost>(1e9 * std::pow(miss / extent.diagonal(), 2));
                },
            .patience = searchEffort / (network.problem.tokens().size() + 1)};
        const auto found =
            CornerSearch(embedding, network, turns, network.problem.firstOptions()).cheapest(prices, control);
        if (found && (!best || found->cost < best->first)) {
            best.emplace(found->cost, network.labelingOf(found->assignment));
        }
    }
    if (!best) {
        return std::nullopt;
    }
    clearOutlineMarks(plan, embedding);
    for (const DartIndex d : embedding.boundary(embedding.outer())) {
        if (best->second[d] != 2) {
            plan.vertices[embedding.tail(d)].mark = cornerOf(best->second[d], Seen::FromOutside);
        }
    }
    const auto shape = shapeOf(turns);
    plan.settings.outline = shape ? Outline(*shape) : ConcaveCount{static_cast<int>(turns.size() / 2) - 2};
    plan.forgetChosenAlternative();
    return plan;
}

} // namespace rectiplan

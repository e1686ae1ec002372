#include "core/drawing/angles/labeler.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/drawing/angles/corner_search.h"
#include "core/drawing/angles/decision_graph.h"

namespace rectiplan {

namespace {

/// Up to this many tokens, the outlines of a named shape are compared by cost. The patience limits the nodes
/// of that search; see CornerPrices.
constexpr std::size_t pricedShapeLimit = 400;
constexpr std::size_t pricedShapePatience = 60;

/// Labels one case of the rules.
class CaseLabeler {
public:
    CaseLabeler(const Embedding& embedding, const Resemblance& resemblance, Method method,
                const Labeling& earlier)
        : embedding_(embedding), resemblance_(resemblance), method_(method), earlier_(earlier) {}

    std::optional<Labeling> label(const AngleRules& rules, const Outline& outline) {
        auto counted = labelByMatching(withOutlineCount(embedding_, rules, outline));
        const auto order = orderToSearch(outline);
        if (!counted || !order || obeys(embedding_, *counted, rules, outline)) {
            return counted;
        }
        return labelInOrder(rules, *order, *counted);
    }
    const Labeling& nearMiss() const { return nearMiss_; }

private:
    matching::Costs costsOf(const AngleNetwork& network) const {
        return network.costs([&](DartIndex d, Label to) { return resemblance_.costOfWidening(d, to); });
    }

    matching::Assignment startOfLarge(const AngleNetwork& network) const {
        const auto roughCost = [&](DartIndex d, Label to) { return resemblance_.roughCostOfWidening(d, to); };
        return earlier_.empty() ? network.greedy(roughCost) : network.assignmentOf(earlier_);
    }

    std::optional<Labeling> labelByMatching(const AngleRules& rules) {
        const AngleNetwork network(embedding_, rules);
        const bool large = network.problem.tokens().size() > exactResemblanceLimit;
        checkpoint();
        const matching::Costs costs = large ? matching::Costs() : costsOf(network);
        const matching::Assignment favourites = large ? startOfLarge(network) : network.problem.greedy(costs);
        checkpoint();
        auto solution = method_ == Method::Matching ? matchDecisionGraph(network, favourites)
                                                    : matchSparingConcaveCorners(network, favourites);
        if (!solution) {
            return std::nullopt;
        }
        return network.labelingOf(*solution == favourites
                                      ? favourites
                                      : polished(network, network.problem.allowAll(), costs, *solution));
    }

    /// The outer face is a short cut between all rooms on the outline, and a matching left to itself would
    /// use it to make needless corners. So straight vertices stay straight for as long as that works.
    std::optional<matching::Assignment> matchSparingConcaveCorners(const AngleNetwork& network,
                                                                   const matching::Assignment& start) {
        const matching::Problem& problem = network.problem;
        const matching::Allowed all = problem.allowAll();
        matching::Allowed sparing = all;
        for (const matching::OptionIndex taken : start) {
            if (problem.bin(taken) == AngleNetwork::binOf(embedding_.outer()) &&
                network.widening[taken].to == 2) {
                for (const matching::OptionIndex o : problem.optionsOf(problem.token(taken))) {
                    sparing[o] = o == taken ? 1 : 0;
                }
            }
        }
        matching::Matcher matcher(problem, start);
        if (matcher.balance(sparing) || (sparing != all && matcher.balance(all))) {
            return matcher.assignment();
        }
        nearMiss_ = network.labelingOf(matcher.assignment());
        return std::nullopt;
    }

    std::optional<Labeling> labelInOrder(const AngleRules& rules, const std::vector<Corner>& order,
                                         const Labeling& near) {
        const AngleNetwork network(embedding_, rules);
        CornerSearch search(embedding_, network, order, network.assignmentOf(near));
        auto solution = search.next();
        if (!solution) {
            return std::nullopt;
        }
        const CornerPrices prices{.options = costsOf(network), .patience = pricedShapePatience};
        const auto best = solution->size() <= pricedShapeLimit ? search.cheapest(prices) : std::nullopt;
        const Labeling labeling = network.labelingOf(
            best ? best->assignment
                 : polished(network, search.keepingOutline(*solution), prices.options, *solution));
        return method_ == Method::Matching ? labelByMatching(withOutlineAs(embedding_, rules, labeling))
                                           : labeling;
    }

    /// The cheapest solution among the `allowed` options, or `solution` itself if the problem is too large.
    static matching::Assignment polished(const AngleNetwork& network, const matching::Allowed& allowed,
                                         const matching::Costs& costs, const matching::Assignment& solution) {
        const auto best = solution.size() <= exactResemblanceLimit ? cheapest(network.problem, allowed, costs)
                                                                   : std::nullopt;
        return best ? best->assignment : solution;
    }

    const Embedding& embedding_;
    const Resemblance& resemblance_;
    Method method_;
    const Labeling& earlier_;
    Labeling nearMiss_;
};

bool solvable(const AngleNetwork& network) {
    return matching::Matcher(network.problem, network.problem.firstOptions())
        .balance(network.problem.allowAll());
}

/// Allowing one more concave corner lets exactly one more token pass from the outline's convex bin to its
/// straight one. So the fewest is the count that the rules force, plus the tokens that find no room at that
/// count.
std::optional<int> fewestConcaveCorners(const Embedding& embedding, const AngleRules& rules) {
    if (!solvable(AngleNetwork(embedding, rules))) {
        return std::nullopt;
    }
    const auto forced = static_cast<int>(
        std::ranges::count_if(embedding.rim(), [&](DartIndex d) { return rules.range[d].most == 1; }));
    const AngleNetwork network(embedding, withOutlineCount(embedding, rules, ConcaveCount{forced}));
    matching::Matcher matcher(network.problem, network.problem.firstOptions());
    matcher.balance(network.problem.allowAll());
    return forced + matcher.misplaced();
}

} // namespace

Cases allCases(const Embedding& embedding, const AngleRules& rules) {
    Cases cases(embedding, rules);
    if (cases.tooMany()) {
        throw InputError("Rooms with a number of concave corners share " +
                         std::to_string(cases.undecided().size()) +
                         " vertices with each other or with the unmarked outline, which leaves too many "
                         "cases to try. Mark some of those vertices, or mark the rooms' concave corners.");
    }
    return cases;
}

std::optional<std::vector<Corner>> orderToSearch(const Outline& outline) {
    if (const auto* loop = std::get_if<Loop>(&outline); loop != nullptr && concaveCornersOf(outline) > 1) {
        return turnsOf(loop->corners);
    }
    const auto* shape = std::get_if<Shape>(&outline);
    return shape != nullptr && concaveCornersOf(*shape) > 1 ? std::optional(cornersOf(*shape)) : std::nullopt;
}

Outline settledOutline(const Embedding& embedding, const AngleRules& rules, const Outline& outline) {
    if (!std::holds_alternative<FewestConcave>(outline)) {
        return outline;
    }
    const Cases cases = allCases(embedding, rules);
    std::optional<int> fewest;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (const auto count = fewestConcaveCorners(embedding, cases[i])) {
            fewest = std::min(*count, fewest.value_or(*count));
        }
    }
    return fewest ? Outline(ConcaveCount{*fewest}) : Outline(AnyOutline{});
}

LabelingAttempt findLabeling(const Embedding& embedding, const AngleRules& rules, const Outline& outline,
                             const Resemblance& resemblance, Method method, const Labeling& earlier) {
    const Outline settled = settledOutline(embedding, rules, outline);
    auto drawn = resemblance.snapped();
    if (drawn && !obeys(embedding, *drawn, rules, settled)) {
        drawn.reset();
    }
    if (drawn && method != Method::Matching) {
        return {std::move(drawn)};
    }
    const Cases cases = allCases(embedding, rules);
    CaseLabeler labeler(embedding, resemblance, method, earlier);
    std::optional<Labeling> best;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        countStep();
        auto labeling = labeler.label(cases[i], settled);
        if (labeling && (!best || resemblance.cost(*labeling) < resemblance.cost(*best))) {
            best = std::move(labeling);
        }
    }
    return {best && drawn ? std::move(drawn) : std::move(best), labeler.nearMiss()};
}

bool labelingExists(const Embedding& embedding, const AngleRules& rules, const Outline& outline) {
    const Cases cases = allCases(embedding, rules);
    const auto order = orderToSearch(outline);
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (!solvable(AngleNetwork(embedding, withOutlineCount(embedding, cases[i], outline)))) {
            continue;
        }
        if (!order) {
            return true;
        }
        const AngleNetwork network(embedding, cases[i]);
        CornerSearch search(embedding, network, *order, network.problem.firstOptions());
        if (search.next()) {
            return true;
        }
    }
    return false;
}

} // namespace rectiplan

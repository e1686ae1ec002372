#include "core/solve/walls/corner_choice.h"

#include "core/base/control.h"
#include "core/drawing/angles/corner_search.h"
#include "core/drawing/angles/guide.h"
#include "core/drawing/layout/proportions.h"
#include "core/drawing/matching/enumerator.h"
#include "core/solve/walls/walls_space.h"

namespace rectiplan {
namespace {

constexpr double unfit = std::numeric_limits<double>::infinity();
/// An angle that is a quarter turn off the sketch counts as a room that is distorted by a quarter.
constexpr double angleCost = 5e-5;

/// A guide that is turned a quarter starts with this much squared distance, in diagonals.
constexpr double turnedGuideMiss = 0.05;

constexpr std::size_t mostRoomsChosenFor = 400;
constexpr std::size_t mostCasesTried = 4;
/// Labelings are given lengths until about this many rooms have had some, and within these bounds.
constexpr std::size_t choiceEffort = 900;
constexpr std::size_t fewestTried = 5;
constexpr std::size_t mostTried = 48;
/// Listing an outline, or finding that it cannot fill the footprint, is this many times cheaper than giving
/// it lengths.
constexpr std::size_t cheapness = 8;
/// The inner angles are varied for this many of the best outlines.
constexpr std::size_t outlinesVaried = 3;

bool liesAsSketched(const Floorplan& drawing, const OutlineGoal& goal, const Resemblance& resemblance) {
    return nearestHeading(resemblance.pull(DartIndex(0))) == drawing.headings[DartIndex(0)] &&
           (!drawing.plan().settings.site.footprint || canFill(drawing, goal));
}

class CornerChoice {
public:
    CornerChoice(const DrawingSpace& space, Labeling nearest, const Resemblance& resemblance)
        : graph_(space.walls()), resemblance_(resemblance),
          pattern_(outlineCorners(graph_->embedding, nearest)),
          budget_(std::clamp(choiceEffort / graph_->embedding.roomCount(), fewestTried, mostTried)),
          best_(unfit, std::move(nearest)) {
        best_.first = misfitOfCorners(graph_, best_.second, resemblance);
        std::erase(pattern_, Corner::Straight);
        const auto shape = shapeOf(pattern_);
        const Box sketch =
            Box::around(polygonOf(*graph_->plan, graph_->embedding, graph_->embedding.outer()));
        guides_ = guidesFor(
            shape && !std::holds_alternative<Loop>(space.outline()) ? *shape : space.outline(), sketch);
    }

    void tryCase(const AngleRules& rules) {
        const AngleNetwork network(graph_->embedding, rules);
        const matching::Costs costs =
            network.costs([&](DartIndex d, Label to) { return resemblance_.costOfWidening(d, to); });
        CornerSearch search(graph_->embedding, network, pattern_, network.problem.greedy(costs));
        std::vector<std::pair<double, matching::Assignment>> tried;
        std::size_t spent = 0;
        for (const matching::Assignment& outline : promisingOutlines(network, search, costs)) {
            if (spent >= cheapness * budget_) {
                break;
            }
            if (const auto polished = cheapest(network.problem, search.keepingOutline(outline), costs)) {
                tried.emplace_back(consider(network.labelingOf(polished->assignment), spent),
                                   polished->assignment);
            }
        }
        std::ranges::stable_sort(tried, {}, [](const auto& entry) { return entry.first; });
        // While nothing fills the footprint, every outline is worth varying.
        for (std::size_t i = 0;
             i < tried.size() && (i < outlinesVaried || (best_.first == unfit && i < budget_)); ++i) {
            matching::Enumerator others(network.problem, tried[i].second,
                                        search.keepingOutline(tried[i].second));
            others.next();
            for (spent = 0; const matching::Assignment* other =
                                spent < cheapness * budget_ / outlinesVaried ? others.next() : nullptr;) {
                consider(network.labelingOf(*other), spent);
            }
        }
    }

    Labeling best() && { return std::move(best_.second); }

private:
    double consider(Labeling labeling, std::size_t& spent) {
        countStep();
        const double misfit = misfitOfCorners(graph_, labeling, resemblance_);
        spent += misfit == unfit ? 1 : cheapness;
        if (misfit < best_.first) {
            best_ = {misfit, std::move(labeling)};
        }
        return misfit;
    }

    /// Placements of the outline's corners, those nearest to a guide first. If there are too many to list,
    /// the best placement for each guide is searched for as well.
    std::vector<matching::Assignment> promisingOutlines(const AngleNetwork& network, CornerSearch& search,
                                                        const matching::Costs& costs) const {
        std::vector<std::pair<double, matching::Assignment>> ranked;
        while (auto outline = ranked.size() < cheapness * budget_ ? search.next() : std::nullopt) {
            ranked.emplace_back(distanceFromGuides(network.labelingOf(*outline)), std::move(*outline));
        }
        for (const Guide& guide : ranked.size() == cheapness * budget_ ? guides_ : std::vector<Guide>()) {
            const std::vector<RimSite> sites = rimSites(graph_->embedding, network);
            const double size = Box::around(guide.places).diagonal();
            const auto placement = [&](std::size_t corner, std::size_t site) {
                return static_cast<matching::Cost>(
                    guideCost *
                    std::pow(distance(guide.places[corner], placeOf(sites[site].angle)) / size, 2));
            };
            CornerSearch guided(graph_->embedding, network, guide.turns, network.problem.greedy(costs));
            if (auto found =
                    guided.cheapest({.options = costs, .placement = placement, .patience = budget_})) {
                const double rank =
                    guide.quarterTurns == 0 ? 0 : distanceFromGuides(network.labelingOf(found->assignment));
                ranked.emplace_back(rank, std::move(found->assignment));
            }
        }
        std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
        return transformed(ranked, [](const auto& entry) { return entry.second; });
    }

    Point placeOf(DartIndex angle) const { return graph_->plan->position(graph_->embedding.tail(angle)); }

    double distanceFromGuides(const Labeling& labeling) const {
        const auto corners = filtered(graph_->embedding.rim(), [&](DartIndex d) { return labeling[d] != 2; });
        double least = guides_.empty() ? static_cast<double>(resemblance_.cost(labeling)) : unfit;
        for (const Guide& guide : guides_) {
            for (std::size_t shift = 0; shift < corners.size(); ++shift) {
                double sum =
                    guide.quarterTurns * turnedGuideMiss * std::pow(Box::around(guide.places).diagonal(), 2);
                for (std::size_t i = 0; i < corners.size() && sum < least; ++i) {
                    const DartIndex d = corners[(i + shift) % corners.size()];
                    sum += cornerOf(labeling[d], Seen::FromOutside) == guide.turns[i]
                               ? std::pow(distance(placeOf(d), guide.places[i]), 2)
                               : unfit;
                }
                least = std::min(least, sum);
            }
        }
        return least;
    }

    std::shared_ptr<const PlaneGraph> graph_;
    const Resemblance& resemblance_;
    std::vector<Corner> pattern_;
    std::vector<Guide> guides_;
    std::size_t budget_;
    std::pair<double, Labeling> best_;
};

} // namespace

double misfitOfCorners(const std::shared_ptr<const PlaneGraph>& graph, const Labeling& labeling,
                       const Resemblance& resemblance) {
    Floorplan drawing = oriented(graph, labeling, resemblance);
    const OutlineGoal goal = outlineGoalOf(drawing);
    if (graph->plan->settings.site.footprint && !canFill(drawing, goal)) {
        return unfit;
    }
    const Point turn =
        unit(meanTurn(graph->embedding, drawing.headings, [&](DartIndex d) { return resemblance.pull(d); }));
    const double turning = turningCost * (1 - turn.x) * static_cast<double>(graph->embedding.roomCount());
    return proportioned(std::move(drawing), goal).misfit + turning +
           angleCost * static_cast<double>(resemblance.cost(labeling));
}

Labeling withBestCorners(const DrawingSpace& space, Labeling nearest, const Resemblance& resemblance) {
    if (space.embedding().roomCount() > mostRoomsChosenFor) {
        return nearest;
    }
    const Floorplan drawing = oriented(space.walls(), nearest, resemblance);
    const OutlineGoal goal = outlineGoalOf(drawing);
    if (goal.asksNothing() ||
        (resemblance.snapped() == nearest && liesAsSketched(drawing, goal, resemblance))) {
        return nearest;
    }
    CornerChoice choice(space, std::move(nearest), resemblance);
    const Cases cases = allCases(space.embedding(), space.rules());
    for (std::size_t i = 0; i < std::min(cases.size(), mostCasesTried); ++i) {
        choice.tryCase(cases[i]);
    }
    return std::move(choice).best();
}

} // namespace rectiplan

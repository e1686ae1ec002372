#include "core/angles/least_change.h"

#include "core/angles/corner_search.h"
#include "core/angles/labeler.h"

namespace rectiplan {

using namespace matching;

namespace {

/// Resemblance to the sketch only breaks ties, with at most this much for each option.
constexpr Cost tieBreak = 40;
/// Nodes of a shape search that are spent on ties.
constexpr std::size_t patience = 40;

/// Each outweighs what the lesser ones add up to along an augmenting cycle. The factors are capped so that
/// no sum can overflow.
struct Prices {
    Cost mark = 0;
    Cost vertex = 0;
    Cost bend = 0;
    Cost dearest = 0; ///< Of those that the means allow.

    Prices(const Embedding& embedding, const ChangeRequest& request) {
        const auto size = static_cast<Cost>(embedding.darts().size());
        const Cost first = 8 * tieBreak * size;
        const Cost second = first * std::min<Cost>(size, 300);
        const Cost third = second * std::min<Cost>(size, 100);
        mark = request.spareMarks ? third : first;
        vertex = request.spareMarks ? first : second;
        bend = request.spareMarks ? second : third;
        dearest = std::array{mark, vertex, bend}[static_cast<std::size_t>(request.means)];
    }
};

/// The network of one case, with the vertices that might be added.
class ChangeNetwork {
public:
    ChangeNetwork(const Embedding& embedding, const AngleRules& unmarked, const Labeling& marked,
                  const Resemblance& resemblance, const AngleRules& rules, const ChangeRequest& request)
        : embedding_(embedding), unmarked_(unmarked), marked_(marked), resemblance_(resemblance),
          prices_(embedding_, request), order_(orderToSearch(request.outline)),
          network_(embedding_, order_ ? rules : withOutlineCount(embedding_, rules, request.outline)) {
        costs_ = network_.costs([&](DartIndex d, Label to) {
            return costOf(d, to) - costOf(d, to - 1) +
                   std::clamp(resemblance.costOfWidening(d, to) / 200, -tieBreak, tieBreak);
        });
        const bool bends = request.means == Means::BentRooms;
        const bool freeOutline = !concaveCornersOf(request.outline);
        // A room has four corners to add; a bent one may also need two notches.
        std::string_view vacancies = request.means == Means::Marks ? "" : "xxxx";
        if (bends) {
            vacancies = freeOutline ? "" : "xxoxxoxx";
            addTransfers(freeOutline);
        }
        addSites(vacancies);
    }

    std::optional<std::pair<Cost, AngleChange>> solve(const Control& control) const {
        const Problem& problem = network_.problem;
        std::optional<PricedAssignment> best;
        if (order_) {
            CornerSearch search(problem, AngleNetwork::binOf(embedding_.outer()), sites_, *order_,
                                problem.greedy(costs_));
            best = search.cheapest({costs_, transfers_, {}, patience, prices_.dearest / 2}, control);
        } else {
            control.step();
            best = cheapest(problem, problem.allowAll(), costs_, transfers_);
        }
        if (!best) {
            return std::nullopt;
        }
        AngleChange change{network_.labelingOf(best->assignment), {}};
        for (const auto& [option, bend] : vacancies_) {
            if (best->assignment[problem.token(option)] == option) {
                change.bends.push_back(bend);
            }
        }
        for (std::size_t i = 0; i < transfers_.size(); ++i) {
            change.bends.insert(change.bends.end(), static_cast<std::size_t>(best->transferred[i]),
                                transferBends_[i]);
        }
        for (const DartIndex d : embedding_.darts()) {
            best->cost += costOf(d, network_.least[d]);
        }
        return std::pair(best->cost, std::move(change));
    }

private:
    Cost costOf(DartIndex angle, int label) const {
        const bool bendsRoom = label == 3 && marked_[angle] != 3 && unmarked_.range[angle].most < 3;
        return (marked_[angle] != 0 && marked_[angle] != label ? prices_.mark : 0) +
               (bendsRoom ? prices_.bend : 0);
    }

    /// Among equals, a long or slanted wall is the likelier place for a corner.
    Cost costOfBend(DartIndex bend) const {
        const Point wall = resemblance_.drawn(bend);
        const double room = length(wall) + 2 * std::min(std::abs(wall.x), std::abs(wall.y));
        return prices_.vertex + (embedding_.isRoom(embedding_.face(bend)) ? prices_.bend : 0) +
               static_cast<Cost>(0.5 * tieBreak / (1 + room));
    }

    void addTransfers(bool acrossOutline) {
        for (const DartIndex d : embedding_.darts()) {
            const FaceIndex reflexIn = embedding_.face(d);
            const FaceIndex behind = embedding_.face(embedding_.twin(d));
            if (acrossOutline || (embedding_.isRoom(reflexIn) && embedding_.isRoom(behind))) {
                transfers_.push_back(
                    {AngleNetwork::binOf(behind), AngleNetwork::binOf(reflexIn), costOfBend(d)});
                transferBends_.push_back(d);
            }
        }
    }

    OptionIndex addOption(BinIndex bin, Cost cost) {
        costs_.add(cost);
        network_.widening.add({});
        return network_.problem.addOption(bin);
    }

    /// Lists the outline's sites, with `vacancies` on each of its walls: x may be convex, o concave.
    void addSites(std::string_view vacancies) {
        const std::vector<RimSite> existing = rimSites(embedding_, network_);
        auto next = existing.begin();
        const FaceIndex outer = embedding_.outer();
        for (const DartIndex d : embedding_.boundary(outer)) {
            if (next != existing.end() && next->angle == d) {
                sites_.push_back(*next++);
            }
            const BinIndex room = AngleNetwork::binOf(embedding_.face(embedding_.twin(d)));
            Cost crowding = 0;
            for (const char kind : vacancies) {
                const bool convex = kind == 'x';
                const BinIndex straight = convex ? room : AngleNetwork::binOf(outer);
                const DartIndex bend = convex ? d : embedding_.twin(d);
                network_.problem.addToken();
                network_.problem.addDemand(straight, 1);
                const OptionIndex unused = addOption(straight, 0);
                const OptionIndex used =
                    addOption(convex ? network_.reflexBin[outer] : room, costOfBend(bend) + crowding);
                vacancies_.emplace_back(used, bend);
                sites_.push_back({convex ? Corner::Convex : Corner::Concave, convex ? used : unused, d});
                crowding += 2;
            }
        }
    }

    const Embedding& embedding_;
    const AngleRules& unmarked_;
    const Labeling& marked_;
    const Resemblance& resemblance_;
    Prices prices_;
    std::optional<std::vector<Corner>> order_;
    AngleNetwork network_;
    Costs costs_;
    std::vector<RimSite> sites_;
    std::vector<std::pair<OptionIndex, DartIndex>> vacancies_;
    std::vector<Transfer> transfers_;
    std::vector<DartIndex> transferBends_;
};

AngleRules softRules(const Embedding& embedding, AngleRules rules, const Labeling& marked,
                     const ChangeRequest& request) {
    if (!request.keepCounts) {
        rules.counts.clear();
    }
    const bool freeOutline = !concaveCornersOf(request.outline);
    for (const DartIndex d : embedding.darts()) {
        const bool mayBend = request.means == Means::BentRooms &&
                             (freeOutline || !embedding.outerAngle(embedding.tail(d)).valid());
        if (marked[d] == 3 || mayBend) {
            rules.range[d].most = 3;
        }
    }
    tighten(embedding, rules);
    return rules;
}

} // namespace

std::optional<AngleChange> leastChange(const Embedding& embedding, const AngleRules& unmarked,
                                       const Labeling& marked, const Resemblance& resemblance,
                                       const ChangeRequest& request, const Control& control) {
    const AngleRules rules = softRules(embedding, unmarked, marked, request);
    std::optional<std::pair<Cost, AngleChange>> best;
    const auto consider = [&](const AngleRules& some) {
        auto found = ChangeNetwork(embedding, unmarked, marked, resemblance, some, request).solve(control);
        if (found && (!best || found->first < best->first)) {
            best = std::move(found);
        }
    };
    // Without counts, a vertex with three labelings can only be mispriced, never mislabelled.
    const bool countsNothing = rules.counts.empty() && !concaveCornersOf(request.outline);
    std::optional<Cases> cases;
    if (request.means != Means::BentRooms || !countsNothing) {
        cases.emplace(embedding, rules);
    }
    if (!cases || (cases->tooMany() && countsNothing)) {
        consider(rules);
    } else {
        for (std::size_t i = 0; i < cases->size(); ++i) {
            consider((*cases)[i]);
        }
    }
    return best ? std::optional(std::move(best->second)) : std::nullopt;
}

} // namespace rectiplan

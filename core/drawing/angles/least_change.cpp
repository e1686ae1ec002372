#include "core/drawing/angles/least_change.h"

#include "core/base/control.h"
#include "core/drawing/angles/corner_search.h"
#include "core/drawing/angles/labeler.h"

namespace rectiplan {

namespace {

/// Resemblance to the sketch only breaks ties, with at most this much for each option.
constexpr matching::Cost tieBreak = 40;
/// How many nodes a corner search may spend on breaking ties.
constexpr std::size_t patience = 40;

/// The prices with a guide, on the scale of `guideCost`.
constexpr double guidedVertex = 1200;
constexpr double guidedBend = 4000;
constexpr matching::Cost guidedMark = 3000;
constexpr matching::Cost sparedMark = 1'000'000;
constexpr matching::Cost shunnedNotch = 200'000;

/// The price of each kind of change. Without a guide, each price outweighs what the lower ones can add up to
/// along an augmenting cycle. The factors are capped so that no sum can overflow.
struct Prices {
    matching::Cost mark = 0;
    matching::Cost vertex = 0;
    matching::Cost bend = 0;
    matching::Cost dearest = 0; ///< The price of the last of the means that the request allows.

    Prices(const Embedding& embedding, const ChangeRequest& request) {
        const auto size = static_cast<matching::Cost>(embedding.darts().size());
        const matching::Cost first = 8 * tieBreak * size;
        const matching::Cost second = first * std::min<matching::Cost>(size, 300);
        const matching::Cost third = second * std::min<matching::Cost>(size, 100);
        mark = request.spareMarks ? third : first;
        vertex = request.spareMarks ? first : second;
        bend = request.spareMarks ? second : third;
        if (request.guide) {
            vertex = static_cast<matching::Cost>(guidedVertex * request.thrift);
            bend = static_cast<matching::Cost>(guidedBend * request.thrift);
            mark = request.spareMarks ? sparedMark : guidedMark;
        }
        dearest = std::array{mark, vertex, bend}[static_cast<std::size_t>(request.means)];
    }
};

/// Whether the request leaves the outline unconstrained.
bool isFree(const ChangeRequest& request) {
    return !request.guide && !concaveCornersOf(request.outline);
}

/// The network of one case, with the vertices that might be added.
class ChangeNetwork {
public:
    ChangeNetwork(const Embedding& embedding, const AngleRules& unmarked, const Graph& graph,
                  const Labeling& marked, const Resemblance& resemblance, const AngleRules& rules,
                  const ChangeRequest& request)
        : embedding_(embedding), unmarked_(unmarked), graph_(graph), request_(request), marked_(marked),
          resemblance_(resemblance), prices_(embedding_, request),
          order_(request.guide ? request.guide->turns : orderToSearch(request.outline)),
          network_(embedding_, order_ ? rules : withOutlineCount(embedding_, rules, request.outline)) {
        costs_ = network_.costs([&](DartIndex d, Label to) {
            checkpoint();
            return costOf(d, to) - costOf(d, to - 1) +
                   std::clamp(resemblance.costOfWidening(d, to) / 200, -tieBreak, tieBreak);
        });
        const bool bends = request.means == Means::BentRooms;
        const bool freeOutline = isFree(request);
        // The vertices that each outer wall may gain; see `addSites`. A room may need four convex corners,
        // and a bent room two concave ones as well.
        std::string_view vacancies = request.means == Means::Marks ? "" : "xxxx";
        if (bends) {
            vacancies = freeOutline ? "" : "xxoxxoxx";
            addTransfers(freeOutline);
        }
        // A loop may have more corners than one set on each wall can supply.
        std::string repeated(vacancies);
        while (order_ && bends && repeated.size() * embedding_.rim().size() < 4 * order_->size()) {
            repeated += vacancies;
        }
        addSites(repeated);
    }

    std::optional<std::pair<matching::Cost, AngleChange>> solve() const {
        const matching::Problem& problem = network_.problem;
        std::optional<matching::PricedAssignment> best;
        if (order_) {
            CornerSearch search(problem, AngleNetwork::binOf(embedding_.outer()), sites_, *order_,
                                problem.greedy(costs_));
            best = search.cheapest(request_.guide
                                       ? guidedPrices()
                                       : CornerPrices{costs_, transfers_, {}, patience, prices_.dearest / 2});
        } else {
            countStep();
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
    Point placeOn(DartIndex wall, double share) const {
        return request_.guide ? lerp(graph_.position(embedding_.tail(wall)),
                                     graph_.position(embedding_.head(wall)), share)
                              : Point{};
    }

    CornerPrices guidedPrices() const {
        const double size = Box::around(request_.guide->places).diagonal();
        const auto placement = [this, size](std::size_t corner, std::size_t site) {
            const auto [place, isNew] = places_[site];
            const bool shunned = request_.notchesInRooms && !isNew && sites_[site].corner == Corner::Concave;
            return static_cast<matching::Cost>(
                       guideCost * std::pow(distance(request_.guide->places[corner], place) / size, 2)) +
                   (shunned ? shunnedNotch : 0);
        };
        return {costs_, transfers_, placement, patience};
    }

    matching::Cost costOf(DartIndex angle, int label) const {
        const bool bendsRoom = label == 3 && marked_[angle] != 3 && unmarked_.range[angle].most < 3;
        return (marked_[angle] != 0 && marked_[angle] != label ? prices_.mark : 0) +
               (bendsRoom ? prices_.bend : 0);
    }

    /// Among equals, a long or slanted wall is the likelier place for a corner.
    matching::Cost costOfBend(DartIndex bend) const {
        const Point wall = resemblance_.drawn(bend);
        const double room = length(wall) + 2 * std::min(std::abs(wall.x), std::abs(wall.y));
        return prices_.vertex + (embedding_.isRoom(embedding_.face(bend)) ? prices_.bend : 0) +
               static_cast<matching::Cost>(0.5 * tieBreak / (1 + room));
    }

    void addTransfers(bool acrossOutline) {
        for (const DartIndex d : embedding_.darts()) {
            const FaceIndex reflexIn = embedding_.face(d);
            const FaceIndex behind = embedding_.faceAcross(d);
            if (acrossOutline || (embedding_.isRoom(reflexIn) && embedding_.isRoom(behind))) {
                transfers_.push_back(
                    {AngleNetwork::binOf(behind), AngleNetwork::binOf(reflexIn), costOfBend(d)});
                transferBends_.push_back(d);
            }
        }
    }

    matching::OptionIndex addOption(matching::BinIndex bin, matching::Cost cost) {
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
                places_.emplace_back(placeOn(d, 0), false);
            }
            const matching::BinIndex room = AngleNetwork::binOf(embedding_.faceAcross(d));
            matching::Cost crowding = 0;
            double share = 0;
            for (const char kind : vacancies) {
                const bool convex = kind == 'x';
                const matching::BinIndex straight = convex ? room : AngleNetwork::binOf(outer);
                const DartIndex bend = convex ? d : embedding_.twin(d);
                network_.problem.addToken();
                network_.problem.addDemand(straight, 1);
                const matching::OptionIndex unused = addOption(straight, 0);
                const matching::OptionIndex used =
                    addOption(convex ? network_.reflexBin[outer] : room, costOfBend(bend) + crowding);
                vacancies_.emplace_back(used, bend);
                sites_.push_back({convex ? Corner::Convex : Corner::Concave, convex ? used : unused, d});
                crowding += 2;
                share += 1.0 / static_cast<double>(vacancies.size() + 1);
                places_.emplace_back(placeOn(d, share), true);
            }
        }
    }

    const Embedding& embedding_;
    const AngleRules& unmarked_;
    const Graph& graph_;
    const ChangeRequest& request_;
    const Labeling& marked_;
    const Resemblance& resemblance_;
    Prices prices_;
    std::optional<std::vector<Corner>> order_;
    AngleNetwork network_;
    matching::Costs costs_;
    std::vector<RimSite> sites_;
    /// Where each site lies, and whether it would be a new vertex.
    std::vector<std::pair<Point, bool>> places_;
    std::vector<std::pair<matching::OptionIndex, DartIndex>> vacancies_;
    std::vector<matching::Transfer> transfers_;
    std::vector<DartIndex> transferBends_;
};

/// The unmarked rules, widened to allow each reflex angle that the request may keep or make.
AngleRules softRules(const Embedding& embedding, AngleRules rules, const Labeling& marked,
                     const ChangeRequest& request) {
    if (!request.keepCounts || request.guide) {
        rules.counts.clear();
    }
    const bool freeOutline = isFree(request);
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

/// Decides the outer vertices that have three possible labelings (see cases.h). With `keepBends`, a room
/// stays concave at those where it is marked so; it is concave at no others. With a guide, trying every case
/// would take too long.
AngleRules withRimDecided(const Embedding& embedding, AngleRules rules, const Labeling& marked,
                          bool keepBends) {
    for (const DartIndex outside : embedding.rim()) {
        if (const DartIndex d = embedding.counterclockwise(outside);
            rules.range[d].most - rules.range[d].least == 2) {
            rules.range[d] = keepBends && marked[d] == 3 ? LabelRange{3, 3} : LabelRange{1, 2};
            tightenAt(embedding, embedding.ring(d), rules);
        }
    }
    return rules;
}

} // namespace

std::optional<AngleChange> leastChange(const Embedding& embedding, const AngleRules& unmarked,
                                       const Graph& graph, const Labeling& marked,
                                       const Resemblance& resemblance, const ChangeRequest& request) {
    const AngleRules rules = softRules(embedding, unmarked, marked, request);
    std::optional<std::pair<matching::Cost, AngleChange>> best;
    const auto consider = [&](const AngleRules& some) {
        auto found = ChangeNetwork(embedding, unmarked, graph, marked, resemblance, some, request).solve();
        if (found && (!best || found->first < best->first)) {
            best = std::move(found);
        }
    };
    if (request.guide) {
        const AngleRules bent = withRimDecided(embedding, rules, marked, true);
        const AngleRules straightened = withRimDecided(embedding, rules, marked, false);
        consider(bent);
        if (!std::ranges::equal(bent.range, straightened.range, {}, &LabelRange::most, &LabelRange::most)) {
            consider(straightened);
        }
        return best ? std::optional(std::move(best->second)) : std::nullopt;
    }
    // Without counts, skipping the cases can only get the price of a vertex wrong, and never its labels.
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

#include "core/solve/arranged_solver.h"

#include "core/base/ranking.h"
#include "core/brief/score/verdict.h"
#include "core/rooms/adapt.h"
#include "core/sizing/sizer.h"

namespace rectiplan {
namespace {

/// The drawings of the plan, ranked by how much of the precedent they keep.
class Candidates {
public:
    struct Candidate {
        Drawn grid;
        /// First the bends beyond those of the saved arrangement, and then the lost contacts.
        Rank rank;

        bool keepsAll() const { return rank == Rank(); }
    };

    Candidates(const Precedent& precedent, RoomsTrials& trials) : precedent_(precedent), trials_(trials) {}

    /// The saved grid as a drawing, with the space of a dual that has it if one is found. The plan's own
    /// duals are tried first, so that alternatives keep their numbers when one of them is chosen.
    Drawn holding(Floorplan grid) {
        std::optional<Candidate> best;
        for (std::uint32_t i = 0; i < trials_.affordable(false) && !(best && best->keepsAll()); ++i) {
            best = candidateOf(trials_.rooms().dual(nthStrategy(i)));
        }
        if (!best->keepsAll()) {
            best = adapted().front();
        }
        const auto saved = std::make_shared<const Floorplan>(std::move(grid));
        return {best->grid.space, best->keepsAll() ? best->grid.labeling : std::nullopt, saved, saved};
    }

    /// Best first.
    const std::vector<Candidate>& adapted() {
        if (adapted_.empty()) {
            adapt();
            std::ranges::stable_sort(adapted_, {}, &Candidate::rank);
        }
        return adapted_;
    }

private:
    Candidate candidateOf(Dual dual) {
        const std::size_t bends = std::max(dual.bendCount(), precedent_.bendCount()) - precedent_.bendCount();
        ChosenHeadings chosen = precedent_.headingsFor(dual);
        Drawn grid = trials_.onGrid(std::move(dual), std::move(chosen));
        const std::size_t losses = precedent_.lossesIn(*grid.floorplan);
        return {std::move(grid), {0, bends, static_cast<double>(losses)}};
    }

    void adapt() {
        const auto placed = std::make_shared<const RoomsPlan>(placedLike(*trials_.rooms().plan, precedent_));
        for (const RoomsEmbedding& embedding : embeddingsLike(*placed, precedent_)) {
            for (std::uint32_t i = 0; i < trials_.affordable(false); ++i) {
                // A room that had an outer wall keeps it, whatever stands before it.
                Strategy strategy = nthStrategy(i);
                strategy.frontage = Frontage::AllOuter;
                if (adapted_.emplace_back(candidateOf(Dual(placed, embedding, strategy))).keepsAll()) {
                    return;
                }
            }
        }
    }

    const Precedent& precedent_;
    RoomsTrials& trials_;
    std::vector<Candidate> adapted_;
};

} // namespace

Solution solveArranged(const Arrangement& arrangement, RoomsTrials& trials) {
    const RoomsPlan& plan = *trials.rooms().plan;
    const Precedent precedent(plan, arrangement);
    Candidates candidates(precedent, trials);
    std::optional<Drawn> first;
    // Where four rooms meet in a point, as on a chip, a dual gives the sizer more freedom than the grid has.
    if (auto grid = precedent.grid(); grid && std::ranges::max(grid->plan().degrees()) < 4) {
        first = candidates.holding(std::move(*grid));
    } else {
        first = candidates.adapted().front().grid;
    }
    if (auto saved =
            plan.hasSizes() || trials.options().lengths == Lengths::Sketch ? precedent.drawn() : std::nullopt;
        saved && meetsLimits(*saved) && (hasWishesOf(plan, arrangement) || !plan.hasSizes())) {
        if (plan.hasSizes()) {
            addVerdict(plan, *saved);
        }
        first->floorplan = std::make_shared<const Floorplan>(std::move(*saved));
        return trials.finish(first, *first);
    }
    std::optional<Drawn> drawn = trials.withLengths(*first);
    for (std::size_t i = 0;
         !drawn && i < std::min<std::size_t>(trials.affordable(true), candidates.adapted().size()); ++i) {
        drawn = trials.withLengths(candidates.adapted()[i].grid);
    }
    return trials.finish(std::move(drawn), *first);
}

} // namespace rectiplan

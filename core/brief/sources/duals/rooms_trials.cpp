#include "core/brief/sources/duals/rooms_trials.h"

#include "core/base/control.h"
#include "core/base/ranking.h"
#include "core/sizing/sizer.h"
#include "core/space/stages.h"

namespace rectiplan {
namespace {

/// Strategies are tried until about this many rooms have been laid out.
constexpr std::size_t layoutEffort = 300;
constexpr std::size_t mostStrategies = 16;
/// Sizing takes about the square of the number of rooms for each strategy. This much in all is some 50 ms.
constexpr std::size_t sizingEffort = 3900;

/// A later strategy must be clearly better, or each small edit would rearrange the rooms.
constexpr double clearFactor = 1.1;
constexpr double clearMargin = 0.02;

} // namespace

std::uint32_t RoomsTrials::affordable(bool withSizes) const {
    const std::size_t rooms = rooms_->plan->vertices.size();
    return static_cast<std::uint32_t>(std::clamp<std::size_t>(
        withSizes ? sizingEffort / (rooms * rooms) : layoutEffort / rooms, 1, mostStrategies));
}

Drawn RoomsTrials::onGrid(Dual dual, ChosenHeadings chosen, Edition edition) {
    const auto space = std::make_shared<const RoomsSpace>(rooms_, std::move(dual), std::move(chosen));
    timings_.embed += watch_.lap();
    checkpoint();
    const Resemblance resemblance = space->resemblance(Choice::Follow);
    // A dual always has a labeling.
    const Labeling labeling = space->canonical(std::get<Labeling>(label(*space, resemblance, options_)));
    timings_.angles += watch_.lap();
    checkpoint();
    Floorplan drawing = space->draw(labeling, resemblance);
    drawing.edition = edition;
    Drawn grid = asDrawn(space, labeling, std::move(drawing));
    timings_.coordinates += watch_.lap();
    return grid;
}

std::optional<Drawn> RoomsTrials::withLengths(const Drawn& grid) {
    checkpoint();
    auto drawn = rectiplan::withLengths(grid, options_);
    timings_.coordinates += watch_.lap();
    return drawn;
}

Solution RoomsTrials::finish(std::optional<Drawn> drawn, const Drawn& first) {
    Solution solution;
    if (drawn) {
        solution.state = std::move(*drawn);
    } else {
        settleSizes(solution, first, options_);
    }
    timings_.coordinates += watch_.lap();
    solution.timings = timings_;
    return solution;
}

Solution solveByDual(RoomsTrials& trials) {
    const bool sized = trials.sized();
    std::optional<Drawn> first;
    std::optional<Drawn> best;
    Rank bestRank;
    for (std::uint32_t i = 0; i < trials.affordable(sized); ++i) {
        Dual dual = trials.rooms().dual(nthStrategy(i));
        const std::size_t bends = dual.bendCount();
        const Drawn grid = trials.onGrid(std::move(dual));
        first = first.value_or(grid);
        if (auto drawn = trials.withLengths(grid)) {
            const double misfit = sized ? misfitOf(*drawn->floorplan) : 0;
            if (!best || Rank{0, bends, clearFactor * misfit + clearMargin} < bestRank) {
                best = std::move(drawn);
                bestRank = {0, bends, misfit};
            }
        }
        const bool bentForOutline = bestRank.bentRooms > 0 && concaveCornersOf(grid.space->outline()) != 0;
        if (best && !sized && !bentForOutline) {
            break;
        }
    }
    return trials.finish(std::move(best), *first);
}

} // namespace rectiplan

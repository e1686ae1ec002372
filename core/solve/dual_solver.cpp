#include "core/solve/dual_solver.h"

#include "core/rooms/seeded_choice.h"
#include "core/sizes/sizer.h"

namespace rectiplan {
namespace {

/// A later strategy must be clearly better, or each small edit would rearrange the rooms.
constexpr double clearFactor = 1.1;
constexpr double clearMargin = 0.02;

} // namespace

Solution solveByDual(RoomsTrials& trials) {
    const bool sized = trials.sized();
    std::optional<Drawn> first;
    std::optional<Drawn> best;
    std::pair<std::size_t, double> bestFaults;
    for (std::uint32_t i = 0; i < trials.affordable(sized); ++i) {
        Dual dual = trials.rooms().dual(nthStrategy(i), trials.options().control);
        const std::size_t bends = dual.bendCount();
        const Drawn grid = trials.onGrid(std::move(dual));
        first = first.value_or(grid);
        if (auto drawn = trials.withLengths(grid)) {
            const double misfit = sized ? misfitOf(*drawn->floorplan) : 0;
            if (!best || std::pair(bends, clearFactor * misfit + clearMargin) < bestFaults) {
                best = std::move(drawn);
                bestFaults = {bends, misfit};
            }
        }
        const bool bentForOutline = bestFaults.first > 0 && concaveCornersOf(grid.space->outline()) != 0;
        if (best && !sized && !bentForOutline) {
            break;
        }
    }
    return trials.finish(std::move(best), *first);
}

Solution solveSeeded(const SeededChoice& choice, RoomsTrials& trials) {
    std::optional<Drawn> first;
    std::optional<Drawn> drawn;
    for (std::uint32_t i = 0; i < trials.affordable(trials.sized()) && !drawn; ++i) {
        Dual dual = trials.rooms().dual(strategyOf(choice, i), trials.options().control);
        ChosenHeadings chosen = headingsOf(choice, dual);
        const Drawn grid = trials.onGrid(std::move(dual), std::move(chosen), Wings::Nowhere);
        first = first.value_or(grid);
        drawn = trials.withLengths(grid);
    }
    return trials.finish(std::move(drawn), *first);
}

} // namespace rectiplan

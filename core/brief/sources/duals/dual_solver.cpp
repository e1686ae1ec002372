#include "core/brief/sources/duals/dual_solver.h"

#include "core/base/ranking.h"
#include "core/sizing/sizer.h"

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

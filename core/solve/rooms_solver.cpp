#include "core/solve/rooms_solver.h"

#include "core/base/stopwatch.h"
#include "core/explain/structure.h"
#include "core/sizes/sizer.h"
#include "core/solve/rooms_space.h"
#include "core/solve/stages.h"

namespace rectiplan {
namespace {

/// Variants are tried until about this many rooms have been laid out.
constexpr std::size_t variantEffort = 300;
constexpr std::size_t mostVariants = 16;
/// Sizing takes far longer, and about the square of the number of rooms; this much is some 50 ms.
constexpr std::size_t sizingEffort = 3900;
/// A later variant must be clearly better, or each small edit would rearrange the rooms.
constexpr double clearFactor = 1.1;
constexpr double clearMargin = 0.02;

std::size_t variantsToTry(std::size_t rooms, bool sized) {
    return std::clamp<std::size_t>(sized ? sizingEffort / (rooms * rooms) : variantEffort / rooms, 1,
                                   mostVariants);
}

} // namespace

Solution solveRooms(const std::shared_ptr<const Plan>& plan, const SolveOptions& options) {
    Stopwatch watch;
    Solution best;
    auto embedding = plan->vertices.empty() ? std::nullopt : chooseEmbedding(*plan);
    Timings timings{.embed = watch.lap()};
    if (!embedding) {
        best.reasons = {plan->vertices.empty()
                            ? Reason{ReasonKind::NotBiconnected, "There is no room yet.", "Add a room."}
                            : notPlanarReason(*plan)};
        best.timings = timings;
        return best;
    }
    const auto& arrangement = plan->settings.arrangement;
    const bool sized = options.sizes && plan->hasSizes();
    const std::size_t variants = variantsToTry(plan->vertices.size(), sized);
    std::pair<std::size_t, double> bestFaults;
    std::optional<Drawn> first;
    const auto rooms = std::make_shared<const EmbeddedRooms>(EmbeddedRooms{plan, std::move(*embedding)});
    for (std::uint32_t i = 0; i < variants; ++i) {
        Dual dual = rooms->dual((arrangement ? arrangement->variant : 0) + i, options.control);
        const std::size_t bends = dual.bendCount();
        const auto space = std::make_shared<const RoomsSpace>(rooms, std::move(dual));
        timings.embed += watch.lap();
        const Resemblance resemblance = space->resemblance(Choice::Follow);
        const Labeling labeling = space->canonical(std::get<Labeling>(label(*space, resemblance, options)));
        timings.angles += watch.lap();
        const Drawn grid = asDrawn(space, labeling, space->draw(labeling, resemblance));
        first = first.value_or(grid);
        if (auto drawn = withLengths(grid, options)) {
            const std::pair faults(bends, sized ? misfitOf(*drawn->floorplan) : 0);
            if (!best.floorplan() ||
                std::pair(faults.first, clearFactor * faults.second + clearMargin) < bestFaults) {
                best.state = std::move(*drawn);
                bestFaults = faults;
            }
        }
        timings.coordinates += watch.lap();
        const bool bentForOutline = bestFaults.first > 0 && concaveCornersOf(space->outline()) != 0;
        if (best.floorplan() && (arrangement || (!sized && !bentForOutline))) {
            break;
        }
    }
    if (!best.floorplan()) {
        settleSizes(best, *first, options);
    }
    timings.coordinates += watch.lap();
    best.timings = timings;
    return best;
}

} // namespace rectiplan

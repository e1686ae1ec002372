#include "core/solve/rooms_solver.h"

#include "core/base/stopwatch.h"
#include "core/explain/structure.h"
#include "core/rooms/dual.h"
#include "core/sizes/sizer.h"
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
    const auto embedding = plan->vertices.empty() ? std::nullopt : chooseEmbedding(*plan);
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
    std::optional<Floorplan> unsized;
    for (std::uint32_t i = 0; i < variants; ++i) {
        const auto dual = std::make_shared<const Dual>(
            plan, *embedding, (arrangement ? arrangement->variant : 0) + i, options.control);
        const auto space = std::make_shared<const DrawingSpace>(dual);
        timings.embed += watch.lap();
        const Resemblance resemblance = space->resemblance(Choice::Follow);
        // A dual always has a labeling.
        const Labeling labeling =
            space->canonical(std::get<Labeling>(label(*space, resemblance, *plan, options)));
        timings.angles += watch.lap();
        Floorplan grid = space->draw(labeling, resemblance);
        if (i == 0) {
            best.space = space;
            unsized = sized ? std::optional(grid) : std::nullopt;
        }
        if (auto floorplan = withLengths(std::move(grid), options)) {
            const std::pair faults(dual->bendCount(), sized ? misfitOf(*floorplan) : 0);
            if (!best.floorplan ||
                std::pair(faults.first, clearFactor * faults.second + clearMargin) < bestFaults) {
                best.floorplan = std::make_shared<const Floorplan>(std::move(*floorplan));
                best.space = space;
                best.labeling = labeling;
                bestFaults = faults;
            }
        }
        timings.coordinates += watch.lap();
        const bool bentForOutline = bestFaults.first > 0 && concaveCornersOf(space->outline()) != 0;
        if (best.floorplan && (arrangement || (!sized && !bentForOutline))) {
            break;
        }
    }
    if (!best.floorplan && unsized) {
        settleSizes(best, *unsized, options);
    }
    timings.coordinates += watch.lap();
    best.timings = timings;
    return best;
}

} // namespace rectiplan

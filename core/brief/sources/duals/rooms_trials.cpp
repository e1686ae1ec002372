#include "core/brief/sources/duals/rooms_trials.h"

#include "core/base/control.h"
#include "core/space/stages.h"

namespace rectiplan {
namespace {

/// Strategies are tried until about this many rooms have been laid out.
constexpr std::size_t layoutEffort = 300;
constexpr std::size_t mostStrategies = 16;
/// The simplex method takes far longer, about the square of the number of rooms; this much is some 50 ms.
constexpr std::size_t sizingEffort = 3900;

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

} // namespace rectiplan

#include "core/brief/sources/slicings/annealer.h"

#include "core/base/control.h"

namespace rectiplan {
namespace {

/// The temperature and the pressures change this often in a run.
constexpr std::size_t stagesOfRun = 100;

} // namespace

std::optional<GradedSlicing> anneal(const Brief& brief, Slicing start, const Cooling& cooling, Dice& dice) {
    Cutter cutter(brief);
    Scorer scorer(brief, cooling.pressure);
    Mutator mutator(brief, scorer, dice, cooling.moves);
    std::optional<GradedSlicing> best;
    Slicing current = std::move(start);
    Slicing trial;
    double energy = std::numeric_limits<double>::infinity();
    const auto attempt = [&](double limit) {
        const Layout* layout = cutter.cut(trial);
        const auto result = layout != nullptr ? scorer.score(*layout, limit) : std::nullopt;
        if (!result || std::isnan(result->energy)) {
            return;
        }
        scorer.keep();
        energy = result->energy;
        std::swap(current, trial);
        if (!best || result->grade.rank() < best->grade.rank()) {
            best = {current, result->grade};
        }
    };
    for (std::size_t stage = 0; stage < stagesOfRun; ++stage) {
        checkpoint();
        const double temperature = cooling.hot * std::pow(cooling.cold / cooling.hot,
                                                          static_cast<double>(stage) / (stagesOfRun - 1));
        scorer.press();
        trial = current;
        attempt(std::numeric_limits<double>::infinity());
        for (std::size_t step = 0; step < cooling.steps / stagesOfRun; ++step) {
            trial = current;
            if (mutator.mutate(trial)) {
                attempt(energy - temperature * std::log(1 - dice.share()));
            }
        }
    }
    return best;
}

} // namespace rectiplan

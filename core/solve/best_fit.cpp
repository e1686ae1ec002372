#include "core/solve/best_fit.h"

#include "core/base/control.h"
#include "core/brief/search/search.h"
#include "core/sizing/sizer.h"
#include "core/solve/alternatives.h"
#include "core/space/stages.h"

#include <map>

namespace rectiplan {
namespace {

constexpr std::size_t drawingsOfEachSibling = 4;
constexpr double bestFitEffort = 5;

class Ranking {
public:
    Ranking(std::size_t limit, const SolveOptions& options) : limit_(limit), options_(options) {}

    /// Returns whether the space has no further drawings.
    bool tryDrawings(std::shared_ptr<const DrawingSpace> space, std::size_t most) {
        Alternatives alternatives(std::move(space), options_);
        for (std::size_t count = 0; auto labeling = alternatives.next(); ++count) {
            if (count == most || full()) {
                return false;
            }
            if (auto sized = withLengths(alternatives.onGrid(std::move(*labeling)), options_)) {
                offer(*sized);
            }
            ++tried_;
            countStep();
        }
        return true;
    }

    void offer(const Drawn& drawn) {
        const auto& floorplan = drawn.floorplan;
        // Drawings that score the same are turned or mirrored copies, so the first stands for all.
        const std::size_t bent = floorplan->remarks.size();
        ranked_.emplace(std::pair(bent, std::round(1e5 * misfitOf(*floorplan))), drawn);
        if (ranked_.size() > mostFitsKept) {
            ranked_.erase(std::prev(ranked_.end()));
        }
    }

    bool full() const { return tried_ >= limit_; }

    BestFits result(bool triedAll) const {
        BestFits fits{{}, tried_, triedAll};
        for (const auto& [score, drawn] : ranked_) {
            fits.ranked.push_back(drawn);
        }
        return fits;
    }

private:
    std::size_t limit_;
    const SolveOptions& options_;
    std::size_t tried_ = 0;
    std::map<std::pair<std::size_t, double>, Drawn> ranked_;
};

} // namespace

BestFits findBestFits(const Solution& solution, std::size_t limit, const SolveOptions& options) {
    Ranking ranking(limit, options);
    if (const Drawn* drawn = solution.drawn()) {
        ranking.offer(*drawn);
    }
    try {
        const auto space = solution.space();
        auto sibling = space ? space->sibling(0) : nullptr;
        if (!sibling) {
            return ranking.result(ranking.tryDrawings(space, limit));
        }
        for (std::uint32_t next = 1; !ranking.full(); sibling = space->sibling(next++)) {
            ranking.tryDrawings(sibling, drawingsOfEachSibling);
        }
    } catch (const Cancelled&) {
        return ranking.result(false);
    }
    return ranking.result(false);
}

BestFits findBestFits(const std::shared_ptr<const Plan>& plan, const Solution& solution,
                      const SolveOptions& options) {
    const auto* rooms = std::get_if<RoomsPlan>(&plan->content);
    if (rooms == nullptr || !(isSearched(*rooms) || rooms->settings.site.footprint)) {
        return findBestFits(solution, usualFitLimit(solution), options);
    }
    SolveOptions thorough = options;
    thorough.effort *= bestFitEffort;
    const Control counter;
    const Obeying counting(counter);
    std::vector<Drawn> ranked = bestPlansOf(plan, thorough);
    return {std::move(ranked), counter.steps()};
}

std::size_t usualFitLimit(const Solution& solution) {
    const std::size_t rooms = solution.space() ? solution.space()->embedding().roomCount() : 0;
    return std::clamp<std::size_t>(30'000 / (rooms + 1), 10, 2000);
}

} // namespace rectiplan

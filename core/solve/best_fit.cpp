#include "core/solve/best_fit.h"

#include "core/base/control.h"
#include "core/base/ranking.h"
#include "core/brief/search/search.h"
#include "core/sizing/sizer.h"
#include "core/solve/alternatives.h"
#include "core/space/stages.h"

namespace rectiplan {
namespace {

constexpr std::size_t drawingsOfEachSibling = 4;
constexpr double bestFitEffort = 5;

/// A sized drawing, ranked by its bent rooms and then by `misfitOf`.
struct Fit {
    Drawn drawn;
    Rank misfit;
    Rank rank() const { return misfit; }
};

/// How many drawings can be sized in some seconds.
std::size_t usualFitLimit(const Solution& solution) {
    const std::size_t rooms = solution.space() ? solution.space()->embedding().roomCount() : 0;
    return std::clamp<std::size_t>(30'000 / (rooms + 1), 10, 2000);
}

class FitSearch {
public:
    FitSearch(std::size_t limit, const SolveOptions& options) : limit_(limit), options_(options) {}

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
        constexpr double finestDifference = 1e-5;
        const Rank rank{0, drawn.floorplan->remarks.size(),
                        std::round(misfitOf(*drawn.floorplan) / finestDifference)};
        // Drawings that rank the same are turned or mirrored copies.
        best_.offer({drawn, rank}, [](const Fit& a, const Fit& b) { return a.rank() == b.rank(); });
    }

    bool full() const { return tried_ >= limit_; }

    BestFits result(bool triedAll) const {
        BestFits fits{{}, tried_, triedAll};
        std::ranges::transform(best_.items(), std::back_inserter(fits.ranked), &Fit::drawn);
        return fits;
    }

private:
    std::size_t limit_;
    const SolveOptions& options_;
    std::size_t tried_ = 0;
    Ranking<Fit> best_{mostFitsKept};
};

} // namespace

BestFits findBestFits(const Solution& solution, std::size_t limit, const SolveOptions& options) {
    FitSearch search(limit, options);
    if (const Drawn* drawn = solution.drawn()) {
        search.offer(*drawn);
    }
    try {
        const auto space = solution.space();
        auto sibling = space ? space->sibling(0) : nullptr;
        if (!sibling) {
            return search.result(search.tryDrawings(space, limit));
        }
        for (std::uint32_t next = 1; !search.full(); sibling = space->sibling(next++)) {
            search.tryDrawings(sibling, drawingsOfEachSibling);
        }
    } catch (const Cancelled&) {
        return search.result(false);
    }
    return search.result(false);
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

} // namespace rectiplan

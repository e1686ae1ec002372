#include "core/solve/best_fit.h"

#include "core/rooms/dual.h"
#include "core/sizes/sizer.h"
#include "core/solve/alternatives.h"
#include "core/solve/stages.h"

#include <map>

namespace rectiplan {
namespace {

constexpr std::size_t drawingsOfEachVariant = 4;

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
            if (auto sized = withLengths(alternatives.draw(std::move(*labeling)), options_)) {
                offer(std::make_shared<const Floorplan>(std::move(*sized)));
            }
            ++tried_;
            options_.control.step();
        }
        return true;
    }

    void offer(const std::shared_ptr<const Floorplan>& floorplan) {
        // Drawings that score the same are turned or mirrored copies, so the first stands for all.
        const std::size_t bent = floorplan->origin ? floorplan->origin->remarks.size() : 0;
        ranked_.emplace(std::pair(bent, std::round(1e5 * misfitOf(*floorplan))), floorplan);
        if (ranked_.size() > mostFitsKept) {
            ranked_.erase(std::prev(ranked_.end()));
        }
    }

    bool full() const { return tried_ >= limit_; }

    BestFits result(bool triedAll) const {
        BestFits fits{{}, tried_, triedAll};
        for (const auto& [score, floorplan] : ranked_) {
            fits.ranked.push_back(floorplan);
        }
        return fits;
    }

private:
    std::size_t limit_;
    const SolveOptions& options_;
    std::size_t tried_ = 0;
    std::map<std::pair<std::size_t, double>, std::shared_ptr<const Floorplan>> ranked_;
};

} // namespace

BestFits findBestFits(const std::shared_ptr<const Plan>& plan, const Solution& solution, std::size_t limit,
                      const SolveOptions& options) {
    Ranking ranking(limit, options);
    if (solution.floorplan) {
        ranking.offer(solution.floorplan);
    }
    try {
        if (!plan->holdsRooms() || !solution.space) {
            return ranking.result(ranking.tryDrawings(solution.space, limit));
        }
        const auto embedding = chooseEmbedding(*plan);
        for (std::uint32_t variant = 0; embedding && !ranking.full(); ++variant) {
            const auto dual = std::make_shared<const Dual>(plan, *embedding, variant, options.control);
            ranking.tryDrawings(std::make_shared<const DrawingSpace>(dual), drawingsOfEachVariant);
        }
    } catch (const Cancelled&) {
        return ranking.result(false);
    }
    return ranking.result(false);
}

std::size_t usualFitLimit(const Plan& plan) {
    const std::size_t rooms = plan.holdsRooms() ? plan.vertices.size() : plan.vertices.size() / 2;
    return std::clamp<std::size_t>(30'000 / (rooms + 1), 10, 2000);
}

} // namespace rectiplan

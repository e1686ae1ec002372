#include "core/brief/sources/duals/dual_sources.h"

#include "core/base/control.h"
#include "core/base/parallel.h"
#include "core/brief/sources/duals/rooms_trials.h"
#include "core/brief/sources/sizer_source.h"
#include "core/drawing/layout/outline_goal.h"
#include "core/drawing/layout/tiling.h"
#include "core/rooms/arranged.h"

namespace rectiplan {
namespace {

constexpr std::size_t walksInRound = 4;
/// Divided by the number of rooms, this is a walk's first temperature.
constexpr double walkHeat = 3;

/// Turns the tiles by quarters until they suit the footprint or the loop, since a dual does not know which
/// way up those lie. Nothing if no turn does.
std::optional<Floorplan> turnedToOutline(const RoomsPlan& plan, std::vector<Polygon> tiles) {
    for (int turns = 0; turns < 4; ++turns) {
        Floorplan grid = floorplanOfRooms(plan, tiles, Measure::Grid);
        const OutlineGoal goal = outlineGoalOf(grid);
        if (!grid.plan().settings.site.hasPolygon() ||
            (plan.settings.site.footprint ? canFill(grid, goal) : goal.isLoop())) {
            return grid;
        }
        for (Polygon& tile : tiles) {
            std::ranges::transform(tile, tile.begin(), leftNormal);
        }
        tiles = onIntegers(std::move(tiles));
    }
    return std::nullopt;
}

} // namespace

Proposals DualSource::propose(const Errand& /*errand*/, const Shortlist& /*known*/) {
    options_.lengths = Lengths::Sketch;
    RoomsTrials trials(rooms_, options_);
    solution_ = solveByDual(trials);
    Proposals proposals;
    proposals.add(solution_.floorplan() ? candidateOf(brief_, *solution_.floorplan()) : std::nullopt);
    return proposals;
}

WalkSource::WalkSource(const EmbeddedRooms& rooms, const Brief& brief)
    : rooms_(rooms), brief_(brief), walks_(walksInRound) {}

void WalkSource::advance(Walk& walk, std::uint32_t number, std::size_t steps) const {
    if (!walk.dual) {
        const auto shaped = std::make_shared<RoomsPlan>(*rooms_.plan);
        if (brief_.site.footprint) {
            shaped->settings.site.outline = brief_.site.turns();
        }
        const Dual& dual = walk.dual.emplace(shaped, rooms_.embedding, nthStrategy(number));
        walk.best = fittedLabeling(
            brief_, dual,
            *findLabeling(dual.embedding(), dual.rules(), dual.outline(), dual.resemblance(), Method::Auto)
                 .found);
    }
    Dice dice(number);
    walk.best = walkLabelings(brief_, *walk.dual, std::move(*walk.best), steps,
                              walkHeat / static_cast<double>(brief_.rooms.size()), dice);
    walk.sized = {};
    if (const auto grid =
            turnedToOutline(*rooms_.plan, walk.dual->tiles(walk.best->labeling, walk.best->headings))) {
        addExactlySized(*rooms_.plan, brief_, *grid, walk.sized);
    }
    countStep();
}

Proposals WalkSource::propose(const Errand& errand, const Shortlist& /*known*/) {
    forEachInParallel(walks_.size(), [&](std::size_t i) {
        advance(walks_[i], static_cast<std::uint32_t>(errand.round * walksInRound + i), errand.steps);
    });
    Proposals all;
    for (const Walk& walk : walks_) {
        std::ranges::copy(walk.sized.candidates, std::back_inserter(all.candidates));
        std::ranges::copy(walk.sized.failures, std::back_inserter(all.failures));
    }
    std::ranges::stable_sort(walks_, {}, [](const Walk& walk) {
        return walk.sized.candidates.empty() ? Rank{piecesWeight} : walk.sized.candidates.front().rank();
    });
    walks_.back() = {};
    return all;
}

} // namespace rectiplan

#include "core/brief/sources/duals/dual_sources.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/parallel.h"
#include "core/brief/rooms_sizing.h"
#include "core/brief/sources/duals/labeling_walk.h"
#include "core/drawing/layout/outline_goal.h"
#include "core/drawing/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/sizing/module.h"

namespace rectiplan {
namespace {

constexpr std::uint32_t walksInRound = 4;
constexpr std::size_t stepsPerRoom = 40;
constexpr double mostWalkRounds = 5;
/// Over the number of rooms.
constexpr double walkHeat = 3;
/// A dual finds no outline with more.
constexpr int mostNotchesWalked = 2;

struct Walk {
    std::optional<Dual> dual{};
    std::optional<FittedLabeling> best{};
    std::optional<Candidate> sized{};
    double areaMiss = 1;
};

/// A dual does not know which way up a footprint or a loop lies.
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

double worstMissOf(const Brief& brief, const Candidate& candidate) {
    double worst = 0;
    for (const RoomIndex room : brief.rooms.indices()) {
        worst = std::max(worst, std::abs(signedArea(candidate.tiles[room]) / brief.rooms[room].area - 1));
    }
    return worst;
}

} // namespace

std::optional<Candidate> candidateOf(const Brief& brief, const Floorplan& floorplan) {
    return isOnModule(floorplan) || brief.hasLocks()
               ? candidateOf(brief, brief.perRoom(tilesOf(floorplan)), outerPolygonOf(floorplan))
               : std::nullopt;
}

std::optional<Candidate> withExactSizes(const RoomsPlan& plan, const Brief& brief, const Floorplan& start) {
    try {
        const auto sized = withRoomSizes(plan, start);
        return sized ? candidateOf(brief, *sized) : std::nullopt;
    } catch (
        const NumericalFailure&) { // Walls fell on each other, which need not happen in another arrangement.
        return std::nullopt;
    }
}

void offerLabelings(const EmbeddedRooms& rooms, const Brief& brief, const SolveOptions& options,
                    Shortlist& shortlist, const std::function<void()>& onRound) {
    const auto shaped = std::make_shared<RoomsPlan>(*rooms.plan);
    if (brief.site.footprint) {
        shaped->settings.site.outline = brief.site.turns();
    }
    if (concaveCornersOf(shaped->settings.site.outline) > mostNotchesWalked) {
        return;
    }
    const std::size_t count = brief.rooms.size();
    const auto steps =
        static_cast<std::size_t>(static_cast<double>(stepsPerRoom * count) * std::min(options.effort, 1.0));
    std::vector<Walk> walks(walksInRound);
    for (std::uint32_t round = 0; round < mostWalkRounds * std::max(options.effort, 1.0); ++round) {
        forEachInParallel(walks.size(), [&](std::size_t i) {
            Walk& walk = walks[i];
            const auto number = round * walksInRound + static_cast<std::uint32_t>(i);
            if (!walk.dual) {
                const Dual& dual = walk.dual.emplace(shaped, rooms.embedding, nthStrategy(number));
                walk.best = fittedLabeling(brief, dual,
                                           *findLabeling(dual.embedding(), dual.rules(), dual.outline(),
                                                         dual.resemblance(), Method::Auto)
                                                .found);
            }
            Dice dice(number);
            walk.best = walkLabelings(brief, *walk.dual, std::move(*walk.best), steps,
                                      walkHeat / static_cast<double>(count), dice);
            const auto grid =
                turnedToOutline(*rooms.plan, walk.dual->tiles(walk.best->labeling, walk.best->headings));
            walk.sized = grid ? withExactSizes(*rooms.plan, brief, *grid) : std::nullopt;
            walk.areaMiss = walk.sized ? worstMissOf(brief, *walk.sized) : 1;
            countStep();
        });
        for (Walk& walk : walks) {
            shortlist.offer(std::move(walk.sized));
        }
        onRound();
        std::ranges::stable_sort(walks, {}, &Walk::areaMiss);
        if (round + 1 >= options.effort && shortlist.bestGrade().isValid() &&
            worstMissOf(brief, shortlist.candidates().front()) <= areaGive) {
            return;
        }
        walks.back() = {}; // The worst makes way for another dual.
    }
}

} // namespace rectiplan

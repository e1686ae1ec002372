#include "core/brief/search/search.h"

#include "core/base/numbers.h"
#include "core/brief/rooms_sizing.h"
#include "core/brief/score/refusal.h"
#include "core/brief/score/verdict.h"
#include "core/brief/sources/duals/dual_solver.h"
#include "core/brief/sources/duals/dual_sources.h"
#include "core/brief/sources/earlier/nudged_rooms.h"
#include "core/brief/sources/outlines.h"
#include "core/drawing/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/sizing/near_misses.h"
#include "core/sizing/sizer.h"

namespace rectiplan {
namespace {

constexpr std::size_t mostRoomsSearched = 130;
/// Beyond this, slicings are tried only if nothing else gives a plan.
constexpr std::size_t mostRoomsSliced = 64;
/// Up to this, slicings do well even if the graph is dense; beyond the next, they are too slow to go first.
constexpr std::size_t fewRoomsSliced = 14;
constexpr std::size_t mostRoomsSlicedFirst = 40;
/// Adjacencies for each room. A tiling's own graph has about 2.5, and the doors of a building about 1.
constexpr double denseFrom = 1.6;
/// Rooms that differ more in area are beyond the search's ruler.
constexpr double widestAreaRatio = 1e5;
constexpr double clearlyMoreFaults = 1.25;

class BriefSearch {
public:
    BriefSearch(std::shared_ptr<const EmbeddedRooms> rooms, const Brief& brief, const EarlierRooms& earlier,
                const SolveOptions& options)
        : rooms_(std::move(rooms)), plan_(*rooms_->plan), brief_(brief), earlier_(earlier), options_(options),
          space_(plainSpaceOf(rooms_)), shortlist_(brief) {}

    Solution run(Goal goal) {
        if (!earlier_.wholeTiles().empty()) {
            const Floorplan before = floorplanOfRooms(plan_, earlier_.wholeTiles(), Measure::Real);
            shortlist_.offer(candidateOf(brief_, before));
            if (goal == Goal::SameArrangement) {
                shortlist_.offer(withExactSizes(plan_, brief_, before));
            } else if (goal == Goal::NearEarlier && resizingWillDo(before)) {
                Solution solution = outcome();
                solution.finalists.clear(); // Nothing else was tried.
                return solution;
            }
        }
        const bool anyFree = std::ranges::any_of(brief_.rooms, &Cells::empty, &RoomBrief::locked);
        if (anyFree && hasSearchableOutline(brief_)) {
            searchSlicings(goal);
        } else {
            askDuals();
        }
        settleSizes();
        return outcome();
    }

private:
    bool hasPlan() const { return shortlist_.bestGrade().isValid(); }

    /// After a change of sizes, offers the earlier plan with the new ones. A few rooms are searched all the
    /// same. Among many, a search takes seconds and moves them all, which only clearly more faults are worth.
    bool resizingWillDo(const Floorplan& before) {
        const Floorplan* last = brief_.hasLocks() ? nullptr : options_.earlier.get();
        if (last == nullptr || !hasNewSizes(plan_, *last)) {
            return false;
        }
        const bool isLarge = brief_.rooms.size() > fewRoomsSliced;
        const auto unchanged = shortlist_.bestGrade().rank();
        // The sizer knows less than the score, and may undo what a search has gained. A nudge does not.
        if (const auto nudged = isLarge ? roomsFromLastSizes(plan_, *last) : std::nullopt) {
            shortlist_.offer(candidateOf(brief_, *nudged));
        }
        shortlist_.offer(withExactSizes(plan_, brief_, before));
        report();
        const Grade best = shortlist_.bestGrade();
        if (!isLarge || options_.loyalty < 1 || !best.isValid() || best.rank() == unchanged) {
            return false;
        }
        const RoomsPlan former = withFormerSizes(plan_, *last);
        const auto was = isSearched(former) ? candidateOf(Brief(former), *last) : std::nullopt;
        return was && best.faults <= clearlyMoreFaults * was->grade.faults;
    }

    void searchSlicings(Goal goal) {
        const std::size_t count = brief_.rooms.size();
        const bool dense = static_cast<double>(brief_.doors.size()) > denseFrom * static_cast<double>(count);
        const bool slices =
            count <= fewRoomsSliced || (count <= mostRoomsSliced && (!dense || plan_.hasWishes()));
        SlicingSearch slicings(
            brief_, goal != Goal::BestPlan || brief_.hasLocks() ? earlier_.layoutFor(brief_) : std::nullopt,
            options_.effort, shortlist_);
        if (goal == Goal::SameArrangement) {
            slicings.resize();
            if (hasPlan()) {
                return;
            }
        }
        slicings.sketch();
        report();
        if (count > (dense ? fewRoomsSliced : mostRoomsSlicedFirst)) {
            askDuals();
        }
        while ((slices || !hasPlan()) && slicings.advance()) {
            if (const Grade best = shortlist_.bestGrade();
                !best.isValid() || best.bentRooms > 0 || (dense && best.faults > 0)) {
                settleSizes();
                askDuals();
            }
            report();
        }
        if (slices) {
            slicings.polish();
        }
    }

    void askDuals() {
        if (byDual_ || brief_.hasLocks()) {
            return;
        }
        byDual_.emplace();
        if (!brief_.site.hasPolygon()) {
            SolveOptions sizing = options_;
            sizing.lengths = Lengths::Sketch;
            RoomsTrials trials(rooms_, sizing);
            byDual_ = solveByDual(trials);
            shortlist_.offer(byDual_->floorplan() ? candidateOf(brief_, *byDual_->floorplan())
                                                  : std::nullopt);
            report();
        }
        if (shortlist_.bestGrade().faults > 0 || options_.effort > 1) {
            offerLabelings(*rooms_, brief_, options_, shortlist_, [this] { report(); });
        }
    }

    /// The sizer meets limits that leave no play, and areas that snapped cuts have left a little off.
    void settleSizes() {
        const std::size_t count = std::min<std::size_t>(shortlist_.candidates().size(), hasPlan() ? 2 : 8);
        const std::vector<Candidate> best(shortlist_.candidates().begin(),
                                          shortlist_.candidates().begin() +
                                              static_cast<std::ptrdiff_t>(count));
        for (const Candidate& candidate : best) {
            if (candidate.slicing && !brief_.hasLocks()) {
                const Floorplan start =
                    floorplanOfRooms(plan_, brief_.inPlanOrder(candidate.tiles), Measure::Real);
                shortlist_.offer(withExactSizes(plan_, brief_, start));
            }
        }
    }

    Drawn drawnOf(const Candidate& candidate) const {
        return drawnOfTiles(plan_, space_, brief_.inPlanOrder(candidate.tiles), options_);
    }

    /// With its near misses closed, unless that costs a wish or could move a locked room.
    Drawn tidiedUp(Drawn drawn) const {
        const auto closed = brief_.hasLocks() ? std::nullopt : withNearMissesClosed(*drawn.floorplan);
        if (!closed) {
            return drawn;
        }
        Drawn tidy = drawnOfTiles(plan_, space_, tilesOf(*closed), options_);
        return tidy.floorplan->unmet.size() <= drawn.floorplan->unmet.size() ? std::move(tidy)
                                                                             : std::move(drawn);
    }

    void report() {
        if (!options_.onProgress || reported_ == shortlist_.bestGrade().rank()) {
            return;
        }
        const bool isFirst = !std::exchange(reported_, shortlist_.bestGrade().rank());
        if (hasPlan()) {
            options_.onProgress({drawnOf(shortlist_.candidates().front())});
        } else if (isFirst && !options_.earlier &&
                   !brief_.site.footprint) { // Something to look at, which plays no part in the search.
            RoomsTrials trials(rooms_, options_);
            const Drawn grid = trials.onGrid(rooms_->dual({}));
            options_.onProgress({brief_.rooms.size() <= mostRoomsSlicedFirst
                                     ? trials.withLengths(grid).value_or(grid)
                                     : grid});
        }
    }

    Solution outcome() const {
        Solution solution;
        for (const Candidate& finalist : shortlist_.finalists()) {
            solution.finalists.push_back(tidiedUp(drawnOf(finalist)));
        }
        if (!solution.finalists.empty()) {
            solution.state = solution.finalists.front();
        } else if (byDual_ && byDual_->floorplan()) {
            solution.state = *byDual_->drawn();
        } else if (shortlist_.candidates().empty()) {
            solution = {NotDrawn{space_}, byDual_ && !byDual_->reasons.empty()
                                              ? byDual_->reasons
                                              : std::vector{givenUp(plan_, brief_, {})}};
            markUnproved(solution.reasons.front());
        } else {
            const Candidate& nearest = shortlist_.candidates().front();
            solution = {
                NotDrawn{space_, drawnOf(nearest).floorplan},
                {givenUp(plan_, brief_,
                         Scorer::faultsOf(brief_, layoutOf(brief_, nearest.tiles, nearest.outline)))}};
        }
        return solution;
    }

    std::shared_ptr<const EmbeddedRooms> rooms_;
    const RoomsPlan& plan_;
    const Brief& brief_;
    const EarlierRooms& earlier_;
    const SolveOptions& options_;
    std::shared_ptr<const DrawingSpace> space_;
    Shortlist shortlist_;
    std::optional<Solution> byDual_;
    std::optional<decltype(Grade().rank())> reported_;
};

} // namespace

bool isSearched(const RoomsPlan& plan) {
    if (plan.rooms.empty() || plan.rooms.size() > mostRoomsSearched ||
        !(plan.hasSizes() || plan.hasWishes() || plan.hasLocks())) {
        return false;
    }
    const Brief brief(plan);
    const auto [least, most] = std::ranges::minmax_element(brief.rooms, {}, &RoomBrief::area);
    return most->area < widestAreaRatio * least->area && std::isnormal(least->area * least->area);
}

Solution searchBrief(const std::shared_ptr<const EmbeddedRooms>& rooms, const EarlierRooms& earlier,
                     Goal goal, const SolveOptions& options) {
    const RoomsPlan& plan = *rooms->plan;
    Brief brief(plan);
    brief.loyalty = options.loyalty;
    if (goal != Goal::BestPlan) {
        earlier.anchor(brief);
    }
    if (earlier.hasLocks()) {
        Brief locked = brief;
        earlier.lock(locked);
        if (Solution solution = BriefSearch(rooms, locked, earlier, options).run(goal);
            solution.drawn() != nullptr) {
            return solution;
        }
    }
    Solution solution = BriefSearch(rooms, brief, earlier, options).run(goal);
    if (auto* drawn = std::get_if<Drawn>(&solution.state); drawn != nullptr && earlier.hasLocks()) {
        const auto freed = std::make_shared<Floorplan>(*drawn->floorplan);
        earlier.reportLostLocks(plan, *freed);
        drawn->floorplan = freed;
    }
    return solution;
}

Drawn drawnOfTiles(const RoomsPlan& plan, std::shared_ptr<const DrawingSpace> space,
                   std::vector<Polygon> tiles, const SolveOptions& options) {
    Box bounds;
    for (const Polygon& tile : tiles) {
        bounds.add(Box::around(tile));
    }
    for (Polygon& tile : tiles) {
        for (Point& p : !plan.settings.site.footprint && bounds.low != Point{} ? tile : std::span<Point>()) {
            p = {tidied(p.x - bounds.low.x), tidied(p.y - bounds.low.y)};
        }
    }
    Floorplan sized = floorplanOfRooms(plan, tiles, plan.hasSizes() ? Measure::Real : Measure::Sketch);
    addVerdict(plan, sized);
    Floorplan grid = floorplanOfRooms(plan, onIntegers(std::move(tiles)), Measure::Grid);
    grid.remarks = sized.remarks;
    grid.unmet = sized.unmet;
    grid.verdict = sized.verdict;
    Drawn drawn{std::move(space), {}, nullptr, std::make_shared<const Floorplan>(std::move(grid))};
    drawn.floorplan = plan.hasSizes() || options.lengths == Lengths::Sketch
                          ? std::make_shared<const Floorplan>(std::move(sized))
                          : drawn.start;
    return drawn;
}

bool areOneIdea(const RoomsPlan& plan, const Floorplan& a, const Floorplan& b) {
    const Brief brief(plan);
    return areAlike(brief, {brief.perRoom(tilesOf(a)), outerPolygonOf(a)},
                    {brief.perRoom(tilesOf(b)), outerPolygonOf(b)});
}

std::shared_ptr<const DrawingSpace> plainSpaceOf(const std::shared_ptr<const EmbeddedRooms>& rooms) {
    const auto plain = std::make_shared<RoomsPlan>(*rooms->plan);
    if (std::holds_alternative<Loop>(plain->settings.site.outline)) {
        plain->settings.site.outline = AnyOutline{};
    }
    return std::make_shared<const RoomsSpace>(rooms, Dual(plain, rooms->embedding, {}));
}

} // namespace rectiplan

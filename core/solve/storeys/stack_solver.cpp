#include "core/solve/storeys/stack_solver.h"

#include "core/base/errors.h"
#include "core/base/lists.h"
#include "core/base/words.h"
#include "core/brief/score/verdict.h"
#include "core/brief/search/search.h"
#include "core/drawing/layout/tiling.h"
#include "core/solve/alternatives.h"
#include "core/solve/storeys/placer.h"

namespace rectiplan {
namespace {

/// Which of the leader's plans an attempt takes, and which of the ways to place the others.
constexpr std::array<std::pair<std::size_t, std::size_t>, 10> attemptsOnStack{
    {{0, 0}, {1, 0}, {0, 1}, {2, 0}, {1, 1}, {3, 1}, {0, 2}, {2, 2}, {4, 0}, {1, 3}}};
/// Beyond this many rooms, a building gets further attempts only for what its storeys miss of each other.
constexpr std::size_t mostRoomsOfHouse = 32;
constexpr std::size_t attemptsOnLarge = 3;
/// Each later attempt is content with this many more flaws.
constexpr double flawsPerAttempt = 0.5;

struct StackGrade {
    int undrawn = 0;
    int disagreements = 0;
    int missed = 0;
    int flaws = 0;
    double cost = 0;

    auto order() const { return std::tuple(undrawn, disagreements, missed + flaws / 2.0, cost); }
};

std::shared_ptr<const Floorplan> withPlan(const Floorplan& floorplan,
                                          const std::function<void(WallsPlan&)>& change) {
    const auto plan = std::make_shared<WallsPlan>(floorplan.plan());
    change(*plan);
    const auto changed = std::make_shared<Floorplan>(floorplan);
    changed->graph = std::make_shared<const PlaneGraph>(plan, floorplan.graph->sharedEmbedding);
    return changed;
}

std::size_t missesOf(const StackSolution& solution) {
    std::size_t misses = 0;
    for (const auto& floorplan : solution.floorplans()) {
        misses += floorplan ? floorplan->unmet.size() : 0;
    }
    return misses;
}

/// `plan` with the floorplan of `was` chosen, if nothing that bears on it has changed. So a new name or
/// colour moves no wall.
std::optional<Plan> keeping(const SolvedStorey& was, Plan plan) {
    auto* brief = std::get_if<RoomsPlan>(&plan.content);
    const auto* former = std::get_if<RoomsPlan>(&was.plan->content);
    if (brief == nullptr || former == nullptr || was.solution.drawn() == nullptr ||
        brief->choice != former->choice || brief->settings != former->settings ||
        !brief->hasGraphOf(*former) ||
        !std::ranges::equal(brief->rooms, former->rooms, {}, &RoomInfo::sizes, &RoomInfo::sizes)) {
        return std::nullopt;
    }
    RoomsPlan chosen = *former;
    choose(chosen, *was.solution.drawn());
    brief->choice = chosen.choice;
    const auto* arrangement = std::get_if<Arrangement>(&brief->choice);
    return arrangement != nullptr && hasWishesOf(*brief, *arrangement) ? std::optional(std::move(plan))
                                                                       : std::nullopt;
}

class StackSolver {
public:
    StackSolver(const Stack& stack, const StackOptions& options)
        : stack_(stack), options_(options), placer_(stack), known_(stack.size()), earlier_(stack.size()) {
        for (std::size_t storey = 0; options.earlier && storey < stack.size(); ++storey) {
            const auto& before = options.earlier->storeys;
            const auto same = std::ranges::find(before, stack.storeys[storey].plan, &SolvedStorey::plan);
            if (same != before.end() || before.size() == stack.size()) {
                const SolvedStorey& was = same != before.end() ? *same : before[storey];
                earlier_[storey] =
                    was.plan->kind() == stack[storey].kind() ? was.solution.floorplan() : nullptr;
                if (*was.plan == stack[storey]) {
                    known_[storey].push_back(was);
                } else if (const auto kept = keeping(was, stack[storey])) {
                    known_[storey].push_back({stack.storeys[storey].plan,
                                              was.placement,
                                              solve(was.placement.appliedTo(*kept), options.each),
                                              {}});
                }
            }
        }
    }

    StackSolution run() {
        std::size_t rooms = 0;
        for (const Storey& storey : stack_.storeys) {
            rooms += storey.plan->kind() == PlanKind::Rooms ? storey.plan->base().vertices.size() : 0;
        }
        const bool isHouse = rooms <= mostRoomsOfHouse;
        std::optional<std::pair<StackGrade, StackSolution>> best;
        for (std::size_t i = 0; i < (isHouse ? attemptsOnStack.size() : attemptsOnLarge); ++i) {
            auto [grade, solution] = attempt(attemptsOnStack[i].first, attemptsOnStack[i].second);
            if (!best || grade.order() < best->first.order()) {
                best = {grade, std::move(solution)};
            }
            isFirstAttempt_ = false;
            const StackGrade& so = best->first;
            // After an edit the building stays as it is, unless it now misses more.
            if (options_.earlier && so.undrawn == 0 &&
                missesOf(best->second) <= missesOf(*options_.earlier)) {
                break;
            }
            if (so.undrawn + so.disagreements == 0 &&
                (!isHouse || (so.missed == 0 && so.flaws <= flawsPerAttempt * static_cast<double>(i)))) {
                break;
            }
        }
        return std::move(best->second);
    }

private:
    std::pair<StackGrade, StackSolution> attempt(std::size_t finalist, std::size_t variant) {
        std::vector<SolvedStorey> storeys(stack_.size());
        Floorplans floorplans(stack_.size());
        for (const std::size_t storey : placer_.order()) {
            const bool leads = storey == placer_.order().front();
            Placement placement =
                placer_.place(storey, floorplans, variant, variant == 0 ? earlier_[storey].get() : nullptr);
            storeys[storey] = solved(storey, placement);
            if (!storeys[storey].alone.floorplan() && (placement.footprint || !placement.fixed.empty())) {
                // A storey that is out of line says more than none.
                storeys[storey] = solved(storey, {std::move(placement.stacking)});
            }
            // The plan that is taken comes first, as it does for a plan of one storey.
            if (Solution& alone = storeys[storey].alone; leads && finalist < alone.finalists.size()) {
                std::swap(alone.finalists.front(), alone.finalists[finalist]);
                alone.state = alone.finalists.front();
            }
            Solution& solution = storeys[storey].solution = storeys[storey].alone;
            auto* drawn = std::get_if<Drawn>(&solution.state);
            if (const auto other = placer_.neighbourOf(storey, floorplans);
                drawn != nullptr && other && stack_[storey].kind() == PlanKind::Walls) {
                drawn->floorplan = std::make_shared<const Floorplan>(
                    laidOn(*drawn->floorplan, storey, *floorplans[*other], *other, placer_.shafts()));
            }
            floorplans[storey] = solution.floorplan();
        }
        return finish(std::move(storeys), std::move(floorplans));
    }

    SolvedStorey solved(std::size_t storey, const Placement& placement) {
        if (const auto same = std::ranges::find(known_[storey], placement, &SolvedStorey::placement);
            same != known_[storey].end()) {
            return {stack_.storeys[storey].plan, placement, same->alone, {}};
        }
        SolveOptions options = options_.each;
        options.earlier = isFirstAttempt_ ? earlier_[storey] : nullptr;
        options.onProgress = isFirstAttempt_ && storey == options_.watched ? options.onProgress : nullptr;
        try {
            return known_[storey].emplace_back(
                SolvedStorey{stack_.storeys[storey].plan,
                             placement,
                             solve(placement.appliedTo(stack_[storey]), options),
                             {}});
        } catch (const InputError& error) {
            throw InputError(stack_.titleOf(storey) + ": " + error.what());
        }
    }

    /// The doors of a brief are chosen anew, now that its flights are known. What was only lent to it for the
    /// search is taken back, so that the user does not see a footprint or a fixed room that is not theirs.
    Drawn settled(Drawn drawn, const SolvedStorey& storey, const Placement& placement,
                  StackGrade& grade) const {
        const Plan placed = placement.appliedTo(*storey.plan);
        const auto* brief = std::get_if<RoomsPlan>(&placed.content);
        if (brief != nullptr && drawn.floorplan->verdict && isSearched(*brief)) {
            const Brief wanted(*brief);
            const std::vector<Polygon> tiles = tilesOf(*drawn.floorplan);
            const Grade own = Scorer::gradeOf(
                wanted, layoutOf(wanted, wanted.perRoom(tiles), outerPolygonOf(*drawn.floorplan)));
            grade.flaws += own.faults - own.missed;
            grade.cost += own.cost;
            drawn = drawnOfTiles(*brief, drawn.space, tiles, options_.each);
        }
        drawn.floorplan = withPlan(*drawn.floorplan, [&](WallsPlan& walls) {
            walls.settings.stacking = placement.stacking;
            if (const auto* asked = std::get_if<RoomsPlan>(&storey.plan->content)) {
                walls.settings.site.footprint = asked->settings.site.footprint;
                for (const VertexIndex v : asked->rooms.indices()) {
                    walls.faces[SpecIndex(v.value())].room.fixed = asked->rooms[v].fixed;
                }
            }
        });
        return drawn;
    }

    std::pair<StackGrade, StackSolution> finish(std::vector<SolvedStorey> storeys,
                                                Floorplans floorplans) const {
        StackGrade grade;
        const Floorplans unsettled = floorplans;
        for (std::size_t storey = 0; storey < storeys.size(); ++storey) {
            Placement placement = storeys[storey].placement;
            placer_.layFlights(storey, unsettled, 0, nullptr, placement.stacking);
            if (auto* drawn = std::get_if<Drawn>(&storeys[storey].solution.state)) {
                *drawn = settled(std::move(*drawn), storeys[storey], placement, grade);
                floorplans[storey] = drawn->floorplan;
            }
        }
        for (std::size_t storey = 0; storey < storeys.size(); ++storey) {
            Solution& solution = storeys[storey].solution;
            auto* drawn = std::get_if<Drawn>(&solution.state);
            if (drawn == nullptr) {
                grade.undrawn +=
                    stack_[storey].kind() == PlanKind::Rooms && !stack_[storey].base().vertices.empty() ? 1
                                                                                                        : 0;
                continue;
            }
            const auto told = std::make_shared<Floorplan>(*drawn->floorplan);
            std::erase_if(told->unmet, [](const Unmet& miss) { return miss.kind == "stair"; });
            grade.missed += static_cast<int>(told->unmet.size());
            for (Unmet& miss : disagreementsOf(stack_, storey, floorplans, placer_.shafts())) {
                grade.disagreements += miss.rooms.empty() ? 0 : 1; // No attempt adds a stair.
                told->unmet.push_back(std::move(miss));
            }
            recountMisses(*told);
            drawn->floorplan = told;
            if (!solution.finalists.empty()) {
                solution.finalists.front() = *drawn;
            }
        }
        return {grade, {std::move(storeys)}};
    }

    const Stack& stack_;
    const StackOptions& options_;
    Placer placer_;
    std::vector<std::vector<SolvedStorey>> known_; ///< For each storey, what each placement so far gave.
    Floorplans earlier_;
    bool isFirstAttempt_ = true;
};

} // namespace

Floorplans StackSolution::floorplans() const {
    return transformed(storeys, [](const SolvedStorey& storey) { return storey.solution.floorplan(); });
}

bool StackSolution::isDrawn() const {
    return std::ranges::all_of(
        storeys, [](const SolvedStorey& storey) { return storey.solution.floorplan() != nullptr; });
}

bool StackSolution::isOf(const Stack& stack) const {
    bool isSame = storeys.size() == stack.size();
    for (std::size_t i = 0; i < storeys.size() && isSame; ++i) {
        isSame = Storey{storeys[i].placement.stacking.name, storeys[i].plan} ==
                 Storey{stack.titleOf(i), stack.storeys[i].plan};
    }
    return isSame;
}

StackSolution solveStack(const Stack& stack, const StackOptions& options) {
    return options.earlier && options.earlier->isOf(stack) ? *options.earlier
                                                           : StackSolver(stack, options).run();
}

Stack withFloorplansKept(Stack stack, const StackSolution& solution) {
    for (std::size_t storey = 0; storey < std::min(stack.size(), solution.storeys.size()); ++storey) {
        const SolvedStorey& solved = solution.storeys[storey];
        if (const Drawn* drawn = *solved.plan == stack[storey] ? solved.solution.drawn() : nullptr;
            drawn != nullptr && (drawn->floorplan->verdict || stack[storey].hasChosenAlternative())) {
            Plan plan = stack[storey];
            choose(plan, *drawn);
            stack.replace(storey, std::move(plan));
        }
    }
    return stack;
}

} // namespace rectiplan

#include "core/api/outcome.h"
#include "core/api/supervised.h"
#include "core/base/limits.h"
#include "core/building/stairs.h"
#include "core/edit/sharing.h"
#include "core/io/formats/load.h"
#include "core/io/plan/plan_file.h"

namespace rectiplan::api {
namespace {

static_assert(static_cast<int>(Staircase::Shape::HalfTurn) == static_cast<int>(StairShape::HalfTurn));

LoadOptions splittingStoreys() {
    LoadOptions options;
    options.table.splitsStoreys = true;
    return options;
}

void checkCountOfStoreys(std::size_t count) {
    if (count == 0 || count > limits::storeys) {
        throw Error("A house has from 1 to " + std::to_string(limits::storeys) + " storeys.");
    }
}

std::vector<Staircase> staircasesOf(const Floorplan& floorplan) {
    std::vector<Staircase> staircases;
    const std::vector<FaceIndex> rooms = floorplan.graph->roomsInOrder();
    for (const Stair& stair : stairsOf(floorplan)) {
        if (const auto& steps = stair.up) {
            Staircase& staircase = staircases.emplace_back(
                Staircase{static_cast<std::size_t>(std::ranges::find(rooms, stair.room) - rooms.begin()),
                          static_cast<Staircase::Shape>(stair.flight.shape),
                          steps->riser,
                          steps->going,
                          {}});
            for (const Polygon& tread : steps->treads) {
                std::ranges::transform(tread, std::back_inserter(staircase.treads.emplace_back()),
                                       [](rectiplan::Point p) { return Point{p.x, p.y}; });
            }
        }
    }
    return staircases;
}

} // namespace

House::House(rectiplan::Stack stack) : stack_(std::make_shared<const rectiplan::Stack>(std::move(stack))) {}

House House::open(const std::filesystem::path& path) {
    return House(withPublicErrors([&] { return loadFile(path, splittingStoreys()).whole(); }));
}

House House::parse(std::string bytes, const std::string& extension) {
    return House(
        withPublicErrors([&] { return loadBytes(std::move(bytes), extension, splittingStoreys()).whole(); }));
}

House House::of(const std::vector<Level>& storeys) {
    checkCountOfStoreys(storeys.size());
    rectiplan::Stack stack;
    for (const auto& [name, plan] : storeys) {
        stack.storeys.push_back({name, plan.plan_});
    }
    withPublicErrors([&] { return shaftsOf(stack); });
    return House(std::move(stack));
}

House House::sharing(const Plan& brief, std::size_t storeys) {
    checkCountOfStoreys(storeys);
    const auto* list = std::get_if<RoomsPlan>(&brief.plan_->content);
    if (list == nullptr) {
        throw Error("Only a brief can be shared out among storeys, and this is a plan of walls.");
    }
    return House(withPublicErrors([&] { return stackOfList(*list, {std::vector<std::string>(storeys)}); }));
}

std::vector<Level> House::storeys() const {
    std::vector<Level> levels;
    levels.reserve(stack_->size());
    for (std::size_t storey = 0; storey < stack_->size(); ++storey) {
        levels.push_back({stack_->titleOf(storey), Plan((*stack_)[storey])});
    }
    return levels;
}

HouseOutcome House::solve(const Options& options) const {
    if (stack_->size() == 1) {
        const LevelOutcome only{Plan((*stack_)[0]).solve(options), stack_->titleOf(0)};
        return {of({{stack_->storeys.front().name, only.plan}}), {only}, only.json};
    }
    return Supervised(options).run([&](const SolveOptions& own) {
        const StackSolution solution = solveStack(*stack_, {own});
        const rectiplan::Stack kept = withFloorplansKept(*stack_, solution);
        HouseOutcome outcome{House(kept), {}, writeStackResult(*stack_, solution)};
        for (std::size_t i = 0; i < kept.size(); ++i) {
            const SolvedStorey& storey = solution.storeys[i];
            const auto floorplan = storey.solution.floorplan();
            outcome.storeys.push_back({outcomeOf(*storey.plan, storey.solution, Plan(kept[i])),
                                       kept.titleOf(i), storey.placement.stacking.elevation,
                                       floorplan ? staircasesOf(*floorplan) : std::vector<Staircase>()});
        }
        return outcome;
    });
}

std::string House::text() const {
    return writeStack(*stack_);
}

bool HouseOutcome::drawn() const {
    return std::ranges::all_of(storeys, &Outcome::drawn);
}

} // namespace rectiplan::api

// The editor's commands on 3,000 rooms, against the same on 300: whatever grows far more than tenfold stands
// out.
#include "core/base/stopwatch.h"
#include "tests/bench/harness.h"
#include "tests/support/room_graphs.h"
#include "tests/ui/driver.h"

#include <benchmark/benchmark.h>

namespace rectiplan::bench {
namespace {

using ui::ActionId;

enum class Start : std::uint8_t { Walls, Building, Bubbles, Brief };

Plan startOf(Start start, std::size_t rooms) {
    testing::Random random(9);
    const std::vector<Box> tiles = testing::withRandomSizes(testing::cubicTiling(rooms, random), random);
    if (start == Start::Walls || start == Start::Building) {
        return start == Start::Walls ? testing::wallsOf(tiles) : testing::sizedWallsOf(tiles, random);
    }
    RoomsPlan plan = testing::roomsOf(tiles, 0.7, random);
    for (const VertexIndex v : plan.vertices.indices()) {
        const Box& tile = tiles[v.value()];
        plan.rooms[v].name = "Office " + std::to_string(v.value());
        plan.rooms[v].sizes.area =
            start == Start::Brief ? std::optional(tile.width() * tile.height()) : std::nullopt;
    }
    return plan;
}

struct Command {
    const char* name;
    /// Only the last is timed.
    std::vector<ActionId> actions;
};

struct Wait {
    double blocked = 0; ///< Until the window answers again.
    double settled = 0;
};

/// No time at all if the command does not apply to the plan.
Wait waitFor(const Command& command, const Plan& plan) {
    testing::Driver driver;
    driver.load(plan);
    Wait wait;
    for (const ActionId id : command.actions) {
        QAction* action = driver.window().action(id);
        if (!action->isEnabled() || !action->isVisible()) {
            return {};
        }
        if (id == ActionId::Export) {
            testing::Driver::onDialog([](QWidget* dialog) { dialog->close(); });
        }
        Stopwatch watch;
        action->trigger();
        QCoreApplication::processEvents();
        wait.blocked = watch.lap();
        expect(QTest::qWaitFor([&] {
            return id != ActionId::NextAlternative || driver.document().plan().hasChosenAlternative();
        }));
        driver.settle();
        wait.settled = wait.blocked + watch.lap();
    }
    return wait;
}

void addCommand(const std::string& kind, Start start, const Command& command) {
    const auto measure = [=](benchmark::State& state) {
        const Wait usual = waitFor(command, startOf(start, 300));
        const Wait tenfold = usual.settled > 0 ? waitFor(command, startOf(start, 3000)) : Wait();
        for ([[maybe_unused]] const auto once : state) {
            state.SetIterationTime(tenfold.settled / 1000);
        }
        if (tenfold.settled > 0) {
            state.counters = {{"blocked_ms", tenfold.blocked}, {"growth", tenfold.settled / usual.settled}};
        } else {
            state.SetLabel("does not apply");
        }
    };
    benchmark::RegisterBenchmark(("actions/" + kind + "/" + command.name).c_str(), measure)
        ->UseManualTime()
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
}

} // namespace

void addActionBenchmarks() {
    using enum ActionId;
    const std::vector<Command> commands{{"select-all", {SelectAll}},
                                        {"copy", {SelectAll, Copy}},
                                        {"paste", {SelectAll, Copy, Paste}},
                                        {"delete", {SelectAll, Delete}},
                                        {"undo", {SelectAll, Delete, Undo}},
                                        {"dissolve", {SelectAll, DissolveVertex}},
                                        {"mark-all", {SelectAll, MarkConvex}},
                                        {"keep-apart", {SelectAll, KeepApart}},
                                        {"next-vertex", {NextVertex}},
                                        {"shape-u", {UShape}},
                                        {"fewest-corners", {FewestConcaveCorners}},
                                        {"footprint", {FixFootprint}},
                                        {"next-alternative", {NextAlternative}},
                                        {"gallery", {Gallery}},
                                        {"best-fit", {BestFit}},
                                        {"edit-as-walls", {EditAsWalls}},
                                        {"types-from-names", {TypesFromNames}},
                                        {"room-table", {RoomTable}},
                                        {"compact-grid", {CompactGrid}},
                                        {"angle-labels", {AngleLabels}},
                                        {"decision-graph", {DecisionGraph}},
                                        {"flow-network", {FlowNetwork}},
                                        {"zoom", {ZoomIn}},
                                        {"export", {Export}}};
    for (const auto& [kind, start] : {std::pair("walls", Start::Walls),
                                      {"building", Start::Building},
                                      {"bubbles", Start::Bubbles},
                                      {"brief", Start::Brief}}) {
        for (const Command& command : commands) {
            addCommand(kind, start, command);
        }
    }
}

} // namespace rectiplan::bench

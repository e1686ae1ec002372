// How long work goes on after it is cancelled, against the time that the whole of it takes.
#include "core/base/stopwatch.h"
#include "core/repair/repair.h"
#include "core/rooms/placement.h"
#include "core/solve/best_fit.h"
#include "tests/bench/harness.h"
#include "tests/support/briefs.h"
#include "tests/support/room_graphs.h"

#include <benchmark/benchmark.h>

#include <thread>

namespace rectiplan::bench {
namespace {

using Work = std::function<void(const std::shared_ptr<const Plan>&, const Control&)>;

/// Cancels at moments spread evenly over the work, or over its first seconds.
void addStopping(const std::string& name, const std::function<Plan(testing::Random&)>& make,
                 const Work& work) {
    const auto measure = [=](benchmark::State& state) {
        constexpr int moments = 12;
        constexpr double longest = 1500;
        testing::Random random(8);
        const auto plan = std::make_shared<const Plan>(make(random));
        Stopwatch watch;
        work(plan, {});
        const double whole = watch.lap();
        for ([[maybe_unused]] const auto once : state) {
            double worst = 0;
            for (int moment = 0; moment < moments; ++moment) {
                const Control control;
                std::jthread worker([&] {
                    try {
                        work(plan, control);
                    } catch (const Cancelled&) {
                        expect(control.cancelled());
                    }
                });
                std::this_thread::sleep_for(
                    std::chrono::duration<double, std::milli>(std::min(whole, longest) * moment / moments));
                watch.lap();
                control.cancel();
                worker.join();
                worst = std::max(worst, watch.lap());
            }
            state.SetIterationTime(worst / 1000);
        }
        state.counters = {{"whole_ms", whole}};
    };
    benchmark::RegisterBenchmark(("stopping/" + name).c_str(), measure)
        ->UseManualTime()
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
}

void solveAsInEditor(const std::shared_ptr<const Plan>& plan, const Control& control) {
    solve(plan, {.lengths = Lengths::Sketch, .control = control});
}

void repairAll(const std::shared_ptr<const Plan>& plan, const Control& control) {
    repair(*plan, control);
}

WallsPlan sizedWalls(std::size_t rooms, testing::Random& random) {
    return testing::sizedWallsOf(testing::withRandomSizes(testing::cubicTiling(rooms, random), random),
                                 random);
}

WallsPlan crampedWalls(testing::Random& random) {
    WallsPlan plan = sizedWalls(4000, random);
    plan.settings.sizes.plotWidth = 100;
    return plan;
}

RoomsPlan manyRooms(std::size_t rooms, testing::Random& random) {
    return testing::roomsOf(testing::cubicTiling(rooms, random), 0.7, random);
}

} // namespace

void addStoppingBenchmarks() {
    using namespace testing;
    addStopping("sizing/4000", std::bind_front(sizedWalls, 4000), solveAsInEditor);
    addStopping("conflict/4000", crampedWalls, solveAsInEditor);
    addStopping("repair/4000", crampedWalls, repairAll);
    addStopping("best-fit/300", std::bind_front(sizedWalls, 300),
                [](const auto& plan, const Control& control) {
                    findBestFits(plan, solve(plan, {.control = control}), {.control = control});
                });
    addStopping(
        "brief/25", [](Random& random) { return plantedFlat(25, Plot::Free, random); }, solveAsInEditor);
    addStopping("dense/100", std::bind_front(plantedDense, 100), solveAsInEditor);
    addStopping("rooms/10000", std::bind_front(manyRooms, 10'000), solveAsInEditor);
    addStopping(
        "not-planar/4000",
        [](Random& random) {
            RoomsPlan plan = manyRooms(4000, random);
            plan.edges.add({VertexIndex(1000), VertexIndex(3000)});
            return plan;
        },
        solveAsInEditor);
    const auto large = [](Random& /*random*/) {
        return *Subject{Family::Cubic, Marks::None, 100'000}.plan();
    };
    addStopping("walls/100000", large, solveAsInEditor);
    addStopping("layout/100000", large, [](const auto& plan, const Control& control) {
        WallsPlan walls = wallsIn(*plan);
        layOut(walls, control);
    });
}

} // namespace rectiplan::bench

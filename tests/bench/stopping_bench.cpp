// How long work goes on after it is cancelled, against the time that the whole of it takes.
#include "core/base/control.h"
#include "core/base/stopwatch.h"
#include "core/io/formats/load.h"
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

using Work = std::function<void(const std::shared_ptr<const Plan>&)>;

/// Cancels at moments spread evenly over the work, or over its first seconds.
void addStopping(const std::string& name, const std::function<Plan(testing::Random&)>& make,
                 const Work& work) {
    const auto measure = [=](benchmark::State& state) {
        constexpr int moments = 12;
        constexpr double longest = 3000;
        testing::Random random(8);
        const auto plan = std::make_shared<const Plan>(make(random));
        Stopwatch watch;
        work(plan);
        const double whole = watch.lap();
        for ([[maybe_unused]] const auto once : state) {
            double worst = 0;
            for (int moment = 0; moment < moments; ++moment) {
                const Control control;
                std::jthread worker([&] {
                    try {
                        const Obeying obeying(control);
                        work(plan);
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

void solveAsInEditor(const std::shared_ptr<const Plan>& plan) {
    solve(plan, {.lengths = Lengths::Sketch});
}

void repairAll(const std::shared_ptr<const Plan>& plan) {
    repair(*plan);
}

WallsPlan sizedWalls(std::size_t rooms, testing::Random& random) {
    return testing::sizedWallsOf(testing::withRandomSizes(testing::cubicTiling(rooms, random), random),
                                 random);
}

RoomsPlan manyRooms(std::size_t rooms, testing::Random& random) {
    return testing::roomsOf(testing::cubicTiling(rooms, random), 0.7, random);
}

RoomsPlan roomsWithoutPlaces(testing::Random& random) {
    RoomsPlan plan = manyRooms(100'000, random);
    testing::forgetPositions(plan);
    return plan;
}

RoomsPlan notPlanar(std::size_t rooms, testing::Random& random) {
    RoomsPlan plan = manyRooms(rooms, random);
    plan.edges.add({VertexIndex(rooms / 4), VertexIndex(3 * rooms / 4)});
    return plan;
}

/// The plan is copied in the first run, which is not cancelled.
template <class Kind>
Work layingOut() {
    return [copy = std::make_shared<Kind>()](const auto& plan) {
        if (copy->vertices.empty()) {
            *copy = std::get<Kind>(plan->content);
        }
        layOut(*copy);
    };
}

std::string pairsOf(const Plan& plan) {
    std::string text;
    for (const Edge& edge : plan.base().edges) {
        text += plan.base().id(edge.from) + "," + plan.base().id(edge.to) + "\n";
    }
    return text;
}

/// The text is written in the first run, which is not cancelled.
Work reading(const char* extension) {
    return [extension, file = std::make_shared<FileContent>()](const auto& plan) {
        if (file->format == nullptr) {
            const auto* write = std::get_if<PlanWriter>(&writerFor(extension)->write);
            *file = contentOf(write != nullptr ? (*write)(*plan) : pairsOf(*plan), extension);
        }
        load(*file, {});
    };
}

WallsPlan crampedWalls(testing::Random& random) {
    WallsPlan plan = sizedWalls(4000, random);
    plan.settings.sizes.plotWidth = 100;
    return plan;
}

} // namespace

void addStoppingBenchmarks() {
    using namespace testing;
    addStopping("sizing/4000", std::bind_front(sizedWalls, 4000), solveAsInEditor);
    addStopping("conflict/4000", crampedWalls, solveAsInEditor);
    addStopping("repair/4000", crampedWalls, repairAll);
    addStopping("best-fit/300", std::bind_front(sizedWalls, 300),
                [](const auto& plan) { findBestFits(plan, solve(plan, {}), {}); });
    addStopping(
        "brief/25", [](Random& random) { return plantedFlat(25, Plot::Free, random); }, solveAsInEditor);
    addStopping("dense/100", std::bind_front(plantedDense, 100), solveAsInEditor);
    addStopping("not-planar/4000", std::bind_front(notPlanar, 4000), solveAsInEditor);
    addStopping("sizing/50000", std::bind_front(sizedWalls, 50'000), solveAsInEditor);
    addStopping("rooms/100000", roomsWithoutPlaces, solveAsInEditor);
    addStopping("not-planar/100000", std::bind_front(notPlanar, 100'000), solveAsInEditor);
    addStopping("bubbles/100000", roomsWithoutPlaces, layingOut<RoomsPlan>());
    for (const char* extension : {"rectiplan", "csv", "graphml", "dot"}) {
        addStopping(std::string("read-") + extension + "/100000", roomsWithoutPlaces, reading(extension));
    }
    addStopping(
        "repair/100000",
        [](Random& /*random*/) { return *Subject{Family::Cubic, Marks::Impossible, 100'000}.plan(); },
        repairAll);
    const auto large = [](Random& /*random*/) {
        return *Subject{Family::Cubic, Marks::None, 100'000}.plan();
    };
    addStopping("walls/100000", large, solveAsInEditor);
    addStopping("layout/100000", large, layingOut<WallsPlan>());
}

} // namespace rectiplan::bench

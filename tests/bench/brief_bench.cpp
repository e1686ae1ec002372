#include "core/base/stopwatch.h"
#include "core/brief/sources/duals/rooms_trials.h"
#include "core/brief/sources/slicings/annealer.h"
#include "core/brief/sources/slicings/patch.h"
#include "core/brief/sources/slicings/starts.h"
#include "tests/bench/harness.h"
#include "tests/support/brief_check.h"
#include "tests/support/briefs.h"

#include <benchmark/benchmark.h>

namespace rectiplan::bench {
namespace {

using BriefMaker = std::function<RoomsPlan(testing::Random&)>;

/// The duals alone, without a search.
Solution solveByDualAlone(const std::shared_ptr<const RoomsPlan>& plan, const SolveOptions& options) {
    RoomsTrials trials(std::make_shared<const EmbeddedRooms>(EmbeddedRooms{plan, *chooseEmbedding(*plan)}),
                       options);
    return solveByDual(trials);
}

/// The search's median time, with the share of its plans that are usable, against the same for the duals.
void addBriefs(const std::string& name, int count, const BriefMaker& make) {
    const auto measure = [=](benchmark::State& state) {
        testing::Random random(5);
        std::array<std::vector<double>, 2> times;
        std::vector<double> firstTimes;
        std::array<double, 2> usable{};
        for ([[maybe_unused]] const auto once : state) {
            for (int i = 0; i < count; ++i) {
                const auto plan = std::make_shared<const RoomsPlan>(make(random));
                for (const std::size_t searched : {0U, 1U}) {
                    Stopwatch watch;
                    const auto noteFirst = [&, start = Stopwatch(),
                                            before = firstTimes.size()](const Solution& /*best*/) mutable {
                        if (firstTimes.size() == before) {
                            firstTimes.push_back(start.lap());
                        }
                    };
                    const auto floorplan =
                        (searched == 1 ? solve(plan, {.onProgress = noteFirst}) : solveByDualAlone(plan, {}))
                            .floorplan();
                    times[searched].push_back(watch.lap());
                    usable[searched] +=
                        floorplan && testing::objectionTo(*plan, *floorplan).empty() ? 1.0 / count : 0;
                }
            }
            state.SetIterationTime(medianOf(times[1]) / 1000);
        }
        state.counters = {{"usable", usable[1]},
                          {"first_ms", medianOf(firstTimes)},
                          {"dual_usable", usable[0]},
                          {"dual_ms", medianOf(times[0])}};
    };
    benchmark::RegisterBenchmark(("briefs/" + name).c_str(), measure)
        ->UseManualTime()
        ->Iterations(1)
        ->Unit(benchmark::kMillisecond);
}

/// The time of 10,000 steps on one core: in a patch of a floor, against those of a slicing of all of it.
void addPatchSteps(std::size_t rooms) {
    const auto steps = [=](bool inPatch) -> Run {
        testing::Random random(5);
        const Brief whole(testing::plantedFlat(rooms, testing::Plot::Free, random));
        Dice dice(1);
        const Slicing all = groupedSlicing(whole, someOutline(whole, dice), dice);
        const Layout layout = *Cutter(whole).cut(all);
        const Patch patch = *PatchCutter(whole, layout).cutRound(RoomIndex(0), 10, dice);
        const Brief brief = inPatch ? patch.brief : whole;
        const Slicing start = inPatch ? groupedSlicing(brief, brief.site.footprint->corners, dice) : all;
        return timed([=] {
            Dice own(1);
            expect(anneal(brief, start, {10'000, 1, 0.1}, own).has_value());
        });
    };
    const std::string name = "briefs/steps/" + std::to_string(rooms);
    add(name + "/whole", [=] { return steps(false); });
    add(name + "/patch", [=] { return steps(true); }, name + "/whole");
}

} // namespace

void addBriefBenchmarks() {
    using namespace testing;
    addBriefs("flats/free", 30,
              [](Random& random) { return plantedFlat(5 + random.below(6), Plot::Free, random); });
    addBriefs("flats/footprint", 30,
              [](Random& random) { return plantedFlat(5 + random.below(6), Plot::Footprint, random); });
    addBriefs("flats/pinwheels", 30, [](Random& random) {
        return plantedFlat(5 + random.below(6), Plot::Footprint, random, Cuts::Pinwheel);
    });
    addBriefs("flats/bent", 30, [](Random& random) {
        return plantedFlat(5 + random.below(6), Plot::Footprint, random, Cuts::Bent);
    });
    addBriefs("floors/50", 3, [](Random& random) { return plantedFlat(50, Plot::Free, random, Cuts::Bent); });
    addBriefs("limits", 30, [](Random& random) { return plantedLimits(7 + random.below(6), 0.7, random); });
    addBriefs("floors/25", 5, [](Random& random) { return plantedFlat(25, Plot::Free, random); });
    addPatchSteps(30);
    addPatchSteps(300);
    addBriefs("dense/30", 5, [](Random& random) { return plantedDense(30, random); });
    addBriefs("dense/100", 3, [](Random& random) { return plantedDense(100, random); });
}

} // namespace rectiplan::bench

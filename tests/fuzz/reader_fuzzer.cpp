// Feeds any bytes to the reader for EXTENSION, and what that accepts to the solvers and the writers.
// Only InputError may come out; anything else, and any drawing that is wrong, stops the fuzzer.
#include "core/io/cad/dxf.h"
#include "core/io/formats/load.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/plan/plan_file.h"
#include "core/io/results/result_file.h"
#include "core/io/tables/schedule.h"
#include "core/repair/fixes.h"
#include "core/repair/repair.h"
#include "core/solve/alternatives.h"
#include "tests/support/geometry_check.h"

#include <cstdlib>

namespace {

using namespace rectiplan;

void require(bool condition) {
    if (!condition) {
        std::abort();
    }
}

void exercise(const Plan& plan, std::size_t flavour) {
    require(writePlan(readPlan(writePlan(plan))) == writePlan(plan));
    require(!writeGraphMl(plan).empty() && !writeDot(plan).empty());
    if (plan.vertices.size() > 40 || plan.edges.size() > 60) {
        return;
    }
    const Solution solution = solve(plan, {.method = flavour % 3 == 0 ? Method::Matching : Method::Auto,
                                           .lengths = flavour % 5 == 0 ? Lengths::Sketch : Lengths::Compact});
    require(solution.reasons.empty() == (solution.floorplan != nullptr) &&
            !writeResult(plan, solution).empty());
    if (const auto& floorplan = solution.floorplan) {
        require(testing::faultInWalls(*floorplan).empty());
        require(!writeDxf(*floorplan).empty() && !writeSchedule(*floorplan).empty());
        require(countDrawings(solution.space, 3).count > 0);
    } else {
        require(solve(repair(plan).plan).floorplan != nullptr);
        require(flavour % 4 > 1 || !findFixes(plan, solution, {}).ofReason.empty());
    }
}

} // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        const LoadOptions options{size % 2 == 0 ? PlanKind::Rooms : PlanKind::Walls};
        exercise(loadBytes({data, data + size}, EXTENSION, options).plan, size);
    } catch (const InputError& error) {
        require(*error.what() != '\0');
    }
    return 0;
}

// Newton's method against the simplex method, and the wait after an edit to a plan with sizes.
#include "core/base/stopwatch.h"
#include "core/sizes/sizer.h"
#include "core/sizes/wall_drag.h"
#include "tests/bench/harness.h"
#include "tests/support/room_graphs.h"

namespace rectiplan::bench {
namespace {

WallsPlan withAreas(std::size_t rooms) {
    testing::Random random(6);
    return testing::sizedWallsOf(testing::withRandomSizes(testing::cubicTiling(rooms, random), random),
                                 random);
}

Run sizing(std::size_t rooms, SizingMethod method) {
    return timed([start = solve(withAreas(rooms), {.sizes = false}).floorplan(), method] {
        const auto sized = withRealSizes(*start, {}, method);
        expect(sized && sized->worstAreaMiss() < reportedMiss);
    });
}

using SizeEdit = std::function<WallsPlan(const std::shared_ptr<const Floorplan>&, testing::Random&)>;

/// From the edit to the new floorplan, with the editor's options. Each edit builds on the one before.
Run afterSizeEdit(const SizeEdit& edit) {
    return [shown = solve(withAreas(100), {.lengths = Lengths::Sketch}).floorplan(), edit,
            random = testing::Random(7)]() mutable {
        Stopwatch watch;
        shown = solve(edit(shown, random), {.lengths = Lengths::Sketch, .earlier = shown}).floorplan();
        expect(shown != nullptr);
        return watch.lap();
    };
}

WallsPlan withWallDragged(const std::shared_ptr<const Floorplan>& shown, testing::Random& random) {
    const DartIndex wall = random.pick(shown->embedding().darts());
    const WallDrag drag(shown, wall);
    return drag.applied(shown->plan(), along(drag.axis(), shown->positions[shown->embedding().tail(wall)]) +
                                           random.real(-0.5, 0.5));
}

WallsPlan withAreaChanged(const std::shared_ptr<const Floorplan>& shown, testing::Random& random) {
    WallsPlan plan = shown->plan();
    *plan.faces[random.pick(plan.faces.indices())].room.sizes.area *= random.real(0.8, 1.25);
    return plan;
}

} // namespace

void addSizingBenchmarks() {
    for (const std::size_t rooms : {30U, 100U, 300U, 3000U}) {
        const std::string prefix = "sizing/" + std::to_string(rooms) + "/";
        add(prefix + "simplex", [=] { return sizing(rooms, SizingMethod::Simplex); });
        add(prefix + "newton", [=] { return sizing(rooms, SizingMethod::Newton); }, prefix + "simplex");
    }
    add("sizing/100/drag-wall", [] { return afterSizeEdit(withWallDragged); }, "sizing/100/simplex");
    add("sizing/100/change-area", [] { return afterSizeEdit(withAreaChanged); }, "sizing/100/simplex");
}

} // namespace rectiplan::bench

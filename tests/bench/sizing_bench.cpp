// Newton's method against the simplex method, and the wait after an edit to a plan with sizes.
#include "core/base/stopwatch.h"
#include "core/sizing/sizer.h"
#include "core/sizing/wall_drag.h"
#include "core/solve/alternatives.h"
#include "tests/bench/harness.h"
#include "tests/support/briefs.h"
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
        const auto sized = withRealSizes(*start, method);
        expect(sized && sized->worstAreaMiss() < reportedMiss);
    });
}

enum class Until : std::uint8_t { FirstPicture, End };
using SizeEdit = std::function<Plan(Plan, const Drawn&, testing::Random&)>;

/// From the edit to the new floorplan, with the editor's options. Each edit builds on the one before.
Run afterSizeEdit(const Plan& first, const SizeEdit& edit, Until until) {
    return [plan = first, shown = *solve(first, {.lengths = Lengths::Sketch}).drawn(), edit, until,
            random = testing::Random(7)]() mutable {
        Stopwatch watch;
        Stopwatch pictureWatch;
        std::optional<double> picture;
        plan = edit(std::move(plan), shown, random);
        const Solution solution = solve(plan, {.lengths = Lengths::Sketch,
                                               .earlier = shown.floorplan,
                                               .onProgress = [&](const Solution& /*first*/) {
                                                   picture = picture.value_or(pictureWatch.lap());
                                               }});
        const double whole = watch.lap();
        expect(solution.drawn() != nullptr);
        shown = *solution.drawn();
        return until == Until::End ? whole : picture.value_or(whole);
    };
}

Plan withWallDragged(Plan plan, const Drawn& shown, testing::Random& random) {
    const Floorplan& floorplan = *shown.floorplan;
    const DartIndex wall = random.pick(floorplan.embedding().darts());
    const WallDrag drag(shown.floorplan, wall);
    const double to =
        along(drag.axis(), floorplan.positions[floorplan.embedding().tail(wall)]) + random.real(-0.5, 0.5);
    plan.visit([&](auto& either) { either = drag.applied(std::move(either), to); });
    if (plan.kind() == PlanKind::Rooms) {
        Drawn moved = shown;
        moved.floorplan = std::make_shared<const Floorplan>(drag.preview(to));
        choose(plan, moved);
    }
    return plan;
}

Plan withAreaChanged(Plan plan, const Drawn& /*shown*/, testing::Random& random) {
    auto* walls = std::get_if<WallsPlan>(&plan.content);
    auto* rooms = std::get_if<RoomsPlan>(&plan.content);
    RoomInfo& room = walls != nullptr ? walls->faces[random.pick(walls->faces.indices())].room
                                      : rooms->rooms[random.pick(rooms->rooms.indices())];
    *room.sizes.area *= random.real(0.8, 1.25);
    return plan;
}

void addSizeEdits(const std::string& prefix, const std::function<Plan()>& make, const std::string& baseline) {
    for (const auto& [name, edit] : {std::pair("drag-wall", SizeEdit(withWallDragged)),
                                     std::pair("change-area", SizeEdit(withAreaChanged))}) {
        add(
            prefix + name + "/first",
            [make, how = edit] { return afterSizeEdit(make(), how, Until::FirstPicture); }, baseline);
        add(
            prefix + name + "/end", [make, how = edit] { return afterSizeEdit(make(), how, Until::End); },
            baseline);
    }
}

} // namespace

void addSizingBenchmarks() {
    for (const std::size_t rooms : {30U, 100U, 300U, 3000U}) {
        const std::string prefix = "sizing/" + std::to_string(rooms) + "/";
        add(prefix + "simplex", [=] { return sizing(rooms, SizingMethod::Simplex); });
        add(prefix + "newton", [=] { return sizing(rooms, SizingMethod::Newton); }, prefix + "simplex");
    }
    addSizeEdits("sizing/100/", [] { return withAreas(100); }, "sizing/100/newton");
    addSizeEdits("sizing/3000/", [] { return withAreas(3000); }, "sizing/3000/newton");
    addSizeEdits(
        "sizing/brief-of-100/",
        [] {
            testing::Random random(6);
            return testing::plantedDense(100, random);
        },
        "sizing/100/newton");
}

} // namespace rectiplan::bench

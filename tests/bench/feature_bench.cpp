// Shapes, alternatives, rooms plans and sizes, each against a plain solve of a plan of its size.
#include "core/edit/plan_editor.h"
#include "core/io/formats/load.h"
#include "core/repair/repair.h"
#include "core/repair/reshape.h"
#include "core/solve/alternatives.h"
#include "tests/bench/harness.h"
#include "tests/support/cad_drawings.h"
#include "tests/support/room_graphs.h"

namespace rectiplan::bench {
namespace {

using namespace testing;

Run solving(const WallsPlan& plan) {
    return timed([shared = std::make_shared<const WallsPlan>(plan)] { solve(shared); });
}

/// With `spare` more vertices on the outline: few leave most shapes impossible, and many leave many to try.
WallsPlan thousandRooms(std::size_t spare) {
    const WallsPlan plan = *Subject{Family::Grid, Marks::None, 1800}.plan();
    const Embedding embedding(plan);
    const auto rim = embedding.boundary(embedding.outer());
    PlanEditor editor(plan);
    for (std::size_t i = 0; i < std::min(spare, rim.size()); ++i) {
        const EdgeIndex e = embedding.edge(rim[i * rim.size() / std::min(spare, rim.size())]);
        editor.splitEdge(e, plan.boxOf(e).centre());
    }
    return std::move(editor).finish();
}

void addShapes(std::size_t spare) {
    const std::string prefix = "shapes/1000-rooms/" + std::to_string(spare) + "-spare/";
    add(prefix + "plain", [=] { return solving(thousandRooms(spare)); });
    for (const Shape shape : allShapes) {
        WallsPlan plan = thousandRooms(spare);
        plan.settings.site.outline = shape;
        add(
            prefix + std::string(nameOf(shape)) + (solve(plan).floorplan() ? "/yes" : "/no"),
            [=] { return solving(plan); }, prefix + "plain");
    }
}

Run firstHundred(const WallsPlan& plan) {
    return timed([space = solve(plan).space()] {
        Alternatives alternatives(space);
        for (int n = 0; n < 100; ++n) {
            const auto labeling = alternatives.next();
            expect(labeling && !alternatives.draw(*labeling).positions.empty());
        }
    });
}

/// Cycles through ten plans, since their times differ.
Run solvingMany(const std::function<Plan(Random&)>& make) {
    std::vector<std::shared_ptr<const Plan>> plans(10);
    std::ranges::generate(
        plans, [&, random = Random(3)]() mutable { return std::make_shared<const Plan>(make(random)); });
    return timed([plans, next = std::make_shared<std::size_t>()] {
        expect(solve(plans[(*next)++ % plans.size()]).reasons.empty());
    });
}

void addSize(const char* group, std::size_t rooms,
             const std::vector<std::pair<std::string, std::function<Plan(Random&)>>>& makers) {
    const std::string prefix = group + std::to_string(rooms) + "/";
    add(prefix + "plain",
        [=] { return solvingMany([=](Random& random) { return wallsOf(cubicTiling(rooms, random)); }); });
    for (const auto& maker : makers) {
        add(prefix + maker.first, [=] { return solvingMany(maker.second); }, prefix + "plain");
    }
}

RoomsPlan unplacedRooms(std::size_t rooms, double kept, Random& random) {
    RoomsPlan plan = roomsOf(cubicTiling(rooms, random), kept, random);
    forgetPositions(plan);
    return plan;
}

RoomsPlan roomsWithAreas(std::size_t rooms, Random& random) {
    RoomsPlan plan = unplacedRooms(rooms, 0.7, random);
    for (RoomInfo& room : plan.rooms) {
        room.sizes.area = random.real(8, 30);
    }
    return plan;
}

/// A rectangle as sketched, against the same asked to be a U, and against finding its way into a looped U.
void addOutlines(std::size_t rooms) {
    const std::string prefix = "outlines/" + std::to_string(rooms) + "/";
    Random random(4);
    const WallsPlan plain = wallsOf(cubicTiling(rooms, random));
    const auto sketching = [](const WallsPlan& plan) {
        return timed([shared = std::make_shared<const WallsPlan>(plan)] {
            expect(solve(shared, {.lengths = Lengths::Sketch}).reasons.empty());
        });
    };
    const auto asked = [plain](const Outline& outline) {
        WallsPlan plan = plain;
        plan.settings.site.outline = outline;
        return plan;
    };
    add(prefix + "plain", [=] { return sketching(plain); });
    add(prefix + "wings", [=] { return sketching(repair(asked(Shape::U)).plan); }, prefix + "plain");
    add(
        prefix + "loop",
        [=] {
            return timed([plan = asked(Loop{typicalPolygon(Shape::U)})] {
                expect(bestWayIntoLoop(plan, Means::BentRooms).has_value());
            });
        },
        prefix + "plain");
}

/// A floor with its walls as two faces, and with swings, names and furniture.
Run readingCad(std::size_t rooms) {
    useLargeHeap();
    Random random(9);
    const std::string dxf = drawnAsCad(roomyFloor(rooms, Cuts::Straight, random), {}).dxf;
    return timed(
        [=] { expect(std::get<WallsPlan>(loadBytes(dxf, "dxf").plan.content).faces.size() == rooms); });
}

} // namespace

void addFeatureBenchmarks() {
    for (const std::size_t rooms : {100U, 300U}) {
        const std::string name = "cad/" + std::to_string(rooms);
        add(name + "/once", [=] { return readingCad(rooms); });
        add(name + "/tenfold", [=] { return readingCad(10 * rooms); }, name + "/once");
    }
    for (const std::size_t spare : {1U, 6U, 200U}) {
        addShapes(spare);
    }
    addOutlines(12);
    addOutlines(100);
    const Subject hundred{Family::Cubic, Marks::None, 202};
    add("alternatives/plain", [=] { return solving(*hundred.plan()); });
    add("alternatives/first-100", [=] { return firstHundred(*hundred.plan()); }, "alternatives/plain");
    for (const std::size_t rooms : {100U, 10'000U}) {
        addSize("rooms/", rooms,
                {{"whole", std::bind_front(unplacedRooms, rooms, 1)},
                 {"thinned", std::bind_front(unplacedRooms, rooms, 0.7)}});
    }
    // Smaller rooms plans are searched; see brief_bench.cpp.
    addSize("sizes/", 300, {{"rooms", std::bind_front(roomsWithAreas, 300)}});
}

} // namespace rectiplan::bench

#include "core/edit/details.h"
#include "core/repair/fixes.h"
#include "core/repair/repair.h"
#include "core/repair/untangle.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

BruteForce::RepairCost costOf(const WallsPlan& before, const WallsPlan& after) {
    BruteForce::RepairCost cost{0, static_cast<int>(after.vertices.size() - before.vertices.size()), 0};
    for (const FaceSpec& spec : after.faces) {
        cost[0] += static_cast<int>(std::ranges::count(spec.marks, Corner::Concave, &FaceMark::corner));
    }
    for (const VertexIndex v : before.vertices.indices()) {
        cost[2] += before.vertices[v].mark != after.vertices[v].mark ? 1 : 0;
    }
    return cost;
}

bool keepsVerticesAndDraws(const WallsPlan& before, const WallsPlan& after) {
    const Solution solution = solve(readPlan(writePlan(after)));
    return solution.floorplan() && faultIn(*solution.floorplan()).empty() &&
           std::ranges::all_of(before.vertices.indices(),
                               [&](VertexIndex v) { return after.id(v) == before.id(v); });
}

} // namespace

class RepairTest : public QObject {
    Q_OBJECT
private slots:
    void theRepairIsTheLeastThatBruteForceFinds() {
        Random random(21);
        std::array<int, 3> used{};
        for (int round = 0; round < 3000;) {
            const WallsPlan plan = smallPlan(random);
            if (plan.vertices.size() > 9) {
                continue;
            }
            ++round;
            const Revision revision = repair(plan);
            VERIFY_FOR(plan, keepsVerticesAndDraws(plan, revision.plan));
            const auto cost = costOf(plan, revision.plan);
            VERIFY_FOR(plan, cost == BruteForce(plan).leastRepair(AnyOutline{}, true));
            QCOMPARE(revision.changes.empty(), revision.plan == plan);
            for (std::size_t i = 0; i < used.size(); ++i) {
                used[i] += cost[i] > 0 ? 1 : 0;
            }
        }
        QVERIFY2(std::ranges::min(used) > 5, "each kind of change should occur");
    }

    void theOutlineAskedForIsKeptWithTheFewestMarks() {
        Random random(22);
        for (int round = 0; round < 2000; ++round) {
            WallsPlan plan = smallPlan(random);
            plan.settings.site.outline =
                random.chance(0.8) ? Outline(random.pick(allShapes)) : ConcaveCount{3};
            const WallsPlan repaired = repair(plan).plan;
            VERIFY_FOR(plan, keepsVerticesAndDraws(plan, repaired));
            if (const auto least = BruteForce(plan).leastRepair(plan.settings.site.outline, false)) {
                VERIFY_FOR(plan, costOf(plan, repaired) == *least);
            }
            // Only an outer vertex of degree 4, which is always concave, can rule an outline out for good.
            VERIFY_FOR(plan, repaired.settings == plan.settings || std::ranges::max(plan.degrees()) == 4);
        }
    }

    void wallsThatNearlyLieOnEachOtherAreRepaired() {
        Random random(29);
        const auto somewhere = [&] { return Point{random.real(-200, 200), random.real(-200, 200)}; };
        for (int round = 0; round < 60; ++round) {
            WallsPlan plan;
            const auto addWall = [&](Point from, Point to) {
                const VertexIndex start = plan.vertices.add({"a" + std::to_string(plan.edges.size()), from});
                plan.edges.add({start, plan.vertices.add({"b" + std::to_string(plan.edges.size()), to})});
            };
            const Point a = somewhere();
            const Point b = somewhere();
            const double blur = std::pow(10.0, random.real(-14, -3));
            for (int wall = 0; wall < 8; ++wall) {
                const Point shake = somewhere() * blur;
                addWall(lerp(a, b, random.real(0, 0.4)) + shake, lerp(a, b, 1 - wall / 17.0) - shake);
                const Point from = somewhere();
                addWall(from, somewhere());
            }
            VERIFY_FOR(plan, keepsVerticesAndDraws(plan, repair(plan).plan));
        }
    }

    void namedAndBentRoomsSurvive() {
        Random random(23);
        for (int round = 0; round < 1500; ++round) {
            WallsPlan plan = smallPlan(random);
            bendSomeRooms(plan, random);
            plan.settings.site.outline = round % 3 == 0 ? Outline(random.pick(allShapes)) : AnyOutline{};
            const Embedding embedding(plan);
            RoomDetails details(plan, embedding);
            for (const FaceIndex f : embedding.faces()) {
                if (embedding.isRoom(f)) {
                    details[f].room.name = std::to_string(f.value());
                }
            }
            const WallsPlan repaired = repair(plan).plan;
            VERIFY_FOR(plan, keepsVerticesAndDraws(plan, repaired));
            QCOMPARE(Embedding(repaired).roomCount(), embedding.roomCount());
            QCOMPARE(repaired.faces.size(), plan.faces.size());
        }
    }

    void anyMessEndsInADrawing() {
        Random random(24);
        for (int round = 0; round < 4000; ++round) {
            const WallsPlan plan = messyPlan(random);
            VERIFY_FOR(plan, keepsVerticesAndDraws(plan, repair(plan).plan));
        }
    }

    void aCrowdedVertexThatLiesOnItsNeighboursIsSplitToFinitePlaces() {
        WallsPlan star;
        for (std::size_t i = 0; i < 7; ++i) {
            star.vertices.add({"v" + std::to_string(i), {5, 5}});
            if (i > 0) {
                star.edges.add({VertexIndex(0), VertexIndex(i)});
            }
        }
        const WallsPlan split = withVerticesSplit(star, std::array{VertexIndex(0)}).plan;
        QCOMPARE(std::ranges::max(split.degrees()), 4);
        QVERIFY(
            std::ranges::all_of(split.vertices, [](const Vertex& v) { return v.position == Point{5, 5}; }));
        VERIFY_DRAWING(*solve(repair(star).plan).floorplan());
    }

    void aCubicGraphGetsItsFourCorners() {
        const WallsPlan cube = planFrom("a 0 0, b 3 0, c 3 3, d 0 3, e 1 1, f 2 1, g 2 2, h 1 2",
                                        "a-b-c-d-a-e-f-g-h-e b-f c-g d-h");
        QVERIFY(costOf(cube, repair(cube).plan) == (BruteForce::RepairCost{0, 4, 0}));
    }

    void everyReasonHasAFixThatDoesWhatItSays() {
        Random random(25);
        const SolveOptions options{.scope = Scope::LargestClosedPart};
        for (int round = 0; round < 1000; ++round) {
            const WallsPlan plan = round % 2 == 0 ? smallPlan(random) : messyPlan(random);
            const Solution solution = solve(plan, options);
            const Fixes fixes = findFixes(plan, solution, options);
            bool completed =
                solution.reasons.empty() || (fixes.everything && fixes.everything->solution.reasons.empty());
            for (std::size_t i = 0; i < fixes.ofReason.size(); ++i) {
                VERIFY_FOR(plan, !fixes.ofReason[i].empty() ||
                                     solution.reasons[i].kind != ReasonKind::TooFewCorners);
                for (const auto& fix : fixes.ofReason[i]) {
                    QVERIFY(!fix->title.empty() && !fix->changes.empty());
                    QVERIFY(solution.reasons[i].kind < ReasonKind::OutlineCorners ||
                            solve(fix->plan, options).floorplan());
                    completed = completed || fix->solution.reasons.empty();
                }
            }
            VERIFY_FOR(plan, completed);
        }
    }
};

QTEST_APPLESS_MAIN(RepairTest)
#include "repair_test.moc"

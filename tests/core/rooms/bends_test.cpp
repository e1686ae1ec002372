// Rooms that bend where they are drawn bent.
#include "core/repair/fixes.h"
#include "core/repair/repair.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"

#include <QTest>

using namespace rectiplan;
using namespace rectiplan::testing;

class BendsTest : public QObject {
    Q_OBJECT

private slots:
    void shakenTilingsWithBentRoomsComeBackAsDrawn() {
        Random random(111);
        int bent = 0;
        for (int round = 0; round < 300; ++round) {
            const char* shape = random.pick(std::array{"rectangle", "L", "T", "U", "comb", "hook"});
            const WallsPlan exact =
                withRoomsMerged(wallsOf(gridTiling(maskNamed(shape), random.between(2, 5), random)),
                                random.between(1, 12), random);
            WallsPlan plan = exact;
            shake(plan, 0.11, random); // No wall leans by more than 16 degrees.
            const auto floorplan = solve(plan, {.method = round % 4 == 0 ? Method::Matching : Method::Auto,
                                                .lengths = Lengths::Sketch})
                                       .floorplan();
            VERIFY_FOR(plan, floorplan && faultIn(*floorplan).empty());
            for (const Edge& edge : plan.edges) {
                const Point wall = exact.position(edge.to) - exact.position(edge.from);
                const Point drawn = floorplan->positions[edge.to] - floorplan->positions[edge.from];
                VERIFY_FOR(plan,
                           nearestHeading(drawn) == nearestHeading(wall) && distance(drawn, wall) < 0.5);
            }
            bent += std::ranges::any_of(floorplan->graph->roomsInOrder(),
                                        [&](FaceIndex f) { return floorplan->cornersOf(f).size() > 4; })
                        ? 1
                        : 0;
        }
        QCOMPARE_GT(bent, 200);
    }

    void aSmallJogSurvivesSizing() {
        WallsPlan plan =
            planFrom("a 0 0, b 4 0, c 8 0, d 8 5, e 4.3 5, f 0 5, m 4 3, n 4.3 3", "a-b-c-d-e-f-a b-m-n-e");
        plan.settings.bends = Bends::AsDrawn;
        plan.settings.site.footprint = Footprint{{{0, 0}, {8, 0}, {8, 5}, {0, 5}}};
        const auto floorplan = solve(plan).floorplan();
        for (const VertexIndex v : plan.vertices.indices()) {
            QCOMPARE_LT(distance(floorplan->positions[v], plan.position(v)), 0.01);
        }
    }

    void theVerdictIsThatOfBruteForceAndARepairDraws() {
        Random random(112);
        int differs = 0;
        for (int round = 0; round < 1500; ++round) {
            WallsPlan plan = smallPlan(random);
            if (round % 3 == 0) {
                bendSomeRooms(plan, random);
            }
            const bool rectangular = solve(plan).reasons.empty();
            plan.settings.bends = Bends::AsDrawn;
            const auto floorplan = solve(plan).floorplan();
            VERIFY_FOR(plan, (floorplan != nullptr) != BruteForce(plan).labelings().empty());
            VERIFY_FOR(plan, faultIn(*solve(repair(plan).plan).floorplan()).empty());
            differs += rectangular != (floorplan != nullptr) ? 1 : 0;
        }
        QCOMPARE_GT(differs, 10);
    }

    void aMeasuredRoomKeepsItsLengthsBesideARoughOne() {
        WallsPlan plan =
            planFrom("a 0 0, b 500 0, c 500 350, d 0 350, e 30 600, f 480 590", "a-b-c-d-a d-e-f-c");
        plan.settings.scale = 0.01;
        const auto floorplan = solve(plan, {.lengths = Lengths::Sketch}).floorplan();
        QCOMPARE_LT(distance(floorplan->positions[findVertex(plan, "c")], {5, 3.5}), 1e-9);
    }

    void aStrayMarkElsewhereDoesNotStopAFix() {
        WallsPlan plan =
            planFrom("a 0 0, b 4 0, c 4 4, d 0 4, x 9 0, y 12 0, z 9 3", "a-b-c-d-a a-c x-y-z-x");
        plan.faces.add({.leftOf = {findVertex(plan, "x"), findVertex(plan, "y")},
                        .marks = {{findVertex(plan, "a"), Corner::Concave}}});
        const SolveOptions options{.scope = Scope::LargestClosedPart};
        const Solution solution = solve(plan, options);
        QVERIFY(solution.reasons.back().kind == ReasonKind::TooFewCorners);
        QVERIFY(findFixes(plan, solution, options).ofReason.back().at(0)->solution.floorplan());
    }

    void aMarkWinsOverTheDrawingAndATriangleStillFails() {
        WallsPlan plan = planFrom("a 0 0, b 4 0, c 4 2, d 2 2, e 2 4, f 0 4", "a-b-c-d-e-f-a");
        QVERIFY(solve(plan).floorplan()->shape() == Shape::Rectangle);
        plan.settings.bends = Bends::AsDrawn;
        QVERIFY(solve(readPlan(writePlan(plan))).floorplan()->shape() == Shape::L);
        plan.vertices[findVertex(plan, "d")].mark = Corner::Straight;
        QVERIFY(solve(plan).floorplan()->shape() == Shape::Rectangle);

        WallsPlan triangle = planFrom("a 0 0, b 4 0, c 0 3", "a-b-c-a");
        triangle.settings.bends = Bends::AsDrawn;
        QVERIFY(solve(triangle).reasons.at(0).kind == ReasonKind::TooFewCorners);
    }
};

QTEST_APPLESS_MAIN(BendsTest)
#include "bends_test.moc"

// A hand's wobble is no notch, and what is nearly equal or nearly in line comes out exactly so.
#include "core/solve/alternatives.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

Floorplan inSketchLengths(const WallsPlan& plan) {
    return *solve(plan, {.lengths = Lengths::Sketch}).floorplan();
}

Point placeOf(const Floorplan& floorplan, const char* id) {
    return floorplan.positions[findVertex(floorplan.plan(), id)];
}

/// Two rows of two rooms, whose upright inner walls end at p and q.
WallsPlan twoRows(int gap) {
    return planFrom("a 0 0, b 303 4, c 600 -3, d 604 200, e 597 403, f " + std::to_string(297 + gap) +
                        " 398, g 3 404, h -4 197, p 298 203, q " + std::to_string(304 + gap) + " 199",
                    "a-b-c-d-e-f-g-h-a h-p-q-d b-p q-f");
}

} // namespace

class WobbleTest : public QObject {
    Q_OBJECT
private slots:
    void aWobbleThatIsMadeANotchGetsARealWing() {
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            // The side from c to f is meant to be straight, but d and e lie close, and may look like a step.
            WallsPlan plan =
                planFrom("a 0 0 convex, b 300 0, c 600 0 convex, d 600 196 convex, e 596 204 concave, "
                         "f 600 400 convex, g 300 400, h 0 400 convex, m 300 200",
                         "a-b-c-d-e-f-g-h-a b-m-g m-e");
            const VertexIndex e = findVertex(plan, "e");
            const VertexIndex d = findVertex(plan, "d");
            shake(plan, 7, random);
            plan.vertices[d].position = plan.position(e) + Point{random.real(3, 6), random.real(-5, 0)};
            const Floorplan floorplan = inSketchLengths(plan);
            VERIFY_DRAWING(floorplan);
            VERIFY_FOR(plan, distance(floorplan.positions[d], floorplan.positions[e]) >
                                 0.1 * floorplan.bounds().width());
        }
    }

    void aSmallNotchInATidySketchStaysAsDrawn() {
        const Floorplan floorplan = inSketchLengths(planFrom(
            "a 0 0, b 600 0, c 600 200, d 560 200, e 560 400, f 0 400, g 0 200", "a-b-c-d-e-f-g-a g-d"));
        QCOMPARE(distance(placeOf(floorplan, "c"), placeOf(floorplan, "d")), 40);
    }

    void theArmsOfAUAreEqualOnlyIfTheyAreDrawnNearlySo() {
        Random random(2);
        for (int round = 0; round < 200; ++round) {
            const double right = round % 2 == 0 ? 200 : 300;
            WallsPlan plan = wallsOf(std::array{Box{{0, 0}, {400 + right, 200}}, Box{{0, 200}, {200, 500}},
                                                Box{{400, 200}, {400 + right, 500}}});
            markAsDrawn(plan, 1, random);
            shake(plan, 3, random);
            const Floorplan floorplan = inSketchLengths(plan);
            VERIFY_DRAWING(floorplan);
            std::vector<Box> arms;
            for (const FaceIndex face : floorplan.graph->roomsInOrder()) {
                if (const Box box = Box::around(floorplan.cornersOf(face)); box.low.y > 100) {
                    arms.push_back(box);
                }
            }
            const double difference = std::abs(arms.at(0).width() - arms.at(1).width());
            VERIFY_FOR(plan, std::abs(arms[0].height() - arms[1].height()) < 1e-6);
            VERIFY_FOR(plan, round % 2 == 0 ? difference < 1e-6 : difference > 80);
        }
    }

    void wallsThatNearlyMeetInAGraphKeepTheEdgeBetweenThem() {
        const Floorplan floorplan = inSketchLengths(twoRows(0));
        VERIFY_DRAWING(floorplan);
        QVERIFY(placeOf(floorplan, "q").x > placeOf(floorplan, "p").x);
    }

    void wallsAcrossACorridorLineUpUnlessAnOlderChoiceSaysOtherwise() {
        const WallsPlan plan = planFrom(
            "a 0 0, b 297 4, c 600 -5, d 605 200, e 597 306, f 602 500, g 303 505, h 4 498, i -4 300, "
            "j 3 194, p 301 205, q 306 299",
            "a-b-c-d-e-f-g-h-i-j-a j-p-d i-q-e b-p q-g");
        const auto gapIn = [](const WallsPlan& walls) {
            const Floorplan floorplan = inSketchLengths(wallsIn(readPlan(writePlan(walls))));
            return std::abs(placeOf(floorplan, "p").x - placeOf(floorplan, "q").x);
        };
        QCOMPARE(gapIn(plan), 0);
        WallsPlan chosen = plan;
        choose(chosen, *solve(plan, {.lengths = Lengths::Sketch}).drawn());
        QCOMPARE(gapIn(chosen), 0);
        chosen.settings.chosenIn = Edition::Second;
        QVERIFY(gapIn(chosen) > 3);
    }

    void aBriefsWallsMeetOrClearlyMiss() {
        const Plan plan = readPlan(R"({"format": "rectiplan", "version": 1, "door": 0.9, "rooms": [
            {"id": "a", "area": 12, "x": 0, "y": 0}, {"id": "b", "area": 12.05, "x": 100, "y": 0},
            {"id": "c", "area": 12, "x": 100, "y": 100}, {"id": "d", "area": 12.03, "x": 0, "y": 100}],
            "adjacent": [["a", "b"], ["b", "c"], ["c", "d"], ["d", "a"]]})");
        const Floorplan floorplan = *solve(plan, {.lengths = Lengths::Sketch}).floorplan();
        QCOMPARE(faultInRooms(roomsIn(plan), floorplan), "");
        QVERIFY(worstAreaErrorIn(floorplan) < 0.01);
        for (const Edge& wall : floorplan.plan().edges) {
            QVERIFY(distance(floorplan.positions[wall.from], floorplan.positions[wall.to]) > 0.1);
        }
    }
};

QTEST_APPLESS_MAIN(WobbleTest)
#include "wobble_test.moc"

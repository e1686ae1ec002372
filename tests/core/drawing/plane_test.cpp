#include "core/drawing/plane/blocks.h"
#include "core/drawing/plane/crossings.h"
#include "core/drawing/plane/spatial_order.h"
#include "core/geometry/predicates.h"
#include "core/solve/solve.h"
#include "tests/support/brute_force.h"
#include "tests/support/checks.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// Edges crossing, vertices on edges, and repeated positions, by comparing all pairs.
std::array<std::size_t, 3> crossingsByPairs(const WallsPlan& plan) {
    std::array<std::size_t, 3> counts{};
    for (const Edge& a : plan.edges) {
        for (const Edge& b : plan.edges) {
            counts[0] += &a < &b && crossProperly(plan.position(a.from), plan.position(a.to),
                                                  plan.position(b.from), plan.position(b.to));
        }
        for (const Vertex& v : plan.vertices) {
            counts[1] += liesInside(v.position, plan.position(a.from), plan.position(a.to));
        }
    }
    for (auto v = plan.vertices.begin(); v != plan.vertices.end(); ++v) {
        counts[2] +=
            std::any_of(plan.vertices.begin(), v, [&](const Vertex& w) { return w.position == v->position; });
    }
    return counts;
}

} // namespace

class PlaneTest : public QObject {
    Q_OBJECT
private slots:
    void orientationIsExactNextToALine() {
        // On the line y = x the sign is that of y - x, which rounded arithmetic gets wrong here.
        for (int i = 0; i < 32; ++i) {
            for (int j = 0; j < 32; ++j) {
                const Point p{0.5 + std::ldexp(i, -53), 0.5 + std::ldexp(j, -53)};
                QCOMPARE(orientation(p, {12, 12}, {24, 24}), (j > i) - (j < i));
            }
        }
    }

    void orientationSurvivesUnderflow() {
        QCOMPARE(orientation({0, 0}, {1e-300, 0}, {0, 1e-300}), 1);
        QCOMPARE(orientation({0, 0}, {5e-324, 5e-324}, {1e15, 1e15}), 0);
    }

    void sweepFindsWhatComparingAllPairsFinds() {
        Random random(1);
        for (int round = 0; round < 20000; ++round) {
            const WallsPlan plan = messyPlan(random);
            std::array<std::size_t, 3> counts{};
            for (const Crossing& crossing : findCrossings(plan, Embedding(plan), 10000)) {
                ++counts[crossing.index()];
            }
            VERIFY_FOR(plan, counts == crossingsByPairs(plan));
        }
    }

    void closedPlansAreJudgedAsByComparingAllPairs() {
        Random random(3);
        std::array<int, 2> closedByVerdict{};
        for (int round = 0; round < 20000; ++round) {
            WallsPlan plan = wallsOf(gridTiling(maskNamed(round % 2 == 0 ? "U" : "rectangle"), 3, random));
            // Half steps put vertices on walls and on each other, and make rooms that are no stars.
            for (int left = random.between(1, 4); left > 0; --left) {
                Point& position = plan.vertices[random.pick(plan.vertices.indices())].position;
                position = position + Point{0.5 * random.between(-3, 3), 0.5 * random.between(-3, 3)};
            }
            const Embedding embedding(plan);
            const bool plane = std::ranges::max(crossingsByPairs(plan)) == 0;
            VERIFY_FOR(plan, isPlane(plan, embedding) == plane);
            closedByVerdict[plane ? 1 : 0] += isClosed(embedding) ? 1 : 0;
        }
        QVERIFY(std::ranges::min(closedByVerdict) > 1000);
    }

    void aLoopThatGoesRoundTwiceIsNotPlane() {
        const WallsPlan star = planFrom("a 0 10, b -6 -8, c 9 3, d -9 3, e 6 -8", "a-b-c-d-e-a");
        QCOMPARE(findCrossings(star, Embedding(star), 100).size(), 5U);
    }

    void aLargePlanHasTheFacesThatTrigonometryFinds() {
        Random random(4);
        WallsPlan plan = shuffled(wallsOf(gridTiling(maskNamed("U"), 36, random)), random);
        shake(plan, 0.2, random);
        QVERIFY(plan.vertices.size() > mostVerticesInPlanOrder);
        const Embedding embedding(plan);
        const BruteForce reference(plan);
        QCOMPARE(embedding.faces().size(), reference.faces().size());
        for (const FaceIndex f : embedding.faces()) {
            std::vector<WallSide> sides;
            std::ranges::transform(embedding.boundary(f), std::back_inserter(sides),
                                   [&](DartIndex d) { return embedding.side(d); });
            QVERIFY(std::ranges::is_permutation(sides, reference.faces()[reference.faceOf(sides.front())]));
            QCOMPARE(embedding.isRoom(f), reference.faceOf(sides.front()) != reference.outer());
        }
        for (const EdgeIndex e : embedding.edges()) {
            QVERIFY(embedding.side(embedding.forward(e)) == (WallSide{plan.edges[e].from, plan.edges[e].to}));
        }
        QVERIFY(isPlane(plan, embedding));
        plan.vertices[VertexIndex(0)].position = plan.position(VertexIndex(1));
        QVERIFY(!isPlane(plan, Embedding(plan)));
    }

    void facesObeyEulerAndRoomsRunCounterclockwise() {
        Random random(2);
        for (int round = 0; round < 5000; ++round) {
            const WallsPlan plan = messyPlan(random);
            const Embedding embedding(plan);
            if (!isPlane(plan, embedding)) {
                continue;
            }
            const auto lone = static_cast<std::size_t>(std::ranges::count(plan.degrees(), 0));
            QCOMPARE(plan.vertices.size() - lone + embedding.roomCount(),
                     plan.edges.size() + embedding.partCount());
            for (const FaceIndex f : embedding.faces()) {
                VERIFY_FOR(plan, !embedding.isRoom(f) || signedArea(polygonOf(plan, embedding, f)) > -1e-12);
            }
            const Blocks blocks = findBlocks(plan);
            QCOMPARE(isClosed(embedding), blocks.edgeCount.size() == 1 && plan.edges.size() > 2);
        }
    }

    void eachStructuralFaultIsNamed_data() {
        QTest::addColumn<QString>("vertices");
        QTest::addColumn<QString>("walls");
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("message");
        QTest::newRow("empty") << "" << "" << "not-biconnected" << "no room yet";
        QTest::newRow("bow tie") << "a 0 0, b 1 1, c 1 0, d 0 1" << "a-b-c-d-a" << "crossing"
                                 << "a-b and c-d cross";
        QTest::newRow("overlap") << "a 0 0, b 2 0, c 1 0" << "a-b a-c" << "crossing"
                                 << "c lies on the wall a-b";
        QTest::newRow("same spot") << "a 0 0, b 0 0" << "" << "crossing" << "a and b lie on the same spot";
        QTest::newRow("loose") << "a 0 0, b 1 0, c 0 1, d 3 0" << "a-b-c-a b-d" << "not-biconnected"
                               << "loose at d";
        QTest::newRow("apart") << "a 0 0, b 1 0, c 0 1, d 3 0" << "a-b-c-a" << "not-biconnected"
                               << "rest, at d";
        QTest::newRow("pinched") << "a 0 0, b 1 0, c 0 1, d 3 0, e 3 1" << "a-b-c-a b-d-e-b"
                                 << "not-biconnected" << "single vertex at b";
        QTest::newRow("degree 5") << "o 0 0, a 2 0, b 1 2, c -2 1, d -2 -1, e 1 -2"
                                  << "a-b-c-d-e-a-o-b c-o-d o-e" << "vertex" << "5 walls meet at vertex o";
        QTest::newRow("bad mark") << "a 0 0 convex, b 1 0, c 1 1, d 0 1" << "a-b-c-d-a-c" << "vertex"
                                  << "can only be straight or concave";
    }
    void eachStructuralFaultIsNamed() {
        QFETCH(QString, vertices);
        QFETCH(QString, walls);
        QFETCH(QString, message);
        const Solution solution = solve(planFrom(vertices.toStdString(), walls.toStdString()));
        QCOMPARE(solution.reasons.size(), 1U);
        QTEST(QString::fromUtf8(nameOf(solution.reasons[0].kind).data()), "kind");
        QVERIFY2(QString::fromStdString(solution.reasons[0].message).contains(message),
                 solution.reasons[0].message.c_str());
    }

    void largestClosedPartIsStillDrawn() {
        WallsPlan plan =
            planFrom("a 0 0, b 2 0, c 2 2, d 0 2, e 1 1, f 5 0, g 6 0, h 5 1", "a-b-c-d-a-e f-g-h-f");
        plan.faces.add({{findVertex(plan, "a"), findVertex(plan, "e")}, {.name = "Hall"}});
        const Solution solution = solve(plan, {.scope = Scope::LargestClosedPart});
        QCOMPARE(solution.reasons.size(), 2U);
        QCOMPARE(solution.floorplan()->plan().edges.size(), 4U);
        QCOMPARE(solution.floorplan()->plan().faces.begin()->room.name, "Hall");
        QVERIFY(!solve(plan).floorplan());
    }
};

QTEST_APPLESS_MAIN(PlaneTest)
#include "plane_test.moc"

#include "core/drawing/plane/crossings.h"
#include "core/drawing/plane/obstructions.h"
#include "core/repair/repair.h"
#include "core/rooms/placement.h"
#include "core/solve/alternatives.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_graphs.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

RoomsPlan bubbles(const std::string& rooms, const std::string& links) {
    return roomsFrom(planFrom(rooms, links));
}

bool allRectangles(const Floorplan& floorplan) {
    return std::ranges::all_of(floorplan.graph->roomsInOrder(),
                               [&](FaceIndex f) { return floorplan.cornersOf(f).size() == 4; });
}

} // namespace

class RoomsTest : public QObject {
    Q_OBJECT
private slots:
    void everyPlanarGraphKeepsEveryAdjacency() {
        Random random(61);
        int bent = 0;
        for (int round = 0; round < 2500; ++round) {
            RoomsPlan plan = planarRooms(1 + random.below(round % 10 == 0 ? 60 : 12),
                                         random.pick(std::array{0.1, 0.4, 0.7, 1.0}), random);
            if (round % 2 == 0) {
                forgetPositions(plan);
            }
            plan.settings.site.outline = round % 3 == 0 ? Outline(random.pick(allShapes)) : AnyOutline{};
            const Solution solution =
                solve(plan, {.method = round % 5 == 0 ? Method::Matching : Method::Auto});
            VERIFY_FOR(plan, solution.floorplan() && faultInRooms(plan, *solution.floorplan()).empty());
            VERIFY_FOR(plan, allRectangles(*solution.floorplan()) == solution.floorplan()->remarks.empty());
            bent += allRectangles(*solution.floorplan()) ? 0 : 1;
        }
        QVERIFY(bent > 100 && bent < 2000);
    }

    void graphsOfTilingsComeBackAsRectangles() {
        Random random(62);
        for (int round = 0; round < 400; ++round) {
            const auto tiles = round % 4 < 2 ? cubicTiling(5 + random.below(100), random)
                                             : gridTiling(maskNamed(round % 8 < 4 ? "rectangle" : "U"),
                                                          random.between(2, 10), random);
            RoomsPlan plan = roomsOf(tiles, round % 2 == 0 ? 1 : 0.7, random);
            forgetPositions(plan);
            const auto floorplan = solve(plan).floorplan();
            VERIFY_FOR(plan, faultInRooms(plan, *floorplan).empty() && allRectangles(*floorplan));
        }
    }

    void aRoomBendsOnlyWhereItMust() {
        const auto floorplan = solve(bubbles("a 0 0, b 4 0, c 2 4, d 2 1", "a-b-c-a-d-b c-d")).floorplan();
        QCOMPARE(floorplan->remarks.size(), 1U);
        QVERIFY(floorplan->remarks[0].message.find("has 1 concave corner: it, ") != std::string::npos);
        // The same fourth room, but free to move out of the triangle.
        RoomsPlan free = bubbles("a 0 0, b 4 0, c 2 4, d 2 1", "a-b-c-a-d-b");
        QVERIFY(!allRectangles(*solve(free).floorplan()));
        forgetPositions(free);
        QVERIFY(allRectangles(*solve(free).floorplan()));
    }

    void theUsersArrangementIsKept() {
        const RoomsPlan plan = bubbles("a 0 0, b 1 0, c 2 0, d 0 1, e 1 1, f 2 1", "a-b-c-f-e-d-a b-e");
        const auto floorplan = solve(plan, {.lengths = Lengths::Sketch}).floorplan();
        for (const Edge& link : plan.edges) {
            const auto centre = [&](VertexIndex room) {
                return Box::around(floorplan->cornersOf(floorplan->graph->faceOf(SpecIndex(room.value()))))
                    .centre();
            };
            QVERIFY(nearestHeading(centre(link.to) - centre(link.from)) ==
                    nearestHeading(plan.position(link.to) - plan.position(link.from)));
        }
    }

    void alternativesDifferAndCanBeChosen() {
        Random random(64);
        for (int round = 0; round < 60; ++round) {
            RoomsPlan plan = roomsOf(cubicTiling(2 + random.below(8), random), 0.8, random);
            plan.settings.site.outline = round % 2 == 0 ? Outline(random.pick(allShapes)) : AnyOutline{};
            Alternatives alternatives(solve(plan).space());
            for (int n = 0; auto labeling = n < 12 ? alternatives.next() : std::nullopt; ++n) {
                const Floorplan floorplan = alternatives.draw(*labeling);
                VERIFY_FOR(plan, faultInRooms(plan, floorplan).empty());
                RoomsPlan chosen = plan;
                choose(chosen, alternatives.onGrid(*labeling));
                VERIFY_FOR(chosen,
                           solve(readPlan(writePlan(chosen))).floorplan()->positions == floorplan.positions);
            }
        }
        // Two rooms in an L: either is the long one, and the notch lies at either end.
        RoomsPlan two = bubbles("a 0 0, b 1 0", "a-b");
        two.settings.site.outline = Shape::L;
        QCOMPARE(countDrawings(solve(two).space(), 100).count, 4U);
    }

    void aStrayEdgeInALargeGraphHasALeanWitnessAndIsDroppedAlone() {
        Random random(66);
        const WallsPlan walls = wallsOf(cubicTiling(3000, random));
        Graph witness = walls;
        witness.edges.add({VertexIndex(1000), VertexIndex(4500)});
        const Edges all = std::exchange(witness.edges, {});
        for (const EdgeIndex e : kuratowskiEdges(walls.vertices.size(), all)) {
            witness.edges.add(all[e]);
        }
        const auto degrees = witness.degrees();
        QCOMPARE_GT(witness.edges.size(), 30U);
        QCOMPARE(std::ranges::count(degrees, 1), 0);
        QCOMPARE(std::ranges::count(degrees, 3), 6);
        QVERIFY(!isPlanar(walls.vertices.size(), witness.edges));
        QVERIFY(edgesToDrop(walls.vertices.size(), all, IndexedVector<EdgeIndex, double>(all.size(), 1)) ==
                std::vector{all.indices().back()});
    }

    void aNonPlanarGraphIsShownItsKuratowskiSubgraphAndLosesLittle() {
        Random random(65);
        int found = 0;
        for (int round = 0; round < 300; ++round) {
            RoomsPlan plan = planarRooms(6 + random.below(30), 0.9, random);
            const Edge extra{random.pick(plan.vertices.indices()), random.pick(plan.vertices.indices())};
            if (extra.from == extra.to || findEdge(plan, extra.from, extra.to).valid()) {
                continue;
            }
            plan.edges.add(extra);
            const Solution solution = solve(plan);
            if (solution.floorplan()) {
                continue;
            }
            ++found;
            RoomsPlan witness = plan;
            witness.edges = {};
            for (const WallSide link : solution.reasons[0].edges) {
                QVERIFY(findEdge(plan, link.from, link.to).valid());
                witness.edges.add({link.from, link.to});
            }
            const auto degrees = witness.degrees();
            const auto having = [&](int degree) { return std::ranges::count(degrees, degree); };
            VERIFY_FOR(plan, having(1) == 0 &&
                                 ((having(3) == 6 && having(4) == 0) || (having(3) == 0 && having(4) == 5)));
            QVERIFY(!isPlanar(plan.vertices.size(), witness.edges));
            const auto revision = repair(plan);
            QCOMPARE(revision.changes.size(), 1U);
            VERIFY_FOR(plan, faultInRooms(revision.plan, *solve(revision.plan).floorplan()).empty());
        }
        QVERIFY(found > 100);
    }

    void aGraphWithoutPositionsIsLaidOutPlane() {
        Random random(66);
        for (int round = 0; round < 300; ++round) {
            RoomsPlan plan = planarRooms(1 + random.below(40), random.real(0.1, 1), random);
            forgetPositions(plan);
            layOut(plan);
            VERIFY_FOR(plan, isPlane(plan, Embedding(plan)));
        }
    }

    void wallsWithoutPositionsGetAnOuterFaceThatDraws() {
        Random random(67);
        for (int round = 0; round < 200; ++round) {
            WallsPlan plan = shuffled(wallsOf(round % 2 == 0 ? cubicTiling(1 + random.below(30), random)
                                                             : gridTiling(maskNamed("T"), 2, random)),
                                      random);
            forgetPositions(plan);
            layOut(plan);
            VERIFY_FOR(plan, solve(plan).floorplan());
        }
    }

    void bothPlanarityTestsAgreeAndMeetEulersFormula() {
        Random random(69);
        int planar = 0;
        for (int round = 0; round < 500; ++round) {
            RoomsPlan plan = planarRooms(5 + random.below(30), 1, random);
            const Edge extra{random.pick(plan.vertices.indices()), random.pick(plan.vertices.indices())};
            if (extra.from != extra.to && !findEdge(plan, extra.from, extra.to).valid()) {
                plan.edges.add(extra);
            }
            const std::size_t count = plan.vertices.size();
            const auto rotation = planarRotation(count, plan.edges, Embedder::Lemon);
            VERIFY_FOR(plan, rotation.has_value() ==
                                 planarRotation(count, plan.edges, Embedder::Boost).has_value());
            if (rotation) {
                ++planar;
                const Embedding embedding(
                    plan.edges, *rotation,
                    {extra.from, plan.edges[(*rotation)[extra.from].front()].otherEnd(extra.from)});
                VERIFY_FOR(plan, count + embedding.roomCount() == plan.edges.size() + 1);
            }
        }
        QVERIFY(planar > 100 && planar < 400);
    }

    void largeGraphsAreLaidOutAsWell() {
        Random random(70);
        WallsPlan walls = shuffled(wallsOf(cubicTiling(11'000, random)), random);
        forgetPositions(walls);
        layOut(walls);
        QVERIFY(solve(walls).floorplan());
        RoomsPlan rooms = roomsOf(cubicTiling(21'000, random), 0.8, random);
        forgetPositions(rooms);
        layOut(rooms);
        QVERIFY(isPlane(rooms, Embedding(rooms)));
    }

    void anyFaceCanBecomeTheOutside() {
        Random random(68);
        for (int round = 0; round < 200; ++round) {
            WallsPlan plan = smallPlan(random);
            const Embedding before(plan);
            const DartIndex d = random.pick(before.darts());
            layOutAround(plan, before.side(d));
            const Embedding after(plan);
            VERIFY_FOR(plan, isPlane(plan, after) && after.face(after.find(before.side(d))) == after.outer());
        }
    }
};

QTEST_APPLESS_MAIN(RoomsTest)
#include "rooms_test.moc"

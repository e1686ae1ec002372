#include "core/edit/colours.h"
#include "core/edit/details.h"
#include "core/edit/pieces.h"
#include "core/edit/stroke.h"
#include "core/edit/walls.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

WallsPlan withWalls(const WallsPlan& plan, const std::vector<Point>& points) {
    PlanEditor editor(plan);
    drawWalls(editor, points, 0.01);
    return std::move(editor).finish();
}

FaceIndex roomAt(const WallsPlan& plan, const Embedding& embedding, Point p) {
    return *std::ranges::find_if(embedding.faces(), [&](FaceIndex f) {
        return embedding.isRoom(f) && polygonContains(polygonOf(plan, embedding, f), p);
    });
}

std::string nameAt(const WallsPlan& plan, Point p) {
    const PlaneGraph graph(std::make_shared<WallsPlan>(plan));
    return graph.roomOf(roomAt(plan, graph.embedding, p)).name;
}

WallsPlan named(WallsPlan plan, Point p, const std::string& name) {
    const Embedding embedding(plan);
    RoomDetails(plan, embedding)[roomAt(plan, embedding, p)].room.name = name;
    return plan;
}

WallsPlan hall() {
    return named(planFrom("a 0 0 convex, b 10 0, c 10 6, d 0 6", "a-b-c-d-a"), {5, 3}, "Hall");
}

WallsPlan withoutWallAt(const WallsPlan& plan, Point p) {
    const EdgeIndex e =
        *std::ranges::find_if(plan.edges.indices(), [&](EdgeIndex i) { return plan.boxOf(i).contains(p); });
    return erased(plan, {}, {&e, 1});
}

std::vector<Point> byHand(const std::vector<Point>& corners, Random& random) {
    std::vector<Point> stroke;
    for (std::size_t i = 1; i < corners.size(); ++i) {
        for (int step = 0; step < 20; ++step) {
            stroke.push_back(lerp(corners[i - 1], corners[i], step / 20.0) +
                             Point{random.real(-3, 3), random.real(-3, 3)});
        }
    }
    return stroke;
}

} // namespace

class EditTest : public QObject {
    Q_OBJECT
private slots:
    void aNameStaysWithTheLargerPartOfASplitRoom() {
        const WallsPlan plan = withWalls(hall(), {{2, 0}, {2, 6}});
        QCOMPARE(nameAt(plan, {5, 3}), "Hall");
        QCOMPARE(nameAt(plan, {1, 3}), "");
    }

    void crossingAWallMakesAJunction() {
        const WallsPlan plan = withWalls(withWalls(hall(), {{2, 0}, {2, 6}}), {{0, 3}, {10, 3}});
        QCOMPARE(plan.vertices.size(), 9U);
        QCOMPARE(solve(plan).floorplan()->embedding().roomCount(), 4U);
    }

    void drawingAlongAWallAddsNoSecondOne() {
        const WallsPlan plan = withWalls(hall(), {{10, 2}, {14, 2}, {14, 8}, {10, 8}, {10, 2}});
        QVERIFY(solve(plan).reasons.empty());
        QCOMPARE(plan.edges.size(), 9U);
    }

    void erasingAPartitionRestoresTheRoom() {
        const WallsPlan merged = withoutWallAt(withWalls(hall(), {{2, 0}, {2, 3}, {4, 3}, {4, 6}}), {3, 3});
        QVERIFY(merged.vertices == hall().vertices);
        QCOMPARE(merged.edges.size(), 4U);
        QCOMPARE(nameAt(merged, {1, 1}), "Hall");
    }

    void aRoomThatIsOpenedAndClosedAgainKeepsItsName() {
        const WallsPlan plan =
            withWalls(withoutWallAt(hall(), {10, 3}), {{10, 0}, {12, 0}, {12, 6}, {10, 6}});
        QCOMPARE(nameAt(plan, {11, 3}), "Hall");
    }

    void namesOutliveAMomentOfCrossing() {
        WallsPlan plan = named(withWalls(hall(), {{2, 0}, {2, 6}}), {1, 3}, "Store");
        for (const Point to : {Point{-20, 3}, Point{10, 0}}) {
            PlanEditor editor(plan);
            editor.moveVertex(findVertex(plan, "b"), to);
            plan = std::move(editor).finish();
        }
        QCOMPARE(nameAt(plan, {5, 3}) + nameAt(plan, {1, 3}), "HallStore");
    }

    void marksStayThroughAMerge() {
        PlanEditor editor(hall());
        const VertexIndex kept = editor.addVertex({-1, -1});
        editor.mergeVertices(VertexIndex(0), kept);
        const WallsPlan plan = std::move(editor).finish();
        QVERIFY(plan.vertices[findVertex(plan, "v1")].mark == Corner::Convex);
        QCOMPARE(nameAt(plan, {5, 3}), "Hall");
    }

    void aPastedPieceBringsItsRoomsAndGetsNewIds() {
        const WallsPlan plan = hall();
        const std::vector<VertexIndex> all(plan.vertices.indices().begin(), plan.vertices.indices().end());
        const WallsPlan twice = withPiece(plan, pieceOf(plan, all), {20, 0});
        QCOMPARE(nameAt(wallsIn(readPlan(writePlan(twice))), {25, 3}), "Hall");
    }

    void neighboursGetDifferentColours() {
        Random random(31);
        const WallsPlan plan = wallsOf(cubicTiling(300, random));
        const Embedding embedding(plan);
        const auto colours = roomColours(plan, embedding);
        for (const DartIndex d : embedding.darts()) {
            QVERIFY(colours[embedding.face(d)] != colours[embedding.face(embedding.twin(d))]);
        }
    }

    void aCircleOrARoundedBoxBecomesARectangle() {
        Random random(33);
        for (int round = 0; round < 200; ++round) {
            const Point radius{random.real(25, 220), random.real(25, 220)};
            const double squareness = random.pick(std::array{1.0, 1.0, 0.6, 0.4});
            const double start = random.real(0, 7);
            const double sweep = random.real(6.1, 6.9) * random.pick(std::array{1, -1});
            const auto bulged = [&](double value) {
                return std::copysign(std::pow(std::abs(value), squareness), value);
            };
            std::vector<Point> stroke;
            for (int step = 0; step <= 80; ++step) {
                const double angle = start + sweep * step / 80;
                stroke.push_back({radius.x * bulged(std::cos(angle)) + random.real(-2, 2),
                                  radius.y * bulged(std::sin(angle)) + random.real(-2, 2)});
            }
            const std::vector<Point> corners = straightened(stroke, 9);

            QCOMPARE(corners.size(), 5U);
            QVERIFY(corners.front() == corners.back());
            QCOMPARE_GT(std::abs(signedArea(corners)), 0.7 * 4 * radius.x * radius.y);
        }
        QCOMPARE(straightened(byHand({{0, 0}, {300, 0}, {150, 250}, {0, 0}}, random), 9).size(), 4U);
    }

    void aShakyStrokeBecomesItsCorners() {
        Random random(32);
        const std::vector<Point> el{{0, 0}, {300, 0}, {300, 120}, {150, 120}, {150, 260}, {0, 260}, {0, 0}};
        for (int round = 0; round < 100; ++round) {
            const std::vector<Point> stroke = byHand(el, random);
            const std::vector<Point> corners = straightened(stroke, 9);
            QCOMPARE(corners.size(), el.size());
            for (std::size_t i = 1; i < el.size(); ++i) {
                QVERIFY(distance(corners[i], el[i]) < 15);
                QVERIFY(corners[i].x == corners[i - 1].x || corners[i].y == corners[i - 1].y);
            }
            const std::vector<Point> loop = rectilinearLoop(stroke, 9);
            QVERIFY(loop.size() == 6 && signedArea(loop) > 0);
        }
        QCOMPARE(straightened(byHand({{0, 0}, {200, 190}}, random), 9).size(), 2U);
        QVERIFY(rectilinearLoop(byHand({{0, 0}, {200, 0}}, random), 9).empty());
    }
};

QTEST_APPLESS_MAIN(EditTest)
#include "edit_test.moc"

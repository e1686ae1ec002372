// Wings, loops and footprints, measured on the corners of the drawing.
#include "core/base/errors.h"
#include "core/edit/details.h"
#include "core/io/plan/outline_file.h"
#include "core/repair/fixes.h"
#include "core/repair/reshape.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"

#include <QTest>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

SolveOptions sketchLengths() {
    return {.lengths = Lengths::Sketch};
}

/// A rectangle of 1 to 25 rooms, by hand.
WallsPlan someRooms(Random& random) {
    WallsPlan plan = wallsOf(gridTiling(maskNamed("rectangle"), random.between(2, 8), random));
    shake(plan, 0.08, random);
    return plan;
}

Polygon someOutline(Random& random) {
    const std::array<Mask, 9> masks{maskNamed("rectangle"),
                                    maskNamed("L"),
                                    maskNamed("T"),
                                    maskNamed("U"),
                                    maskNamed("Z"),
                                    maskNamed("staircase"),
                                    Mask{".#.", "###", ".#."},
                                    Mask{"#.#", "###", "#.#"},
                                    Mask{"#.#.#", "#####"}};
    return polygonLike(random.pick(masks), random);
}

Polygon outlineOf(const Floorplan& floorplan) {
    Polygon corners = floorplan.cornersOf(floorplan.embedding().outer());
    std::ranges::reverse(corners);
    return corners;
}

double shortestShare(const Polygon& polygon) {
    const Box box = Box::around(polygon);
    double least = 1;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        least = std::min(least, std::abs(sideOf(polygon, i).x) / box.width() +
                                    std::abs(sideOf(polygon, i).y) / box.height());
    }
    return least;
}

/// Around the origin, with a diagonal of 1.
Polygon normalised(Polygon polygon) {
    const Box box = Box::around(polygon);
    for (Point& p : polygon) {
        p = (p - box.centre()) * (1 / box.diagonal());
    }
    return polygon;
}

/// How far a corner of one lies from its counterpart at most; infinite unless their sides run the same ways.
double distanceBetween(Polygon a, const Polygon& b) {
    constexpr double never = std::numeric_limits<double>::infinity();
    double least = never;
    for (std::size_t shift = 0; shift < a.size() && a.size() == b.size(); ++shift) {
        double worst = 0;
        for (std::size_t i = 0; i < a.size(); ++i) {
            worst = std::max(worst, dot(sideOf(a, i), sideOf(b, i)) > 0 ? distance(a[i], b[i]) : never);
        }
        least = std::min(least, worst);
        std::ranges::rotate(a, a.begin() + 1);
    }
    return least;
}

} // namespace

class OutlineTest : public QObject {
    Q_OBJECT

private slots:
    void aShapeThatIsNotDrawnHasRealWings() {
        Random random(131);
        for (int round = 0; round < 100; ++round) {
            WallsPlan plan = someRooms(random);
            const Shape shape = allShapes[1 + random.below(allShapes.size() - 1)];
            plan.settings.site.outline = shape;
            const Solution asked = solve(plan, sketchLengths());
            const auto floorplan =
                (asked.floorplan() ? asked
                                   : findFixes(plan, asked, sketchLengths()).ofReason.at(0).at(0)->solution)
                    .floorplan();
            VERIFY_FOR(plan, floorplan->shape() == shape && faultIn(*floorplan).empty());
            VERIFY_FOR(plan, shortestShare(outlineOf(*floorplan)) >= 0.15);
        }
    }

    void aConcaveMarkGivesAWingAndTheGridStaysCompact() {
        const WallsPlan plan = planFrom("a 0 0, b 4 0, c 8 0, d 8 4, e 7.8 4, f 4 4 concave, g 0 4, h 0 2",
                                        "a-b-c-d-e-f-g-h-a b-f");
        QCOMPARE_GE(shortestShare(outlineOf(*solve(plan, sketchLengths()).floorplan())), 0.15);
        QCOMPARE_LE(solve(plan).floorplan()->bounds().diagonal(), 5);
    }

    void aDrawnNotchStaysAsDrawn() {
        WallsPlan plan =
            planFrom("a 0 0, b 19 0, c 20 0, d 20 19, e 19 19, f 19 20, g 0 20", "a-b-c-d-e-f-g-a b-e");
        plan.settings.site.outline = Shape::L;
        QVERIFY(qFuzzyCompare(shortestShare(outlineOf(*solve(plan, sketchLengths()).floorplan())), 0.05));
    }

    void anyLoopOnAnyClosedPlanEndsInThatOutline() {
        Random random(132);
        for (int round = 0; round < 120; ++round) {
            WallsPlan plan = round % 2 == 0 ? someRooms(random) : smallPlan(random);
            for (Vertex& vertex : plan.vertices) {
                vertex.mark.reset();
            }
            const Polygon loop = someOutline(random);
            plan.settings.site.outline = Loop{loop};
            const auto way = bestWayIntoLoop(plan, Means::BentRooms);
            VERIFY_FOR(plan, way.has_value());
            const auto floorplan =
                solve(readPlan(writePlan(way->change.revision.plan)), sketchLengths()).floorplan();
            VERIFY_FOR(plan, floorplan && faultIn(*floorplan).empty());
            VERIFY_FOR(plan, distanceBetween(normalised(outlineOf(*floorplan)), normalised(loop)) < 0.1);
        }
    }

    void aFootprintIsFilledExactlyOrRefusedWithAFix() {
        Random random(133);
        int refused = 0;
        for (int round = 0; round < 50; ++round) {
            WallsPlan plan = someRooms(random);
            const Polygon corners = someOutline(random);
            plan.settings.site.footprint = Footprint{corners};
            Solution solution = solve(readPlan(writePlan(plan)));
            if (!solution.floorplan()) {
                ++refused;
                VERIFY_FOR(plan, solution.reasons.at(0).kind == ReasonKind::Footprint);
                solution = findFixes(plan, solution, {}).ofReason.at(0).at(0)->solution;
            }
            VERIFY_FOR(plan, faultIn(*solution.floorplan()).empty() &&
                                 distanceBetween(outlineOf(*solution.floorplan()), corners) == 0);
        }
        QCOMPARE_GT(refused, 15);
    }

    void areasAreScaledToTheFootprint() {
        Random random(134);
        for (int round = 0; round < 20; ++round) {
            WallsPlan plan =
                wallsOf(gridTiling(maskNamed(random.pick(std::array{"L", "T", "U"})), 2, random));
            const Embedding embedding(plan);
            Polygon corners = withoutStraights(polygonOf(plan, embedding, embedding.outer()));
            std::ranges::reverse(corners);
            plan.settings.site.footprint = Footprint{corners};
            RoomDetails details(plan, embedding);
            for (const FaceIndex f : embedding.faces()) {
                if (embedding.isRoom(f)) {
                    details[f].room.sizes.area = signedArea(polygonOf(plan, embedding, f)) / 1.25;
                }
            }
            shake(plan, 0.2, random);
            const auto floorplan = solve(plan).floorplan();
            VERIFY_FOR(plan, floorplan && floorplan->areaScale == 1.25 &&
                                 distanceBetween(outlineOf(*floorplan), corners) == 0);
            for (const FaceIndex f : floorplan->graph->roomsInOrder()) {
                VERIFY_FOR(plan, std::abs(signedArea(floorplan->cornersOf(f)) /
                                              floorplan->graph->roomOf(f).sizes.area.value_or(0) -
                                          1.25) < 0.0125);
            }
        }
    }

    void aBoxInACornerBlamesItsNeighbourAndBendsItFirst() {
        const WallsPlan plan =
            planFrom("a 0 0, b 10 0, c 10 6, d 10 10, e 6 10, f 0 10, m 6 6", "a-b-c-d-e-f-a c-m-e");
        WallsPlan asked = plan;
        asked.settings.site.outline = Shape::Rectangle;
        const Solution solution = solve(asked);
        const Reason& reason = solution.reasons.at(0);
        QVERIFY(reason.bentNeighbours.size() == 1 && reason.bentNeighbours[0].size() == 6);
        QVERIFY(reason.vertices == std::vector{findVertex(plan, "m")});
        const auto fix = findFixes(asked, solution, sketchLengths()).ofReason.at(0).at(0);
        QCOMPARE(fix->title, "Bend 1 corner as drawn");
        QVERIFY(fix->solution.floorplan()->positions[findVertex(plan, "m")] == (Point{6, 6}));
    }

    void anInnerTriangleIsNotSentToTheOutline() {
        Random random(135);
        WallsPlan plan = wallsOf(cubicTiling(30, random));
        const Embedding embedding(plan);
        plantTriangle(plan, *std::ranges::find_if(embedding.vertices(), [&](VertexIndex v) {
                          return embedding.degree(v) == 3 && !embedding.outerAngle(v).valid();
                      }));
        QCOMPARE(solve(plan).reasons.at(0).advice,
                 "Bend a neighbour round a new corner of it, or erase one of its walls.");
    }

    void aBadFootprintIsRefusedByItsFault() {
        const auto complaintAbout = [](const std::string& footprint) -> std::string {
            try {
                Notes notes;
                readFootprintFile(footprint, notes);
            } catch (const InputError& error) {
                return error.what();
            }
            return {};
        };
        for (const auto& [corners, fault] : {std::pair("[[0,0],[4,0],[4,4],[0,4]]", ""),
                                             {"[[0,0],[4,0],[4,4],[1,4]]", "side 3"},
                                             {"[[0,0],[0,4],[4,4],[4,0]]", "clockwise"},
                                             {"[[0,0],[4,0]]", "4 to"},
                                             {"[[0,0],[4,0],[4,4],[2,4],[2,-1],[0,-1]]", "crosses"}}) {
            const std::string complaint = complaintAbout(std::string("{\"corners\": ") + corners + "}");
            QVERIFY2(*fault == 0 ? complaint.empty() : complaint.find(fault) != std::string::npos,
                     complaint.c_str());
        }
    }
};

QTEST_APPLESS_MAIN(OutlineTest)
#include "outline_test.moc"

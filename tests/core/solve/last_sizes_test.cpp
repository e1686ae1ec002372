// What follows a changed area or a dragged wall, against geometry and against sizing afresh.
#include "core/base/limits.h"
#include "core/drawing/layout/tiling.h"
#include "core/sizing/wall_drag.h"
#include "core/solve/alternatives.h"
#include "tests/support/briefs.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_graphs.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

using Shown = std::shared_ptr<const Floorplan>;

struct Pictures {
    Shown first; ///< Null if nothing came before the result.
    Solution last;
};

Pictures picturesOf(const Plan& plan, const Shown& earlier) {
    Pictures pictures;
    const auto note = [&](const Solution& shown) {
        pictures.first = pictures.first ? pictures.first : shown.floorplan();
    };
    pictures.last = solve(plan, {.lengths = Lengths::Sketch, .earlier = earlier, .onProgress = note});
    return pictures;
}

Shown afresh(const Plan& plan) {
    return solve(plan, {.lengths = Lengths::Sketch}).floorplan();
}

/// How far a corner of a room has moved at most, in typical sides.
double farthestMove(const Floorplan& a, const Floorplan& b) {
    const std::vector<Polygon> from = tilesOf(a);
    const std::vector<Polygon> to = tilesOf(b);
    double farthest = 0;
    for (std::size_t room = 0; room < from.size(); ++room) {
        for (const auto corner : {&Box::low, &Box::high}) {
            farthest = std::max(farthest, distance(Box::around(from[room]).*corner - a.bounds().low,
                                                   Box::around(to[room]).*corner - b.bounds().low));
        }
    }
    return farthest / a.typicalSide();
}

double areaIn(const Floorplan& floorplan, SpecIndex room) {
    return signedArea(tilesOf(floorplan)[room.value()]);
}

WallsPlan wallsWithAreas(int round, Random& random) {
    return sizedWallsOf(withRandomSizes(round % 2 == 0 ? cubicTiling(40 + random.below(80), random)
                                                       : gridTiling(maskNamed("U"), 6, random),
                                        random),
                        random);
}

} // namespace

class LastSizesTest : public QObject {
    Q_OBJECT
private slots:
    void aChangedAreaIsShownFromTheLastSizesAndThenAsItWouldOpen() {
        Random random(181);
        int shown = 0;
        int met = 0;
        for (int round = 0; round < 40; ++round) {
            WallsPlan plan = wallsWithAreas(round, random);
            const Shown before = afresh(plan);
            const SpecIndex room = random.pick(plan.faces.indices());
            const double target = *plan.faces[room].room.sizes.area *= round % 4 < 2 ? 1.2 : 0.9;
            const auto [first, last] = picturesOf(plan, before);
            VERIFY_FOR(plan, last.floorplan()->positions == afresh(plan)->positions);
            if (first) {
                ++shown;
                met += std::abs(areaIn(*first, room) / target - 1) < 0.01 ? 1 : 0;
                VERIFY_FOR(plan, faultIn(*first).empty() && farthestMove(*before, *first) < 0.5);
            }
        }
        QCOMPARE_GE(shown, 36);
        // Where four rooms meet in a point, one may be unable to change alone.
        QCOMPARE_GE(met, 20);
    }

    void aDroppedWallIsShownWhereItWasDropped() {
        Random random(182);
        for (int round = 0; round < 20; ++round) {
            const WallsPlan plan = wallsWithAreas(round, random);
            const Shown before = afresh(plan);
            const DartIndex wall = random.pick(before->embedding().darts());
            const WallDrag drag(before, wall);
            const double to = along(drag.axis(), before->positions[before->embedding().tail(wall)]) + 0.4;
            const Shown first = picturesOf(drag.applied(plan, to), before).first;
            VERIFY_FOR(plan,
                       first && faultIn(*first).empty() && farthestMove(drag.preview(to), *first) < 0.03);
        }
    }

    void wildAreasGiveASoundPictureOrNone() {
        Random random(183);
        int shown = 0;
        for (int round = 0; round < 30; ++round) {
            WallsPlan plan = wallsWithAreas(round, random);
            if (round % 3 == 0) {
                plan.settings.site.footprint = Footprint{outerPolygonOf(*afresh(plan))};
            }
            const Shown before = afresh(plan);
            auto& area = plan.faces[random.pick(plan.faces.indices())].room.sizes.area;
            area = round % 5 == 0 ? std::nullopt : std::optional(*area * std::exp(random.real(-5, 5)));
            const Shown first = picturesOf(plan, before).first;
            VERIFY_FOR(plan, before && (!first || faultIn(*first).empty()));
            shown += first ? 1 : 0;
        }
        QCOMPARE_GE(shown, 10);
    }

    void otherEditsHaveNoFirstPicture() {
        Random random(184);
        WallsPlan plan = wallsWithAreas(0, random);
        const Shown before = afresh(plan);
        plan.faces[SpecIndex(0)].room.name = "Hall";
        QVERIFY(!picturesOf(plan, before).first);
        QVERIFY(!picturesOf(wallsWithAreas(0, random), before).first);
    }

    void aLargeBriefKeepsItsArrangementAndReopensAsShown() {
        Random random(185);
        RoomsPlan plan = plantedDense(35, random);
        Shown before = afresh(plan);
        for (int round = 0; round < 6; ++round) {
            const VertexIndex room = random.pick(plan.rooms.indices());
            const double target = *plan.rooms[room].sizes.area *= 1.08;
            const auto [first, last] = picturesOf(plan, before);
            VERIFY_FOR(plan, first && faultInRooms(plan, *first).empty());
            VERIFY_FOR(plan, faultInRooms(plan, *last.floorplan()).empty());
            QCOMPARE_LT(std::abs(areaIn(*last.floorplan(), SpecIndex(room.value())) / target - 1), 0.03);
            QCOMPARE_LT(farthestMove(*before, *last.floorplan()), 0.5);
            QVERIFY(last.finalists.empty());
            RoomsPlan saved = plan;
            choose(saved, *last.drawn());
            before = last.floorplan();
            QCOMPARE(farthestMove(*before, *afresh(saved)), 0.0);
        }
    }

    void aDenseGraphGetsAFirstPictureWithTheNewArea() {
        Random random(186);
        RoomsPlan plan = plantedDense(150, random);
        const Shown before = afresh(plan);
        *plan.rooms[VertexIndex(9)].sizes.area *= 1.1;
        const auto [first, last] = picturesOf(plan, before);
        VERIFY_FOR(plan, first && faultInRooms(plan, *first).empty());
        QCOMPARE_LT(std::abs(areaIn(*first, SpecIndex(9)) / areaIn(*before, SpecIndex(9)) - 1.1), 0.01);
    }

    void roomsBeyondTheSearchGetAFirstPictureAndThenTheirOwnSizes() {
        Random random(186);
        RoomsPlan plan = plantedDense(limits::roomsSearched + 1, random);
        const Shown before = afresh(plan);
        *plan.rooms[VertexIndex(9)].sizes.area *= 1.1;
        const auto [first, last] = picturesOf(plan, before);
        VERIFY_FOR(plan, first && faultInRooms(plan, *first).empty());
        QCOMPARE_GT(areaIn(*first, SpecIndex(9)), areaIn(*before, SpecIndex(9)));
        QCOMPARE(farthestMove(*last.floorplan(), *afresh(plan)), 0.0);
    }
};

QTEST_APPLESS_MAIN(LastSizesTest)
#include "last_sizes_test.moc"

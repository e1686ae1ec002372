// Briefs without corridors that are too large for a search of the whole, and the patches that improve them.
#include "core/brief/search/schedule.h"
#include "core/brief/sources/slicings/patch.h"
#include "core/drawing/layout/tiling.h"
#include "core/solve/solve.h"
#include "tests/support/brief_check.h"
#include "tests/support/briefs.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"

using namespace rectiplan;
using namespace rectiplan::testing;

class PatchesTest : public QObject {
    Q_OBJECT

private slots:
    void patchesShareNoRoomAndNoLink() {
        Random random(171);
        const RoomsPlan plan = plantedDense(60, random);
        const Brief brief(plan);
        const auto floorplan = solve(plan, {.effort = 0.05}).floorplan();
        const Layout layout = layoutOf(brief, brief.perRoom(tilesOf(*floorplan)), outerPolygonOf(*floorplan));
        PatchCutter cutter(brief, layout);
        Dice dice(1);
        PerRoom<int> patchOf(brief.rooms.size());
        int count = 0;
        for (const RoomIndex seed : brief.rooms.indices()) {
            const auto patch = cutter.cutRound(seed, 8, dice);
            if (!patch) {
                continue;
            }
            ++count;
            double area = 0;
            for (const RoomIndex room : std::span(patch->rooms).first(patch->freeCount)) {
                QCOMPARE(std::exchange(patchOf[room], count), 0);
                area += areaOf(layout.cells[room]);
            }
            QVERIFY(patch->freeCount <= 8 && std::abs(patch->brief.site.footprint->area() / area - 1) < 1e-9);
            QCOMPARE(std::ssize(patch->brief.touches),
                     std::ranges::count_if(brief.touches, [&](const Touch& touch) {
                         return patchOf[touch.a] == count || patchOf[touch.b] == count;
                     }));
        }
        QVERIFY(count >= 3);
        QVERIFY(std::ranges::none_of(brief.touches, [&](const Touch& touch) {
            return patchOf[touch.a] > 0 && patchOf[touch.b] > 0 && patchOf[touch.a] != patchOf[touch.b];
        }));
    }

    void hundredsOfRoomsFillAnLAndGetTheirSizes() {
        Random random(172);
        RoomsPlan plan = roomsWithAreasOf(roomyFloor(200, Cuts::Straight, random));
        double area = 0;
        for (RoomInfo& room : plan.rooms) {
            area += *room.sizes.area;
            room.sizes.minSide = 0.65 * std::sqrt(*room.sizes.area);
        }
        const double half = std::round(100 * std::sqrt(area / 3)) / 100;
        plan.settings.site.footprint = {
            {{0, 0}, {2 * half, 0}, {2 * half, half}, {half, half}, {half, 2 * half}, {0, 2 * half}}};
        const auto floorplan = solve(plan, {.effort = 0.4}).floorplan();
        QVERIFY(floorplan && faultInWalls(*floorplan).empty() && outerPolygonOf(*floorplan).size() == 6);
        QVERIFY(missesIn(plan, *floorplan, 0.05).size() <= 4);
    }

    void patchesImproveFloorsAndKeepTheirDoors() {
        double costBefore = 0;
        double costAfter = 0;
        for (const unsigned seed : {173U, 174U, 175U}) {
            Random random(seed);
            const auto plan = std::make_shared<const RoomsPlan>(plantedFlat(45, Plot::Free, random));
            const auto rooms =
                std::make_shared<const EmbeddedRooms>(EmbeddedRooms{plan, *chooseEmbedding(*plan)});
            const Brief brief(*plan);
            Grade before;
            const SearchResult result = runSources(
                {rooms, brief, {}, Goal::BestPlan, {.effort = 0.25}}, [&](const SearchEvent& event) {
                    before = event.source == "slicings" ? event.shortlist.bestGrade() : before;
                });
            const Candidate& best = result.shortlist.candidates().front();
            QVERIFY(before.isValid() && best.grade.isValid() && best.grade.cost < before.cost);
            costBefore += before.cost;
            costAfter += best.grade.cost;
            for (const Touch& touch : brief.touches) {
                QVERIFY(contactOf(cellsOf(best.tiles[touch.a]), cellsOf(best.tiles[touch.b]), 0).length > 0);
            }
        }
        QCOMPARE_LT(costAfter, 0.8 * costBefore);
    }
};

QTEST_APPLESS_MAIN(PatchesTest)
#include "patches_test.moc"

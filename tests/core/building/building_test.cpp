// Thick walls, net sizes, the module, and doors and windows.
#include "core/building/opening_edits.h"
#include "core/drawing/layout/clear_space.h"
#include "core/drawing/layout/tiling.h"
#include "core/edit/details.h"
#include "core/solve/alternatives.h"
#include "tests/support/briefs.h"
#include "tests/support/building_check.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_graphs.h"

#include <set>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

constexpr Construction thickWalls{0.12, 0.36};

std::shared_ptr<const Building> buildingOf(const Plan& plan) {
    return Building::of(solve(plan, {.effort = 0.3}).floorplan());
}

std::vector<Opening> openingsOfKind(const Building& building, OpeningKind kind) {
    std::vector<Opening> found;
    std::ranges::copy_if(building.openings(), std::back_inserter(found),
                         [=](const Opening& opening) { return opening.kind == kind; });
    return found;
}

/// Walls as drawn, with crossings, notches, bent rooms and a courtyard.
WallsPlan tracedPlan(Random& random) {
    WallsPlan plan = withRoomsMerged(
        wallsOf(withRandomSizes(
            gridTiling(maskNamed(random.pick(std::array{"L", "U", "staircase"})), 2, random), random)),
        2, random);
    plan.settings.scale = 1;
    plan.settings.construction = thickWalls;
    const Embedding embedding(plan);
    RoomDetails details(plan, embedding);
    for (const FaceIndex f : embedding.faces()) {
        if (embedding.isRoom(f)) {
            details[f].room.wishes.daylight = true;
            details[f].room.open = random.chance(0.1);
        }
    }
    return plan;
}

/// A hall with a bedroom and a bath on its east side, in a footprint of 7 by 6 m whose north side is blind.
RoomsPlan smallFlat() {
    return roomsIn(readPlan(
        "{\"format\": \"rectiplan\", \"version\": 1, \"door\": 0.9, \"wall\": 0.1, \"outer_wall\": 0.3, "
        "\"footprint\": {\"corners\": [[0, 0], [7, 0], [7, 6], [0, 6]], \"blind\": [2], \"entrance\": [3]},"
        "\"rooms\": [{\"id\": \"hall\", \"type\": \"hall\", \"area\": 12, \"entrance\": true, "
        "\"min_height\": 6}, {\"id\": \"bed\", \"type\": \"bedroom\", \"area\": 20, \"side\": \"south\"}, "
        "{\"id\": \"bath\", \"type\": \"bath\", \"area\": 10, \"min_width\": 5}], \"adjacent\": [[\"hall\", "
        "\"bed\"], [\"hall\", \"bath\"]]}"));
}

std::size_t placeOf(const Building& building, OpeningKind kind, const std::string& room) {
    const auto found = std::ranges::find_if(building.openings(), [&](const Opening& opening) {
        return opening.kind == kind && building.floorplan().graph->keyOf(opening.wall.room) == room;
    });
    return static_cast<std::size_t>(found - building.openings().begin());
}

/// After saving and opening.
std::shared_ptr<const Building> edited(RoomsPlan& plan, const Building& before,
                                       const OpeningRequests& requests) {
    plan.settings.openings =
        wishesOf(requests, [&](FaceIndex room) { return before.floorplan().graph->keyOf(room); });
    const Plan saved = readPlan(writePlan(plan));
    return saved == Plan(plan) ? buildingOf(saved) : nullptr;
}

} // namespace

class BuildingTest : public QObject {
    Q_OBJECT

private slots:
    void flatsGetTheirDoorsAndWindows() {
        Random random(191);
        int cornered = 0;
        int doorCount = 0;
        for (int round = 0; round < 16; ++round) {
            RoomsPlan plan =
                plantedFlat(5 + random.below(5), round % 2 == 0 ? Plot::Free : Plot::Footprint, random);
            plan.settings.construction = thickWalls;
            const auto building = buildingOf(plan);
            const PlaneGraph& graph = *building->floorplan().graph;
            QCOMPARE(QString::fromStdString(faultIn(*building)), QString());
            const std::vector<Opening> entrances = openingsOfKind(*building, OpeningKind::Entrance);
            VERIFY_FOR(plan, entrances.size() == 1 &&
                                 graph.roomOf(entrances[0].wall.room).wishes.isEntrance() &&
                                 building->notes().empty());
            QCOMPARE(openingsOfKind(*building, OpeningKind::Door).size(), plan.edges.size());
            for (const Opening& door : openingsOfKind(*building, OpeningKind::Door)) {
                ++doorCount;
                cornered += door.leafCount == 1 &&
                                    std::ranges::any_of(
                                        building->floorplan().cornersOf(door.opensInto()),
                                        [&](Point p) { return distance(p, door.leaves()[0].hinge) < 0.5; })
                                ? 1
                                : 0;
            }
            std::set<FaceIndex> lit;
            for (const Opening& window : openingsOfKind(*building, OpeningKind::Window)) {
                lit.insert(window.wall.room);
                for (const int side : plan.settings.site.footprint ? plan.settings.site.footprint->blind
                                                                   : std::vector<int>()) {
                    const Polygon& corners = plan.settings.site.footprint->corners;
                    const Point start = corners[static_cast<std::size_t>(side)];
                    QCOMPARE_GT(distanceToSegment(window.hole().centre(), start,
                                                  start + sideOf(corners, static_cast<std::size_t>(side))),
                                0.1);
                }
            }
            for (const FaceIndex room : graph.roomsInOrder()) {
                VERIFY_FOR(plan, lit.contains(room) == graph.roomOf(room).wishes.wantsDaylight());
            }
        }
        QCOMPARE_GT(cornered, 0.8 * doorCount);
    }

    void netAreasAndSolidWallsMakeUpTheWhole() {
        Random random(192);
        for (int round = 0; round < 25; ++round) {
            const WallsPlan plan = tracedPlan(random);
            const auto building = Building::of(solve(plan, {.lengths = Lengths::Sketch}).floorplan());
            const Floorplan& floorplan = building->floorplan();
            const std::vector<Box> walls = wallBoxesOf(floorplan, {0.12, 0.36});
            QCOMPARE(QString::fromStdString(faultIn(*building)), QString());
            double net = 0;
            for (const FaceIndex room : floorplan.graph->roomsInOrder()) {
                const double area = remainderOf(floorplan.cornersOf(room), walls).area;
                VERIFY_FOR(plan, std::abs(floorplan.shownAreaOf(room) - area) < 1e-6);
                net += floorplan.graph->roomOf(room).open ? 0 : area;
            }
            const double masonry = areaCoveredBy(walls);
            const FloorAreas totals = floorAreasOf(floorplan, floorplan.thickness());
            VERIFY_FOR(plan, std::abs(totals.net - net) + std::abs(totals.gross - net - masonry) < 1e-5);
            // Solids that cover it all with no more area cannot overlap.
            std::vector<Box> solids;
            double sum = 0;
            for (const SolidWall& wall : building->walls()) {
                sum += areaOf(solids.emplace_back(wall.boxOf(wall.body)));
            }
            VERIFY_FOR(plan, std::abs(sum - masonry) + std::abs(areaCoveredBy(solids) - masonry) < 1e-5);
            for (const Opening& opening : building->openings()) {
                sum -= areaOf(opening.hole());
            }
            for (const Polygon& outline : outlinesOf(building->walls(), building->openings())) {
                sum -= signedArea(outline);
            }
            VERIFY_FOR(plan, std::abs(sum) < 1e-5);
        }
    }

    void netSizesHoldBetweenTheFaces() {
        Random random(193);
        for (int round = 0; round < 12; ++round) {
            Plan plan = plantedLimits(6 + random.below(4), 0.5, random);
            if (round % 3 > 0) {
                plan = round % 3 == 1
                           ? Plan(plantedFlat(7, Plot::Footprint, random))
                           : sizedWallsOf(withRandomSizes(cubicTiling(12, random), random), random);
            }
            plan.base().settings.construction = thickWalls;
            plan.base().settings.construction.isNet = true;
            const auto floorplan = solve(plan, {.effort = 0.5}).floorplan();
            VERIFY_FOR(plan, floorplan);
            const std::vector<Box> walls = wallBoxesOf(*floorplan, {0.12, 0.36});
            for (const FaceIndex room : floorplan->graph->roomsInOrder()) {
                const RoomSizes& sizes = floorplan->graph->roomOf(room).sizes;
                const auto [area, box] = remainderOf(floorplan->cornersOf(room), walls);
                VERIFY_FOR(plan, std::abs(area / (*sizes.area * floorplan->areaScale) - 1) <
                                     (round % 3 == 2 ? 0.01 : 0.05));
                VERIFY_FOR(plan, box.width() + 1e-6 > sizes.minWidth.value_or(0) &&
                                     box.height() + 1e-6 > sizes.minHeight.value_or(0) &&
                                     box.width() - 1e-6 < sizes.maxWidth.value_or(1e9) &&
                                     box.height() - 1e-6 < sizes.maxHeight.value_or(1e9));
            }
        }
    }

    void netAreasAreScaledToWhatTheWallsLeaveOfAFootprint() {
        Random random(194);
        for (const std::size_t rooms : {6U, 60U}) {
            const std::vector<Box> tiles = withRandomSizes(cubicTiling(rooms, random), random);
            WallsPlan plan = sizedWallsOf(tiles, random);
            plan.settings.site.footprint = Footprint{outerPolygonOf(*solve(plan).floorplan())};
            plan.settings.construction = thickWalls;
            plan.settings.construction.isNet = true;
            double targets = 0;
            for (FaceSpec& spec : plan.faces) {
                spec.room.sizes = {.area = spec.room.sizes.area};
                targets += *spec.room.sizes.area;
            }
            const auto floorplan = solve(plan).floorplan();
            VERIFY_FOR(plan, floorplan);
            const std::vector<Box> walls = wallBoxesOf(*floorplan, {0.12, 0.36});
            double left = 0;
            for (const FaceIndex room : floorplan->graph->roomsInOrder()) {
                const auto [area, box] = remainderOf(floorplan->cornersOf(room), walls);
                left += area;
            }
            QCOMPARE_LT(std::abs(floorplan->areaScale - left / targets), 1e-3);
            QCOMPARE_LT(floorplan->worstAreaMiss(), 0.01);
        }
    }

    void wallsLieOnTheModuleAndKeepTheirLimits() {
        Random random(194);
        for (int round = 0; round < 12; ++round) {
            Plan plan = round % 2 == 0
                            ? Plan(plantedLimits(7, 0.5, random))
                            : sizedWallsOf(withRandomSizes(cubicTiling(20, random), random), random);
            const double module = random.pick(std::array{0.05, 0.0254, 0.1});
            plan.base().settings.construction.module = module;
            const auto floorplan = solve(plan, {.effort = 0.3}).floorplan();
            VERIFY_FOR(
                plan,
                (round % 2 == 0 ? faultInRooms(roomsIn(plan), *floorplan) : faultIn(*floorplan)).empty());
            for (const Point p : floorplan->positions) {
                VERIFY_FOR(plan,
                           std::abs(std::remainder(p.x, module)) + std::abs(std::remainder(p.y, module)) <
                               1e-8);
            }
        }
    }

    void chainsAddUpAndFeetHaveInches() {
        const SizeText metres(Unit::Metre, 12);
        QCOMPARE(metres.dimension(0, 3) + ' ' + metres.dimension(3, 5.9), "3.00 2.90");
        QCOMPARE(metres.dimension(0, 1.004) + ' ' + metres.dimension(1.004, 2.008) + ' ' +
                     metres.dimension(0, 2.008),
                 "1.00 1.01 2.01");
        QCOMPARE(SizeText(Unit::Metre, 12, 0.125).dimension(0, 0.375), "0.375");
        QCOMPARE(SizeText(Unit::Millimetre, 12'000).dimension(0, 2899.6), "2900");
        QCOMPARE(SizeText(Unit::Foot, 40).length(11.99) + ' ' +
                     SizeText(Unit::Foot, 40, 1.0 / 24).dimension(0, 10 + 6.5 / 12),
                 "12'-0\" 10'-6 1/2\"");
    }

    void onlyABuildingWithSizesHasOpenings() {
        RoomsPlan plan = roomsFrom(planFrom("a 0 0, b 1 0", "a-b"));
        QVERIFY(!buildingOf(plan));
        plan.rooms.begin()->sizes.area = 12;
        QCOMPARE(buildingOf(plan)->openings().size(), 2U);
        plan.settings.unit = Unit::Millimetre;
        QVERIFY(!buildingOf(plan));
        plan.settings.unit = Unit::Metre;
        plan.settings.construction.isBuilding = false;
        QVERIFY(!buildingOf(plan));
    }

    void aDoorOpensIntoThePrivateRoomAndCanBeChanged() {
        RoomsPlan plan = smallFlat();
        auto building = buildingOf(plan);
        const auto door = [&] {
            return building->openings().at(placeOf(*building, OpeningKind::Door, "bed"));
        };
        const Opening before = door();
        QVERIFY(!before.opensOutward && std::abs(before.span.length() - 0.9) < 1e-9);
        building = edited(
            plan, *building,
            withOpeningChanged(*building, placeOf(*building, OpeningKind::Door, "bed"), [&](Opening& moved) {
                moved = {moved.kind, moved.wall, {1.5, 2.4}, 1, !before.hingeAtFarEnd, true};
            }));
        QVERIFY(building && std::abs(door().span.low - 1.5) < 1e-5 && door().opensOutward &&
                door().hingeAtFarEnd != before.hingeAtFarEnd);
        QCOMPARE(QString::fromStdString(faultIn(*building)), QString());
        // It keeps its way of opening in a plan that lies quite otherwise.
        RoomsPlan other = plan;
        other.rooms[VertexIndex(1)].wishes.side = Heading::North;
        other.settings.site.footprint.reset();
        building = buildingOf(other);
        QVERIFY(door().opensOutward && faultIn(*building).empty());
    }

    void aRoomWithoutADoorIsPointedOutUntilAWallIsOpened() {
        RoomsPlan plan = smallFlat();
        auto building = buildingOf(plan);
        building = edited(plan, *building,
                          withOpeningRemoved(*building, placeOf(*building, OpeningKind::Door, "bath")));
        QCOMPARE(building->notes().at(0).message, "No door leads from the entrance to \"bath\".");
        auto faces = facesById(*building->floorplan().graph);
        const WallPiece wall =
            building->shell().wallsFor(OpeningKind::Door, faces["bed"], faces["bath"]).at(0);
        QVERIFY(!mayTake(*building, wall, 4, OpeningKind::Window) &&
                mayTake(*building, wall, 4, OpeningKind::Passage));
        building = edited(plan, *building, withOpeningAdded(*building, wall, 4, OpeningKind::Passage));
        QVERIFY(building->unreachable().empty() &&
                std::abs(openingsOfKind(*building, OpeningKind::Passage).at(0).span.length() - 4.8) < 0.01);
    }

    void randomEditsLeaveASoundBuilding() {
        Random random(195);
        for (int round = 0; round < 10; ++round) {
            const auto floorplan = solve(tracedPlan(random), {.lengths = Lengths::Sketch}).floorplan();
            auto building = Building::of(floorplan);
            for (int step = 0; step < 40; ++step) {
                const WallPiece wall =
                    random.pick(building->shell().piecesRound(random.pick(floorplan->graph->roomsInOrder())));
                const OpeningKind kind = random.pick(allOpeningKinds);
                const double place = random.real(wall.whole.low, wall.whole.high);
                const std::size_t count = building->openings().size();
                if (mayTake(*building, wall, place, kind)) {
                    building = std::make_shared<const Building>(
                        floorplan, withOpeningAdded(*building, wall, place, kind));
                } else if (count > 0) {
                    building = std::make_shared<const Building>(
                        floorplan,
                        step % 4 == 0
                            ? withOpeningRemoved(*building, random.below(count))
                            : withOpeningChanged(*building, random.below(count), [&](Opening& opening) {
                                  opening.opensOutward = random.chance(0.5);
                                  opening.span = {opening.span.low + 1, opening.span.high + 1};
                              }));
                }
                QCOMPARE(QString::fromStdString(faultIn(*building)), QString());
                QCOMPARE_LE(openingsOfKind(*building, OpeningKind::Entrance).size(), 1U);
            }
        }
    }

    void wallsThatFillARoomLeaveItNoArea() {
        RoomsPlan plan = smallFlat();
        plan.settings.construction.wall = 100;
        const auto building = buildingOf(plan);
        QCOMPARE(floorAreasOf(building->floorplan(), building->shell().thickness()).net, 0.0);
        VERIFY_SAYS(building->notes().at(0).message, "leave no floor in \"hall\"");
    }

    void whatRelease1PassedOnUnreadStillOpens() {
        Notes notes;
        const Plan plan = readPlan(
            "{\"format\": \"rectiplan\", \"version\": 1, \"rooms\": [{\"id\": \"a\"}], \"wall\": \"brick\", "
            "\"building\": \"B2\", \"measure\": 3, \"openings\": [{\"kind\": \"skylight\"}]}",
            notes);
        QVERIFY(notes.size() == 4 && plan.base().settings.construction == Construction());
        VERIFY_SAYS(writePlan(plan), "\"wall\": \"brick\", \"building\": \"B2\", \"measure\": 3, "
                                     "\"openings\": [{\"kind\": \"skylight\"}]");
    }
};

QTEST_APPLESS_MAIN(BuildingTest)
#include "building_test.moc"

// From a bare list to a floor that one can walk through.
#include "core/drawing/layout/tiling.h"
#include "core/io/results/result_file.h"
#include "core/solve/alternatives.h"
#include "tests/support/building_check.h"
#include "tests/support/checks.h"
#include "tests/support/room_lists.h"
#include "tests/support/walk_check.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <set>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// A fraction of the usual search, which keeps the tests quick.
constexpr double briefEffort = 0.4;

std::shared_ptr<const Building> builtFrom(const RoomsPlan& plan, double effort = briefEffort) {
    const auto floorplan = solve(plan, {.effort = effort}).floorplan();
    return floorplan ? Building::of(floorplan) : nullptr;
}

/// Empty if the plan is drawn, can be walked through, and has at most so many rooms amiss.
std::string faultOfList(const RoomsPlan& plan, std::size_t mostAmiss = 0) {
    const auto building = builtFrom(plan);
    if (!building) {
        return "It was not drawn.";
    }
    const std::vector<std::string> amiss = roomsAmiss(plan, *building);
    return faultOfWalk(plan, *building) + faultIn(*building) +
           (amiss.size() > mostAmiss ? amiss.front() + " is amiss." : "");
}

Box boxOfRoom(const Floorplan& floorplan, const std::string& id) {
    return Box::around(floorplan.cornersOf(facesById(*floorplan.graph).at(id)));
}

/// The ids of the rooms that it has doors to.
std::set<std::string> doorsOfRoom(const Building& building, const std::string& id) {
    const PlaneGraph& graph = *building.floorplan().graph;
    std::set<std::string> others;
    for (const Opening& door : building.openings()) {
        if (joinsRooms(door.kind) &&
            (graph.keyOf(door.wall.room) == id || graph.keyOf(door.wall.other) == id)) {
            others.insert({graph.keyOf(door.wall.room), graph.keyOf(door.wall.other)});
        }
    }
    others.erase(id);
    return others;
}

RoomsPlan listOf(std::initializer_list<std::pair<const char*, double>> rooms) {
    RoomsPlan plan;
    plan.circulation = Circulation::Auto;
    for (const auto& [name, area] : rooms) {
        addListed(plan, name, area);
    }
    return plan;
}

RoomsPlan listRead(const std::string& keys, Notes& notes) {
    return std::get<RoomsPlan>(
        readPlan(R"({"format": "rectiplan", "version": 1, )" + keys + "}", notes).content);
}

std::size_t corridorsOf(const Floorplan& floorplan) {
    return static_cast<std::size_t>(
        std::ranges::count(floorplan.plan().faces, FaceRole::Corridor, &FaceSpec::role));
}

} // namespace

class CirculationTest : public QObject {
    Q_OBJECT
private slots:
    void homesCanBeWalkedThrough() {
        Random random(1);
        for (int i = 0; i < 15; ++i) {
            VERIFY_NO_FAULT(faultOfList(listOfHome(random)));
        }
    }

    void floorsCanBeWalkedThrough() {
        Random random(2);
        for (const std::size_t rooms : {8U, 20U, 45U, 150U}) {
            VERIFY_NO_FAULT(faultOfList(listOfFloor(rooms, random), rooms / 20));
        }
        VERIFY_NO_FAULT(faultOfList(onSite(listOfFloor(24, random), SiteKind::Wings), 2));
        VERIFY_NO_FAULT(faultOfList(onSite(listOfFloor(50, random), SiteKind::RoundCourt), 5));
    }

    void shapesNetSizesAndModulesHoldAlongCorridors() {
        Random random(3);
        RoomsPlan plan = listOfFloor(24, random);
        plan.settings.site.outline = Shape::U;
        QVERIFY(builtFrom(plan)->floorplan().shape() == Shape::U);
        plan.settings.site.outline = AnyOutline{};
        plan.settings.construction = {.wall = 0.15, .outerWall = 0.4, .isNet = true};
        VERIFY_NO_FAULT(faultOfList(plan, 1));
        plan.settings.construction = {.module = 0.1};
        const auto onModule = builtFrom(plan);
        for (const Point p : onModule->floorplan().positions) {
            QVERIFY(plan.settings.construction.isOnModule(p.x) && plan.settings.construction.isOnModule(p.y));
        }
    }

    void aCourtyardIsNoFaceAndItsCorridorsAreJoined() {
        Random random(4);
        const RoomsPlan plan = onSite(listOfFloor(50, random), SiteKind::RoundCourt);
        const Solution solution = solve(plan, {.effort = briefEffort});
        const QJsonObject result =
            QJsonDocument::fromJson(QByteArray::fromStdString(writeResult(plan, solution))).object();
        double area = 0;
        for (const auto face : result["faces"].toArray()) {
            QVERIFY(face.toObject().contains("room") != face.toObject().contains("corridor"));
            area += face.toObject()["area"].toDouble();
        }
        QVERIFY(std::abs(area / plan.settings.site.footprint->area() - 1) < 1e-6);
        QVERIFY(std::abs(result["circulation_share"].toDouble() - 0.25) < 0.03);
        QCOMPARE(solution.floorplan()->areaScale, 1.0);
    }

    void aPantryOpensOffTheKitchenThoughTheGarageIsLarger() {
        const auto house = builtFrom(listOf({{"Living", 28},
                                             {"Kitchen", 11},
                                             {"Bedroom", 14},
                                             {"Bath", 6},
                                             {"Pantry", 2.5},
                                             {"Garage", 18}}),
                                     1);
        QVERIFY(doorsOfRoom(*house, "Pantry") == std::set<std::string>{"Kitchen"});
    }

    void annexesOpenOffTheirRoomsAndGuestsHaveABath() {
        const auto house = builtFrom(listOf({{"Living", 28},
                                             {"Kitchen", 11},
                                             {"Main bedroom", 16},
                                             {"Bedroom", 11},
                                             {"En-suite", 4},
                                             {"Bath", 6},
                                             {"Pantry", 2.5}}),
                                     1);
        QVERIFY(doorsOfRoom(*house, "En-suite") == std::set<std::string>{"Main bedroom"});
        QVERIFY(doorsOfRoom(*house, "Pantry") == std::set<std::string>{"Kitchen"});
        QVERIFY(doorsOfRoom(*house, "Bath") == std::set<std::string>{"corridor1"});
        QVERIFY(std::ranges::any_of(house->openings(), [&](const Opening& opening) {
            return opening.kind == OpeningKind::Window &&
                   house->floorplan().graph->keyOf(opening.wall.room) == "Bath";
        }));
    }

    void aNamedHallIsUsedFirst() {
        RoomsPlan flat = listOf({{"Hall", 8}, {"Living", 28}, {"Kitchen", 11}, {"Bedroom", 14}, {"Bath", 6}});
        QCOMPARE(corridorsOf(builtFrom(flat)->floorplan()), 0U);
        VERIFY_NO_FAULT(faultOfList(flat));
        Random random(5);
        RoomsPlan floor = listOfFloor(20, random);
        floor.rooms[addListed(floor, "Corridor", 0)].sizes = {};
        QCOMPARE(corridorsOf(builtFrom(floor)->floorplan()), 0U);
    }

    void aFullFootprintNeedsNoHall() {
        RoomsPlan flat = listOf({{"Living", 30}, {"Kitchen", 10}, {"Bedroom", 14}, {"Bath", 6}});
        flat.settings.site.footprint = {{{0, 0}, {10, 0}, {10, 6}, {0, 6}}};
        VERIFY_NO_FAULT(faultOfList(flat));
    }

    void numberedRoomsLieInOrder() {
        RoomsPlan plan = listOf({});
        plan.settings.site.footprint = {
            .corners = {{0, 0}, {40, 0}, {40, 6.8}, {0, 6.8}}, .blind = {1, 2, 3}, .entrance = {3}};
        for (int number = 1; number <= 10; ++number) {
            addListed(plan, "Office " + std::to_string(number), 20);
        }
        const auto building = builtFrom(plan);
        for (int number = 2; number <= 10; ++number) {
            QVERIFY(boxOfRoom(building->floorplan(), "Office " + std::to_string(number - 1)).centre().x <
                    boxOfRoom(building->floorplan(), "Office " + std::to_string(number)).centre().x);
        }
    }

    void departmentsStayTogether() {
        RoomsPlan plan = listOf({});
        for (int number = 0; number < 36; ++number) {
            plan.rooms[addListed(plan, "Office " + std::to_string(number), 14 + number % 5)]
                .wishes.department = std::to_string(number % 3);
        }
        const auto building = builtFrom(plan, 1);
        const auto centreOf = [&](VertexIndex v) {
            return boxOfRoom(building->floorplan(), plan.id(v)).centre();
        };
        std::size_t amongFellows = 0;
        for (const VertexIndex v : plan.rooms.indices()) {
            std::vector<VertexIndex> others(plan.rooms.indices().begin(), plan.rooms.indices().end());
            std::erase(others, v);
            const VertexIndex nearest = std::ranges::min(
                others, {}, [&](VertexIndex other) { return distance(centreOf(v), centreOf(other)); });
            amongFellows +=
                plan.rooms[nearest].wishes.department == plan.rooms[v].wishes.department ? 1U : 0U;
        }
        QVERIFY(amongFellows >= 30); // By chance it would be 11.
    }

    void wallsFollowColumnsAndNoDoorHitsOne() {
        Random random(6);
        RoomsPlan plan = onSite(listOfFloor(24, random), SiteKind::Wings);
        for (int i = 1; i < 7; ++i) {
            plan.settings.site.columns.insert(plan.settings.site.columns.end(),
                                              {{5.0 * i, 7.5}, {7.5, 5.0 * i + 5}});
        }
        const auto building = builtFrom(plan, 1);
        VERIFY_NO_FAULT(faultOfWalk(plan, *building));
        const Floorplan& floorplan = building->floorplan();
        std::size_t inWalls = 0;
        for (const Box& column : building->shell().columns()) {
            for (const Opening& opening : building->openings()) {
                QVERIFY(!cutsInto(column, opening.hole(), 1e-6) && !cutsInto(column, opening.swing(), 1e-6));
            }
            inWalls += std::ranges::any_of(wallBoxesOf(floorplan, {}),
                                           [&](const Box& wall) { return wall.meets(column); })
                           ? 1U
                           : 0U;
        }
        QVERIFY(building->shell().columns().size() >= 8 && 2 * inWalls > building->shell().columns().size());
    }

    void aFixedRoomNeedsNoFootprint() {
        Random random(7);
        for (RoomsPlan plan : {listOfHome(random), listOfFloor(18, random)}) {
            plan.rooms[addListed(plan, "Stair", 9)].fixed = {{-21, 50}, {-18, 50}, {-18, 53}, {-21, 53}};
            VERIFY_NO_FAULT(faultOfList(plan, 1));
        }
    }

    void roomsThatAreAllFixedAreDrawnSo() {
        RoomsPlan plan = listOf({{"Hall", 4}, {"Office", 8}});
        plan.rooms[VertexIndex(0)].fixed = {{1, 1}, {3, 1}, {3, 3}, {1, 3}};
        plan.rooms[VertexIndex(1)].fixed = {{3, 1}, {7, 1}, {7, 3}, {3, 3}};
        VERIFY_NO_FAULT(faultOfList(plan));
    }

    void aShallowCupboardGetsAFullDoorInItsLongWall() {
        RoomsPlan plan = listOf({{"Hall", 7.81}, {"Cupboard", 1.19}});
        plan.settings.sizes.door = 0.9;
        plan.rooms[VertexIndex(0)].fixed = {{1.7, 0}, {3, 0}, {3, 3}, {0, 3}, {0, 0.7}, {1.7, 0.7}};
        plan.rooms[VertexIndex(1)].fixed = {{0, 0}, {1.7, 0}, {1.7, 0.7}, {0, 0.7}};
        const auto building = builtFrom(plan);
        QVERIFY(building);
        const auto door = std::ranges::find(building->openings(), OpeningKind::Door, &Opening::kind);
        QVERIFY(door != building->openings().end());
        QCOMPARE(door->span.length(), 0.9);
    }

    void wingsKeepWithinThePlot() {
        Random random(11);
        RoomsPlan plan = listOfFloor(40, random);
        plan.settings.sizes.plotWidth = 15;
        const auto building = builtFrom(plan);
        QVERIFY(building && building->floorplan().bounds().width() <= 15);
        VERIFY_NO_FAULT(faultOfWalk(plan, *building));
    }

    void hotelRoomsKeepTheirBaths() {
        RoomsPlan plan = listOf({{"Stair", 16}});
        for (int number = 1; number <= 20; ++number) {
            const VertexIndex room = addListed(plan, "Guest room " + std::to_string(number), 20);
            plan.edges.add({room, addListed(plan, "Bath " + std::to_string(number), 4.5)});
        }
        const auto hotel = builtFrom(plan);
        VERIFY_NO_FAULT(faultOfWalk(plan, *hotel));
        for (int number = 1; number <= 20; ++number) {
            QVERIFY(doorsOfRoom(*hotel, "Bath " + std::to_string(number)) ==
                    std::set{"Guest room " + std::to_string(number)});
        }
    }

    void aChoiceOpensToTheSameRoomsAndDoors() {
        Random random(8);
        for (RoomsPlan plan : {listOfHome(random), listOfFloor(40, random),
                               onSite(listOfFloor(50, random), SiteKind::RoundCourt)}) {
            const Solution first = solve(plan, {.effort = briefEffort / 2});
            choose(plan, *first.drawn());
            const Plan reopened = readPlan(writePlan(plan));
            QVERIFY(reopened == Plan(plan));
            QCOMPARE(writeResult(reopened, solve(reopened)), writeResult(plan, first));
        }
    }

    void aChoiceFromBeforeATypeWasKnownStays() {
        Notes notes;
        const RoomsPlan plan = listRead(
            R"("rooms": [{"id": "a", "type": "classroom", "area": 12}, {"id": "b", "type": "stair", "area": 12}],
            "adjacent": [["a", "b"]], "alternative": {"rooms": [
            {"id": "a", "grid": [[0, 0], [1, 0], [1, 1], [0, 1]], "drawn": [[0, 0], [1, 0], [1, 12], [0, 12]], "area": 12},
            {"id": "b", "grid": [[1, 0], [2, 0], [2, 1], [1, 1]], "drawn": [[1, 0], [2, 0], [2, 12], [1, 12]], "area": 12}]})",
            notes);
        QVERIFY(boxOfRoom(*solve(plan).floorplan(), "b") == (Box{{1, 0}, {2, 12}}));
    }

    void anEditMovesFewRooms() {
        Random random(9);
        RoomsPlan plan = onSite(listOfFloor(24, random), SiteKind::Wings);
        const auto before = solve(plan, {.effort = briefEffort}).floorplan();
        *plan.rooms[VertexIndex(0)].sizes.area += 3;
        const auto after = solve(plan, {.earlier = before, .effort = briefEffort}).floorplan();
        const auto stayed = std::ranges::count_if(plan.vertices, [&](const Vertex& room) {
            return boxOfRoom(*before, room.id).contains(boxOfRoom(*after, room.id).centre());
        });
        QVERIFY(stayed >= 18);
        QVERIFY(std::abs(*after->areaMiss(after->graph->faceOf(SpecIndex(0)))) <= areaGive);
    }

    void namedCorridorsGetRowsBeyondAnyLimitOfRooms() {
        Random random(10);
        RoomsPlan plan = listOfFloor(140, random);
        plan.circulation = Circulation::Given;
        const VertexIndex corridor = addListed(plan, "Corridor", 0);
        plan.rooms[corridor].sizes = {};
        for (VertexIndex room(0); room < corridor; room = room.next()) {
            plan.edges.add({corridor, room});
        }
        VERIFY_NO_FAULT(faultOfList(plan, 7));
    }

    void sealedRoomsNeverMeetEveryWish() {
        RoomsPlan plan = listOf({{"Living", 28}, {"Kitchen", 11}, {"Bedroom", 14}});
        plan.circulation = Circulation::Given;
        plan.edges.add({VertexIndex(0), VertexIndex(1)});
        const auto floorplan = solve(plan).floorplan();
        QVERIFY(floorplan->unmet.size() == 1 && floorplan->unmet.front().kind == "reach");
        QCOMPARE(floorplan->unmet.front().message, "\"Bedroom\" cannot be reached from the front door.");
        VERIFY_SAYS(*floorplan->verdict, "Misses 1 wish");
    }

    void aBadSiteIsNamed() {
        const std::string rooms =
            R"("rooms": [{"id": "a", "area": 50}, {"id": "stair", "fixed": [[1, 1], [1, 3], [3, 3], [3, 1]]}], )";
        const auto onFootprint = [&](const std::string& corners, const std::string& holes) {
            return rooms + R"("circulation": "auto", "footprint": {"corners": )" + corners +
                   R"(, "holes": )" + holes + "}";
        };
        const std::string square = "[[0, 0], [9, 0], [9, 9], [0, 9]]";
        Notes notes;
        const RoomsPlan touching = listRead(onFootprint(square, "[[[5, 5], [9, 5], [9, 7], [5, 7]]]"), notes);
        VERIFY_SAYS(notes.at(0), "courtyard 1 must lie inside the footprint");
        VERIFY_SAYS(writePlan(touching), "[9, 7]");
        VERIFY_SAYS(solve(listRead(onFootprint(square, "[[[2, 2], [5, 2], [5, 5], [2, 5]]]"), notes))
                        .reasons.at(0)
                        .message,
                    "\"stair\" is fixed on a courtyard");
        VERIFY_SAYS(solve(listRead(onFootprint("[[2, 0], [9, 0], [9, 9], [2, 9]]", "[]"), notes))
                        .reasons.at(0)
                        .message,
                    "\"stair\" is fixed where it sticks out");
        listRead(rooms + R"("circulation": "yes")", notes);
        VERIFY_SAYS(notes.back(), R"("circulation" must be "given" or "auto")");
    }

    void oddListsAreDrawnOrRefused() {
        Notes notes;
        const std::string plot = R"(, "footprint": {"corners": [[0, 0], [4, 0], [4, 3], [0, 3]]})";
        for (
            const std::string& keys :
            {std::string(R"("rooms": [{"id": "corridor1"}])"),
             std::string(R"("rooms": [{"id": "corridor1"}, {"id": "b"}])"),
             R"("rooms": [{"id": "a", "fixed": [[0, 0], [4, 0], [4, 3], [0, 3]]}])" + plot,
             R"("rooms": [{"id": "a", "fixed": [[0, 0], [2, 0], [2, 3], [0, 3]]}])" + plot,
             R"("corridor_width": 9, "rooms": [{"id": "a", "area": 90}, {"id": "b", "area": 1e-9}])" + plot,
             std::string(
                 R"("building": false, "rooms": [{"id": "a", "area": 1e9}, {"id": "b", "area": 1e9, "open": true}])")}) {
            const Solution solution =
                solve(listRead(R"("circulation": "auto", )" + keys, notes), {.effort = 0.1});
            QVERIFY2(solution.floorplan() ? coverOf(tilesOf(*solution.floorplan())) == Cover::Whole
                                          : !solution.reasons.empty(),
                     keys.c_str());
        }
    }
};

QTEST_APPLESS_MAIN(CirculationTest)
#include "circulation_test.moc"

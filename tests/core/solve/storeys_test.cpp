// Buildings of several storeys, against geometry and a walk through their doors.
#include "core/edit/sharing.h"
#include "core/edit/storey_edits.h"
#include "core/io/formats/load.h"
#include "core/io/results/result_file.h"
#include "core/solve/storeys/stack_solver.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_lists.h"
#include "tests/support/walk_check.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

const RoomsPlan& briefOn(const Stack& stack, std::size_t storey) {
    return std::get<RoomsPlan>(stack[storey].content);
}

Polygon cornersOfRoom(const Floorplan& floorplan, const std::string& key) {
    return floorplan.cornersOf(faceKeyed(*floorplan.graph, key));
}

double areaShared(const Box& a, const Box& b) {
    return std::max(std::min(a.high.x, b.high.x) - std::max(a.low.x, b.low.x), 0.0) *
           std::max(std::min(a.high.y, b.high.y) - std::max(a.low.y, b.low.y), 0.0);
}

/// The floor of `upper` that has no room of `lower` under it.
double overhangOf(const Floorplan& upper, const Floorplan& lower) {
    double area = upper.floorArea();
    for (const FaceIndex above : upper.graph->roomsInOrder()) {
        for (const FaceIndex below : lower.graph->roomsInOrder()) {
            for (const Box& a : cellsOf(upper.cornersOf(above))) {
                for (const Box& b : cellsOf(lower.cornersOf(below))) {
                    area -= areaShared(a, b);
                }
            }
        }
    }
    return area;
}

/// Whether the stair opens near that end of its walking line, or has level floor to open onto.
bool opensAt(const Building& building, const Stair& stair, Point end) {
    return std::ranges::any_of(building.openings(), [&](const Opening& opening) {
        const Point middle = opening.wall.pointAt((opening.span.low + opening.span.high) / 2);
        const Box& level = stair.steps().level;
        const Box around{middle - Point{0.3, 0.3}, middle + Point{0.3, 0.3}};
        return opening.kind != OpeningKind::Window &&
               (opening.wall.room == stair.room || opening.wall.other == stair.room) &&
               (distance(middle, end) < 1 || areaShared(level, around) > 0);
    });
}

std::string faultOfStoreys(const Stack& stack, const Floorplans& floorplans, const std::string& shaft) {
    for (std::size_t storey = 0; storey < stack.size(); ++storey) {
        const Floorplan& floorplan = *floorplans[storey];
        const auto building = Building::of(floorplan);
        if (const std::string fault =
                faultInWalls(floorplan) + faultOfWalk(briefOn(stack, storey), *building);
            !fault.empty()) {
            return fault;
        }
        const Box here = Box::around(cornersOfRoom(floorplan, shaft));
        const Box lowest = Box::around(cornersOfRoom(*floorplans[0], shaft));
        if (distance(here.low, lowest.low) + distance(here.high, lowest.high) > 1e-6) {
            return "The shaft moves.";
        }
        if (storey > 0 && overhangOf(floorplan, *floorplans[storey - 1]) > 1e-6) {
            return "A storey overhangs.";
        }
        const Stair& stair = building->stairs().at(0);
        if (stair.up.has_value() != (storey + 1 < stack.size()) ||
            (stair.up && !opensAt(*building, stair, stair.up->walk.front())) ||
            (stair.below && !opensAt(*building, stair, stair.below->walk.back()))) {
            return "The stair cannot be used.";
        }
    }
    return {};
}

std::string complaintAboutStoreys(const std::string& storeys) {
    try {
        solveStack(
            loadBytes(R"({"format": "rectiplan", "version": 2, "storeys": )" + storeys + "}", "rectiplan")
                .whole());
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

std::size_t storeyWith(const Stack& stack, const std::string& id) {
    std::size_t storey = 0;
    while (storey < stack.size() && std::ranges::count(stack[storey].base().vertices, id, &Vertex::id) == 0) {
        ++storey;
    }
    return storey;
}

Stack withRoomChanged(Stack stack, std::size_t storey, const std::string& id,
                      const std::function<void(RoomInfo&)>& change) {
    RoomsPlan plan = briefOn(stack, storey);
    change(plan.rooms[findVertex(plan, id)]);
    stack.replace(storey, std::move(plan));
    return stack;
}

QJsonArray storeysInResult(const std::string& text) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(text))["storeys"].toArray();
}

} // namespace

class StoreysTest : public QObject {
    Q_OBJECT

private slots:
    void housesStandAndCanBeWalkedThrough() {
        Random random(262);
        for (std::size_t trial = 0; trial < 6; ++trial) {
            const Stack house = houseOf(2 + trial % 2, random);
            const StackSolution solution = solveStack(house);
            QVERIFY(solution.isDrawn());
            const Floorplans floorplans = solution.floorplans();
            VERIFY_NO_FAULT(faultOfStoreys(house, floorplans, "Stair"));
            for (std::size_t storey = 0; storey < house.size(); ++storey) {
                QVERIFY(roomsAmiss(briefOn(house, storey), *Building::of(floorplans[storey])).empty());
            }
            const Stack saved =
                loadBytes(writeStack(withFloorplansKept(house, solution)), "rectiplan").whole();
            const QJsonArray before = storeysInResult(writeStackResult(house, solution));
            const QJsonArray after = storeysInResult(writeStackResult(saved, solveStack(saved)));
            for (qsizetype storey = 0; storey < before.size(); ++storey) {
                QCOMPARE(after[storey]["vertices"], before[storey]["vertices"]);
                QCOMPARE(after[storey]["stairs"], before[storey]["stairs"]);
            }
        }
    }

    void officesStandRoundTheirCore() {
        Random random(263);
        const Stack block = blockOf(3, 16, random);
        const Floorplans floorplans = solveStack(block).floorplans();
        VERIFY_NO_FAULT(faultOfStoreys(block, floorplans, "Lift"));
        QCOMPARE(Box::around(cornersOfRoom(*floorplans[2], "Stair")), (Box{{15, 0}, {18, 6}}));
    }

    void aStairThatIsTooSmallIsSaidToBe() {
        Random random(264);
        Stack house = houseOf(2, random);
        for (const std::size_t storey : {0U, 1U}) {
            house = withRoomChanged(house, storey, "Stair", [](RoomInfo& room) {
                room.fixed = {{0, 0}, {1.5, 0}, {1.5, 2}, {0, 2}};
            });
        }
        const auto ground = solveStack(house, {.each = {.effort = 0.2}}).floorplans().at(0);
        const auto miss = std::ranges::find(ground->unmet, "stair", &Unmet::kind);
        QVERIFY(miss != ground->unmet.end());
        VERIFY_SAYS(miss->message, "do not fit into \"Stair\"");
    }

    void aNewNameMovesNoWall() {
        Random random(265);
        const Stack house = houseOf(2, random);
        const auto before = std::make_shared<const StackSolution>(solveStack(house));
        const Stack renamed =
            withRoomChanged(house, 1, "Bedroom 13", [](RoomInfo& room) { room.name = "Ann"; });
        const Floorplans after = solveStack(renamed, {.earlier = before}).floorplans();
        QCOMPARE(after[1]->graph->titleOf(faceKeyed(*after[1]->graph, "Bedroom 13")), "Ann");
        VERIFY_NO_FAULT(faultOfStoreys(renamed, after, "Stair"));
        QCOMPARE(Box::around(cornersOfRoom(*after[0], "Stair")),
                 Box::around(cornersOfRoom(*before->floorplans()[0], "Stair")));
    }

    void roomsAreSharedOutByUseAndArea() {
        Random random(266);
        RoomsPlan list = listOfHome(random);
        addListed(list, "Bedroom 8", 14);
        addListed(list, "Bedroom 9", 12);
        addListed(list, "Guest WC", 2);
        const Stack house = stackOfList(list, {{"", ""}});
        QVERIFY(storeyWith(house, "Living") == 0 && storeyWith(house, "Kitchen") == 0);
        QVERIFY(storeyWith(house, "Bedroom 8") == 1 && storeyWith(house, "Bath") == 1);
        QVERIFY(shaftsOf(house).size() == 1 && shaftsOf(house)[0].isStair);
        QCOMPARE(listOfStack(house)->rooms.size(), list.rooms.size() + 1);

        RoomsPlan offices;
        for (int i = 0; i < 36; ++i) {
            offices.rooms[addListed(offices, "Office " + std::to_string(i), 15)].wishes.department =
                std::to_string(i % 6);
        }
        const Stack block = stackOfList(offices, {{"", "", ""}});
        for (int i = 6; i < 36; ++i) {
            QCOMPARE(storeyWith(block, "Office " + std::to_string(i)),
                     storeyWith(block, "Office " + std::to_string(i % 6)));
        }
        QVERIFY(briefOn(block, 0).rooms.size() == 13 && briefOn(block, 2).rooms.size() == 13);
    }

    void editsKeepOneStairAndRoomsOfTheirOwn() {
        Random random(267);
        const Stack house = houseOf(2, random);
        const Stack copied = withStoreyCopied(house, 1);
        QVERIFY(copied.size() == 3 && shaftsOf(copied).size() == 1 && shaftsOf(copied)[0].end() == 3);
        QCOMPARE(briefOn(copied, 2).rooms.size(), briefOn(house, 1).rooms.size());
        const Stack fewer = withoutStorey(copied, 1);
        QVERIFY(fewer.size() == 2 && fewer[1] == copied[2] && fewer.titleOf(1) == "First floor");
        const Stack byName = loadBytes(R"({"format": "rectiplan", "version": 2, "storeys": [
            {"rooms": [{"id": "a", "name": "Stair"}]}, {"rooms": [{"id": "b", "name": "Stair"}]}]})",
                                       "rectiplan")
                                 .whole();
        QCOMPARE(listOfStack(byName)->rooms.size(), 1U);
        QCOMPARE(storeyWith(withStoreyMoved(copied, 0, 2), "Living"), 2U);
        QCOMPARE(briefOn(withStoreyAbove(house, 1), 2).rooms.size(), 1U);
        const RoomsPlan& ground = briefOn(house, 0);
        const Stack sent =
            withRoomsSent(house, 0, {findVertex(ground, "Store"), findVertex(ground, "Stair")}, 1);
        QVERIFY(storeyWith(sent, "Store") == 1 && storeyWith(sent, "Stair") == 0);
    }

    void badStoreysNameTheirRooms() {
        const std::string stair = R"({"id": "s", "name": "Back stair", "type": "stair"})";
        const std::string skipped = complaintAboutStoreys(
            R"([{"rooms": [)" + stair + R"(]}, {"name": "Mezzanine", "rooms": [{"id": "a"}]}, {"rooms": [)" +
            stair + "]}]");
        VERIFY_SAYS(skipped, "\"Back stair\"");
        VERIFY_SAYS(skipped, "not on \"Mezzanine\"");
        VERIFY_SAYS(complaintAboutStoreys(
                        R"([{"rooms": [{"id": "a"}], "adjacent": [["a", "b"]]}, {"rooms": [{"id": "b"}]}])"),
                    R"("a" is on "Ground floor" and "b" on "First floor")");
        const std::string nameless = R"({"rooms": [{"id": "", "name": "Stair"}]})";
        VERIFY_SAYS(complaintAboutStoreys("[" + nameless + "," + nameless + "]"),
                    "\"Stair\" has an empty id");
        QVERIFY(!complaintAboutStoreys("[]").empty() && !complaintAboutStoreys("[3]").empty());
    }

    void aLivingRoomBehindTheKitchenOpensOntoTheHallToo() {
        const auto ground =
            solveStack(loadFile(TEST_DATA "version2/house.rectiplan").whole()).floorplans().at(0);
        const FaceIndex living = faceKeyed(*ground->graph, "living");
        const auto building = Building::of(ground);
        QCOMPARE(std::ranges::count_if(building->openings(),
                                       [&](const Opening& opening) {
                                           return opening.kind == OpeningKind::Door &&
                                                  (opening.wall.room == living ||
                                                   opening.wall.other == living);
                                       }),
                 2);
    }

    void oneStoreyIsStillVersionOne() {
        Random random(268);
        const RoomsPlan plan = listOfHome(random);
        QCOMPARE(writeStack(Stack::of(plan)), writePlan(plan));
    }

    void filesOfVersionTwoOpenAsTheyWereSaved() {
        const QFileInfoList files = QDir(TEST_DATA "version2").entryInfoList({"*.rectiplan"});
        QCOMPARE_GE(files.size(), 4);
        for (const QFileInfo& file : files) {
            const Stack stack = loadFile(file.filePath().toStdString()).whole();
            const QJsonArray now = storeysInResult(writeStackResult(stack, solveStack(stack)));
            const QJsonArray then =
                storeysInResult(readBytes(file.dir().filePath(file.baseName() + ".json").toStdString()));
            QVERIFY(now.size() > 1 && now.size() == then.size());
            for (qsizetype storey = 0; storey < now.size(); ++storey) {
                for (const char* key : {"name", "elevation", "vertices", "stairs"}) {
                    QCOMPARE(now[storey][key], then[storey][key]);
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(StoreysTest)
#include "storeys_test.moc"

// What is filled in for a bare list, and the site that a drawing gives it.
#include "core/edit/colours.h"
#include "core/io/cad/drawn_site.h"
#include "core/io/cad/dxf_file.h"
#include "tests/support/checks.h"
#include "tests/support/imports.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

RoomsPlan roomsOfTable(const std::string& text) {
    return std::get<RoomsPlan>(loadBytes(text, "csv", {}).plan.content);
}

/// In millimetres.
std::string drawingOfSite() {
    DxfFile file(
        {{{"0", 7}, {"PLOT", 7}, {"S-COLS", 7}, {"CORE", 7}, {"DESKS", 7}}, 4, {{0, 0}, {40e3, 30e3}}});
    const auto add = [&](const char* layer, Point low, Point high) {
        file.polyline(layer, cornersOfBox({low * 1e3, high * 1e3}));
    };
    add("PLOT", {0, 0}, {40, 30});
    add("PLOT", {14, 12}, {26, 18});
    add("PLOT", {16, 13}, {19, 16}); // A pond in the courtyard.
    add("PLOT", {36, 5}, {40, 9});   // It touches the outline.
    add("PLOT", {50, 0}, {55, 5});
    add("CORE", {0, 0}, {3, 6});
    file.text("0", {1.5e3, 3e3}, 200, 0, "Stair");
    add("CORE", {3, 0}, {5, 2});
    file.text("0", {4e3, 1e3}, 200, 0, "Lift");
    add("S-COLS", {7.8, 5.8}, {8.2, 6.2});
    add("DESKS", {9, 9}, {10, 10});
    return std::move(file).finish();
}

} // namespace

class BareListsTest : public QObject {
    Q_OBJECT
private slots:
    void onlyABuildingThatFallsApartGetsCorridors() {
        const auto isAuto = [](const std::string& text) {
            return roomsOfTable(text).circulation == Circulation::Auto;
        };
        QVERIFY(isAuto("Room,Area\nKitchen,12\nDen,9\n"));
        QVERIFY(isAuto("Room,Adjacent\nKitchen,Living\nBedroom,Bath\n"));
        QVERIFY(!isAuto("Room,Area,Adjacent\nKitchen,12,Hall\nHall,6,Den\nDen,9,\n"));
        QVERIFY(!isAuto("Room,Adjacent\na,b\nc,d\n"));
        QVERIFY(!isAuto("Name,Area (um2)\nalu,1200\nrom,900\n"));
    }

    void typesComeFromNamesUnlessTheTableGivesThem() {
        const RoomsPlan plan =
            roomsOfTable("Number,Room,Type,Area\n1.01,Exam room,,14\n1.02,Kitchen,storage,6\n1.03,Den,,9\n");
        QCOMPARE(plan.rooms[VertexIndex(0)].wishes.type, "treatment");
        QCOMPARE(plan.rooms[VertexIndex(1)].wishes.type, "storage");
        QCOMPARE(plan.rooms[VertexIndex(2)].wishes.type, "");
        QCOMPARE(plan.rooms[VertexIndex(2)].number, "1.03");
    }

    void bareAreasMayStandAmongOthers() {
        QCOMPARE(outcomeOf("2 offices, 16 m2 each\nMeeting room 30\nKitchen 12\n", "csv"),
                 "Office 1:16 Office 2:16 Meeting room:30 Kitchen:12 |");
        QCOMPARE(outcomeOf("Kitchen 12 m2\nHall 6 m2\nBed 2\nBath 1\n", "csv"),
                 "Kitchen:12 Hall:6 Bed 2 Bath 1 |");
    }

    void aDepartmentHasOneColourWhateverItsTypes() {
        const RoomsPlan plan =
            roomsOfTable("Room,Area,Department\nOffice,12,Sales\nWC,3,Sales\nStudy,12,Law\n");
        const auto colours = bubbleColours(plan);
        QVERIFY(colours[VertexIndex(0)] == colours[VertexIndex(1)] &&
                colours[VertexIndex(0)] != colours[VertexIndex(2)]);
        VERIFY_SAYS(writePlan(plan), R"("department": "Law")");
    }

    void theIslandsOfAFootprintAreCourtsCoresAndColumns() {
        Notes notes;
        const DrawnSite site = siteOfDrawing(DxfDrawing(drawingOfSite()), {}, Unit::Metre, notes);
        QVERIFY(site.footprint.holes.size() == 1 &&
                Box::around(site.footprint.holes.front()) == (Box{{14, 12}, {26, 18}}));
        QVERIFY(site.columns == (std::vector<Point>{{8, 6}}));
        QCOMPARE(notes.at(0), "The footprint has 1 courtyard, 2 fixed rooms and 1 column.");
        VERIFY_SAYS(notes.at(1), "Passed over the island at (38, 7)");

        Plan plan = roomsOfTable("Room,Area\nOffice,12\nstair,15\n");
        putOnSite(plan, site, notes);
        const auto& rooms = std::get<RoomsPlan>(plan.content).rooms;
        QVERIFY(rooms.size() == 3 && signedArea(rooms[VertexIndex(1)].fixed) == 18);
        QVERIFY(rooms[VertexIndex(2)].wishes.type == "lift" && signedArea(rooms[VertexIndex(2)].fixed) == 4);
        QVERIFY(readPlan(writePlan(plan)) == plan);

        Plan walls = Plan::empty(PlanKind::Walls);
        putOnSite(walls, site, notes);
        QVERIFY(walls.base().settings.site.holes().empty());
        VERIFY_SAYS(notes.back(), "takes only the outline and the columns");
    }
};

QTEST_APPLESS_MAIN(BareListsTest)
#include "bare_lists_test.moc"

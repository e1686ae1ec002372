// Corridors, courtyards, fixed rooms and columns, in the window.
#include "tests/support/checks.h"
#include "tests/support/room_lists.h"
#include "tests/support/walk_check.h"
#include "tests/ui/driver.h"
#include "ui/dialogs/printing.h"
#include "ui/document/building_edits.h"

#include <QCheckBox>
#include <QClipboard>
#include <QGuiApplication>
#include <QPrinter>
#include <QProcess>

using namespace rectiplan;
using namespace rectiplan::testing;
using ui::ActionId;

namespace {

void dragInFloorplan(Driver& driver, Point from, Point to) {
    const ui::View& view = driver.floorplan().view();
    Driver::dragAlong(&driver.floorplan(),
                      {view.toScreen(from).toPoint(), view.toScreen(lerp(from, to, 0.5)).toPoint(),
                       view.toScreen(to).toPoint()});
    driver.settle();
}

RoomsPlan officesInABlock() {
    RoomsPlan plan;
    plan.circulation = Circulation::Auto;
    plan.looseOrder = true;
    for (int number = 1; number <= 8; ++number) {
        plan.vertices[addListed(plan, "Office " + std::to_string(number), 20)] = {
            "Office " + std::to_string(number), {100.0 * number, 0}};
    }
    plan.settings.site.footprint = {{{0, 0}, {22, 0}, {22, 13}, {0, 13}}};
    return plan;
}

} // namespace

class CirculationWindowTest : public QObject {
    Q_OBJECT
private slots:
    void aPastedListOfTenLinesBecomesASheet() {
        Driver driver;
        driver.window().welcome();
        QGuiApplication::clipboard()->setText(
            "Living room 28\nKitchen 11\nMain bedroom 15\nEn-suite 4\nBedroom 2 12\n"
            "Bedroom 3 10\nBathroom 6\nWC 2\nPantry 2.5\nGarage 18\n");
        driver.key(Qt::Key_V, Qt::ControlModifier);
        VERIFY_NO_FAULT(faultOfWalk(driver.bubbles(), driver.building()));
        QVERIFY(roomsAmiss(driver.bubbles(), driver.building()).empty());
        QVERIFY(driver.labels().contains("Meets every wish") &&
                driver.labels().contains("Circulation takes"));

        const QImage plain = driver.floorplan().grab().toImage();
        driver.push("Draw the longest walk");
        QVERIFY(driver.floorplan().grab().toImage() != plain);

        QPrinter printer(QPrinter::HighResolution);
        printer.setOutputFileName(driver.path("sheet.pdf"));
        ui::printSheet(printer, {driver.floorplan().scene()}, "House");
        QProcess reader;
        reader.start("pdftotext", {driver.path("sheet.pdf"), "-"});
        QVERIFY(reader.waitForFinished());
        const QByteArray text = reader.readAll();
        QVERIFY(text.contains("Pantry") && (text.contains("Hall") || text.contains("Corridor")));
    }

    void sealedRoomsAreOfferedCorridors() {
        Driver driver;
        Random random(1);
        RoomsPlan plan = listOfHome(random);
        plan.circulation = Circulation::Given;
        for (const VertexIndex v : plan.vertices.indices()) {
            plan.vertices[v] = {plan.id(v), {100.0 * static_cast<double>(v.value()), 0}};
        }
        driver.load(plan);
        QVERIFY(driver.labels().contains("cannot be reached") &&
                !driver.labels().contains("Meets every wish"));
        driver.push("Let Rectiplan add corridors");
        VERIFY_NO_FAULT(faultOfWalk(driver.bubbles(), driver.building()));
        driver.typeInto("Corridor width", "1.4");
        QVERIFY(driver.bubbles().corridorWidth == 1.4);
        VERIFY_NO_FAULT(faultOfWalk(driver.bubbles(), driver.building()));
        driver.trigger(ActionId::Undo);
        driver.trigger(ActionId::Undo);
        QVERIFY(driver.bubbles().circulation == Circulation::Given && !driver.bubbles().corridorWidth);
        driver.trigger(ActionId::Redo);
        QVERIFY(driver.find<QCheckBox>("Add corridors and doors")->isChecked());
    }

    void aDoorToACorridorIsMovedAndKeptAsWalls() {
        Driver driver;
        driver.load(officesInABlock());
        const auto before = driver.building().openings();
        const auto door = static_cast<std::size_t>(
            std::ranges::find(before, OpeningKind::Door, &Opening::kind) - before.begin());
        ui::setOpenings(driver.workspace(), "Flip",
                        withOpeningChanged(driver.building(), door,
                                           [](Opening& opening) { opening.opensOutward = true; }));
        driver.settle();
        QVERIFY(driver.bubbles().edges.empty() && driver.plan().settings.openings.size() == 1);
        QCOMPARE(std::ranges::count(driver.building().openings(), true, &Opening::opensOutward),
                 std::ranges::count(before, true, &Opening::opensOutward) + 1);
        driver.trigger(ActionId::EditAsWalls);
        QVERIFY(driver.solution().floorplan() && driver.building().unreachable().empty());
    }

    void courtyardsCoresAndColumnsAreDrawnInTheFloorplan() {
        Driver driver;
        driver.load(officesInABlock());
        driver.trigger(ActionId::DrawCourtyard);
        dragInFloorplan(driver, {18, 5}, {24, 8});
        QVERIFY(driver.plan().settings.site.holes().empty() &&
                driver.labels().contains("must lie inside the footprint"));
        dragInFloorplan(driver, {9, 5}, {13, 8});
        QCOMPARE(driver.plan().settings.site.holes().size(), 1U);
        QVERIFY(std::abs(driver.solution().floorplan()->floorArea() - (22 * 13 - 12)) < 1);

        driver.trigger(ActionId::DrawFixedRoom);
        dragInFloorplan(driver, {0, 0}, {3, 5});
        QVERIFY(driver.bubbles().rooms.size() == 9 &&
                driver.bubbles().rooms[VertexIndex(8)].fixed.front() == Point{});
        VERIFY_NO_FAULT(faultOfWalk(driver.bubbles(), driver.building()));

        driver.trigger(ActionId::DrawColumns);
        driver.key(Qt::Key_Escape);
        QVERIFY(!driver.workspace().sitePen.part());
        driver.trigger(ActionId::DrawColumns);
        dragInFloorplan(driver, {0, 0}, {9, 13});
        QCOMPARE(driver.building().shell().columns().size(), 6U);
        for (int step = 0; step < 3; ++step) {
            driver.trigger(ActionId::Undo);
        }
        QVERIFY(driver.plan().settings.site == officesInABlock().settings.site);
    }

    void labelsOfManySidesCoverNothing() {
        RoomsPlan plan = officesInABlock();
        Polygon& corners = plan.settings.site.footprint->corners = {{0, 13}, {0, 0}};
        for (int bay = 1; bay <= 10; ++bay) {
            const double x = 2.0 * bay;
            corners.insert(corners.end(), {{x - 0.6, 0}, {x - 0.6, 0.7}, {x, 0.7}, {x, 0}});
        }
        corners.insert(corners.end(), {{22, 0}, {22, 13}});
        Driver driver;
        driver.load(plan);
        const ui::FootprintHandles& handles = driver.floorplan().handles();
        const ui::View& view = driver.floorplan().view();
        const std::vector<std::size_t> sides = handles.labelledSides(view);
        QVERIFY(sides.size() >= 4 && sides.size() < corners.size());
        for (const std::size_t side : sides) {
            QVERIFY(!polygonContains(corners, view.toPlan(handles.labelRect(view, side).center())));
            QCOMPARE(std::ranges::count_if(
                         sides,
                         [&](std::size_t other) {
                             return handles.labelRect(view, side).intersects(handles.labelRect(view, other));
                         }),
                     1);
        }
    }

    void typesFromNamesLeaveADepartmentsColour() {
        RoomsPlan plan = officesInABlock();
        for (RoomInfo& room : plan.rooms) {
            room.wishes = {.department = "Sales"};
        }
        Driver driver;
        driver.load(plan);
        const auto colour = driver.bubbles().rooms[VertexIndex(0)].colour;
        driver.trigger(ActionId::TypesFromNames);
        QVERIFY(driver.bubbles().rooms[VertexIndex(0)].wishes.type == "office" &&
                driver.bubbles().rooms[VertexIndex(0)].colour == colour);
    }
};

QTEST_MAIN(CirculationWindowTest)
#include "circulation_window_test.moc"

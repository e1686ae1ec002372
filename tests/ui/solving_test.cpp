#include "core/io/plan/plan_file.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"
#include "tests/support/room_graphs.h"
#include "tests/ui/driver.h"
#include "ui/dialogs/gallery.h"
#include "ui/panels/problems_panel.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QListWidget>
#include <QMenuBar>
#include <QScrollBar>
#include <QTableView>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// Two rooms side by side, with a vertex to spare on the west wall and one on the east.
Plan twoRooms() {
    return planFrom("a 0 0, b 200 0, c 400 0, d 400 100, e 400 200, f 200 200, g 0 200, h 0 100",
                    "a-b-c-d-e-f-g-h-a b-f");
}

QImage pictureOf(QWidget& widget) {
    return widget.grab().toImage();
}

void enterWith(QWidget* widget) {
    QEnterEvent event({5, 5}, {5, 5}, {5, 5});
    QApplication::sendEvent(widget, &event);
}

} // namespace

class SolvingTest : public QObject {
    Q_OBJECT
private slots:
    void clicksMarkVerticesAndTheFloorplanFollowsOrAFaceFails() {
        Driver driver;
        driver.load(twoRooms());
        const auto markOf = [&](const char* id) {
            return driver.plan().vertices[findVertex(driver.plan(), id)].mark;
        };
        const QImage rectangle = pictureOf(driver.floorplan());
        driver.click(driver.vertex("f"));
        QVERIFY(markOf("f") == Corner::Concave && driver.solution().floorplan()->shape() == Shape::L);
        QVERIFY(pictureOf(driver.floorplan()) != rectangle &&
                driver.labels().contains("5 convex, 1 concave"));
        driver.click(driver.vertex("f"));
        QVERIFY(markOf("f") == Corner::Straight);
        for (const char* id : {"b", "b", "a", "g"}) {
            driver.click(driver.vertex(id));
        }
        const auto lastGood = driver.floorplan().scene();
        const QPoint inWestRoom = driver.at({60, 50});
        const QColor calm = pictureOf(driver.sketch()).pixelColor(inWestRoom);
        driver.click(driver.vertex("h"));
        QVERIFY(driver.labels().contains("This room needs 4 corners but cannot have fewer than 5."));
        QVERIFY(driver.floorplan().faded() && driver.floorplan().scene() == lastGood);
        QVERIFY(pictureOf(driver.sketch()).pixelColor(inWestRoom).green() < calm.green());
        driver.click(driver.vertex("h"));
        driver.click(driver.vertex("h"));
        QVERIFY(!markOf("h") && !driver.floorplan().faded());
    }

    void marksComeByKeyByMenuAndInTheFloorplan() {
        Driver driver;
        driver.load(twoRooms());
        driver.hover(driver.vertex("a"));
        driver.key(Qt::Key_1);
        QVERIFY(driver.plan().vertices.begin()->mark == Corner::Convex);
        QContextMenuEvent menu(QContextMenuEvent::Mouse, driver.at(driver.vertex("a")), {});
        QApplication::sendEvent(&driver.sketch(), &menu);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_A);
        driver.settle();
        QVERIFY(!driver.plan().vertices.begin()->mark);
        const QPoint corner =
            driver.floorplan().view().toScreen(*driver.solution().floorplan()->positions.begin()).toPoint();
        QTest::mouseClick(&driver.floorplan(), Qt::LeftButton, {}, corner);
        QVERIFY(driver.plan().vertices.begin()->mark == Corner::Convex);
    }

    void restingOnAVertexPreviewsItsNextMark() {
        Driver driver;
        driver.load(twoRooms());
        driver.hover(driver.vertex("f"));
        QTRY_VERIFY(driver.floorplan().scene()->floorplan().shape() == Shape::L);
        QVERIFY(!driver.document().modified());
        driver.hover({100, 100});
        QVERIFY(driver.floorplan().scene()->floorplan().shape() == Shape::Rectangle);
    }

    void aShiftClickInsideARoomsCornerBendsIt() {
        Driver driver;
        driver.load(planFrom("a 0 0, b 400 0, c 400 150, d 200 150, e 200 300, f 0 300", "a-b-c-d-e-f-a"));
        driver.click(driver.vertex("d") - Point{1, 1} * (14 / driver.sketch().view().scale),
                     Qt::ShiftModifier);
        QVERIFY(driver.solution().floorplan()->shape() == Shape::L);
        driver.click({100, 100});
        driver.push("Open courtyard");
        QCOMPARE(driver.solution().floorplan()->floorArea(), 0);
    }

    void theToolbarShowsWhichShapesCanBeHad() {
        Driver driver;
        driver.load(twoRooms());
        QTRY_COMPARE(driver.window().action(ui::ActionId::UShape)->property("possible"), false);
        QCOMPARE(driver.window().action(ui::ActionId::ZShape)->property("possible"), true);
        driver.key(Qt::Key_Z);
        QVERIFY(driver.solution().floorplan()->shape() == Shape::Z);
        driver.trigger(ui::ActionId::FewestConcaveCorners);
        QVERIFY(driver.solution().floorplan()->shape() == Shape::Rectangle);
    }

    void aFixIsPreviewedAndAppliedAsOneStep() {
        Driver driver;
        driver.openExample("failing");
        const QImage calm = pictureOf(driver.sketch());
        auto* card = driver.find<ui::ProblemCard>();
        enterWith(card);
        QVERIFY(pictureOf(driver.sketch()) != calm);
        const ui::View whole = driver.sketch().view();
        QTest::mouseClick(card, Qt::LeftButton);
        QVERIFY(driver.sketch().view() != whole);
        enterWith(Driver::button("Add 2 outline corners"));
        QVERIFY(driver.floorplan().scene() && !driver.document().modified());
        driver.push("Add 2 outline corners");
        QVERIFY(driver.solution().reasons.empty() && driver.document().history().count() == 1);
    }

    void alternativesAreSteppedThroughAndFillAGallery() {
        Driver driver;
        driver.openExample("rectangle");
        QVERIFY(driver.labels().contains("1 of 2"));
        const auto first = driver.solution().labeling();
        driver.key(Qt::Key_PageDown);
        QTRY_VERIFY(driver.solution().labeling() != first);
        QVERIFY(driver.labels().contains("2 of 2"));
        QVERIFY(solve(readPlan(writePlan(driver.document().plan()))).labeling() ==
                driver.solution().labeling());
        driver.push("Follow the Sketch");
        QVERIFY(driver.solution().labeling() == first);

        driver.trigger(ui::ActionId::Gallery);
        driver.find<ui::Gallery>()->resize(900, 660);
        auto* list = driver.find<ui::Gallery>()->findChild<QListWidget*>();
        QTRY_VERIFY(list->count() >= 24);
        QVERIFY(list->count() < 60);
        QTRY_VERIFY((list->scrollToBottom(), list->count() >= 60));
        list->scrollToTop();
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(4)).center());
        driver.settle();
        QVERIFY(driver.labels().contains("5 of 2"));
    }

    void aLargePlanGoesFromItsLastSizesToTheNext() {
        Driver driver;
        Random random(82);
        WallsPlan plan = sizedWallsOf(withRandomSizes(cubicTiling(200, random), random), random);
        const ui::LiveSolver& solver = driver.workspace().solver;
        const QObject watcher;
        bool deniedItsDrawing = false;
        connect(&solver, &ui::LiveSolver::solved, &watcher,
                [&] { deniedItsDrawing |= solver.scene() && driver.labels().contains("No drawing"); });
        driver.load(plan);
        QVERIFY(!deniedItsDrawing);
        std::vector<double> errors;
        connect(&solver, &ui::LiveSolver::solved, &watcher,
                [&] { errors.push_back(worstAreaErrorIn(*solver.scene()->shared())); });
        *plan.faces[SpecIndex(7)].room.sizes.area *= 1.2;
        driver.document().apply("Change", plan);
        driver.settle();
        plan.faces[SpecIndex(7)].room.name = "Hall";
        driver.document().apply("Rename", plan);
        driver.settle();
        QCOMPARE_GE(errors.size(), 2U);
        QCOMPARE_LT(std::ranges::max(errors), 0.1);
        QVERIFY(solver.solution().floorplan()->positions ==
                solve(plan, {.lengths = Lengths::Sketch}).floorplan()->positions);
    }

    void countingCanBeCancelled() {
        Driver driver;
        Random random(81);
        driver.load(wallsOf(cubicTiling(300, random)));
        QVERIFY(driver.labels().contains("1 of at least"));
        const std::uint64_t before = driver.workspace().browser.total().count;
        driver.window().action(ui::ActionId::CountAllDrawings)->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(Driver::button("Stop") != nullptr &&
                                     driver.workspace().browser.countWork().steps() > 2 * before,
                                 60'000);
        driver.push("Stop");
        QVERIFY(!driver.workspace().browser.total().exact &&
                driver.workspace().browser.total().count > before);
    }

    void panesAreLinkedAndZoomAtThePointer() {
        Driver driver;
        driver.load(twoRooms());
        const QPoint east = driver.floorplan().view().toScreen(Point{300, 100}).toPoint();
        QTest::mouseClick(&driver.floorplan(), Qt::LeftButton, {}, east);
        QVERIFY(driver.document().selection() ==
                ui::Selection{driver.document().sketch().roomAt({300, 100})});
        const QImage before = pictureOf(driver.floorplan());
        driver.hover({100, 100});
        QVERIFY(pictureOf(driver.floorplan()) != before);

        const QPoint spot = driver.at({100, 100});
        const double scale = driver.sketch().view().scale;
        Driver::scroll(&driver.sketch(), spot, 3);
        QNativeGestureEvent pinch(Qt::ZoomNativeGesture, QPointingDevice::primaryPointingDevice(), 2, spot,
                                  spot, spot, 0.5, {});
        QApplication::sendEvent(&driver.sketch(), &pinch);
        QVERIFY(driver.sketch().view().scale > 2.5 * scale &&
                (driver.at({100, 100}) - spot).manhattanLength() <= 3);
        driver.key(Qt::Key_F);
        QCOMPARE(driver.sketch().view().scale, scale);
    }

    void theFloorplanMovesSmoothlyUnlessToldNotTo() {
        Driver driver;
        driver.load(twoRooms());
        driver.key(Qt::Key_L);
        QVERIFY(!driver.floorplan().animating());
        driver.trigger(ui::ActionId::AnimateChanges);
        bool moved = false;
        connect(&driver.workspace().solver, &ui::LiveSolver::solved, &driver.floorplan(),
                [&] { moved = driver.floorplan().animating(); });
        driver.key(Qt::Key_Z);
        QVERIFY(moved);
        QTRY_VERIFY(!driver.floorplan().animating());
    }

    void overlaysAndThemesChangeThePicture() {
        Driver driver;
        driver.load(twoRooms());
        for (const auto id : {ui::ActionId::AngleLabels, ui::ActionId::DecisionGraph,
                              ui::ActionId::FlowNetwork, ui::ActionId::DarkTheme}) {
            const QImage before = pictureOf(driver.sketch());
            driver.trigger(id);
            QVERIFY2(pictureOf(driver.sketch()) != before, qPrintable(driver.window().action(id)->text()));
        }
        QVERIFY(pictureOf(driver.floorplan()).pixelColor(3, 3).lightness() < 60);
    }

    void sizesAreTypedDraggedAndFitted() {
        Driver driver;
        driver.load(twoRooms());
        driver.click({100, 100});
        driver.typeInto("Area", "12,5");
        driver.typeInto("Min width", "420 cm");
        const auto west = [&] {
            const auto& floorplan = *driver.solution().floorplan();
            return Box::around(floorplan.cornersOf(
                floorplan.embedding().face(floorplan.embedding().find({VertexIndex(0), VertexIndex(1)}))));
        };
        QVERIFY(std::abs(west().width() - 4.2) < 1e-6 && std::abs(west().height() - 12.5 / 4.2) < 0.01);
        driver.typeInto("Max width", "wide");
        QVERIFY(driver.labels().contains("is no clear size"));
        driver.typeInto("Max width", "5");

        const auto onWall = [&](double x) {
            return driver.floorplan().view().toScreen(Point{x, 1}).toPoint();
        };
        Driver::dragAlong(&driver.floorplan(), {onWall(4.2), onWall(6)});
        driver.settle();
        QVERIFY2(std::abs(west().width() - 5) < 0.01, "the wall stops at the limit");
        driver.typeInto("Max width", "4");
        QVERIFY(driver.labels().contains("at least 4.2 m wide and a room at most 4 m wide"));
        driver.push("Clear the max");
        driver.push("Best Fit");
        auto* list = driver.find<ui::Gallery>()->findChild<QListWidget*>();
        QTRY_VERIFY(list->count() > 1 && list->item(0)->text().contains("worst miss 0.0%"));
    }

    void theRoomTableTradesWithASpreadsheet() {
        Driver driver;
        driver.openExample("house");
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.find<QTableView>()->setFocus();
        QGuiApplication::clipboard()->setText("Area\tRoom\n20,5\tStudy\n4 m2\t=A1\n");
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(driver.bubbles().rooms[findVertex(driver.plan(), "study")].sizes.area == 20.5 &&
                driver.bubbles().rooms.size() == 8);
        driver.key(Qt::Key_A, Qt::ControlModifier);
        driver.key(Qt::Key_C, Qt::ControlModifier);
        const QString copied = QGuiApplication::clipboard()->text();
        QVERIFY(copied.startsWith("Room\tArea") && copied.contains("\n'=A1\t4\t"));
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(driver.document().history().count(), 1);
    }

    void aPastedListBecomesRoomsAndANonPlanarOneIsFixed() {
        Driver driver;
        QGuiApplication::clipboard()->setText("a,x\na,y\na,z\nb,x\nb,y\nb,z\nc,x\nc,y\nc,z");
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(driver.labels().contains("cannot all lie on one floor"));
        driver.push("Drop 1 adjacency");
        QCOMPARE(driver.solution().floorplan()->embedding().roomCount(), 6U);
    }

    void anotherFaceCanBeTheOutside() {
        Driver driver;
        driver.load(twoRooms());
        driver.click({100, 100});
        driver.trigger(ui::ActionId::ChooseOutside);
        const Embedding& embedding = driver.document().sketch().embedding();
        QCOMPARE(embedding.boundary(embedding.outer()).size(), 5U);
    }

    void everyActionIsInAMenuAndTellsItsShortcut() {
        Driver driver;
        for (const QAction* action : driver.window().findChildren<QAction*>()) {
            if (!action->shortcut().isEmpty()) {
                QVERIFY2(driver.window().menuBar()->findChildren<QAction*>().contains(action),
                         qPrintable(action->text()));
                QVERIFY(action->toolTip().contains(action->shortcut().toString(QKeySequence::NativeText)));
            }
        }
    }
};

QTEST_MAIN(SolvingTest)
#include "solving_test.moc"

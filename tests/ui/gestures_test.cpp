// Tracing, loops and footprints, in the real window.
#include "core/io/plan/plan_file.h"
#include "tests/ui/driver.h"
#include "ui/window/walls_menu.h"

#include <QInputDialog>
#include <QPainter>
#include <QPdfWriter>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

WallsPlan threeRooms() {
    return planFrom("a 0 0, b 200 0, c 400 0, d 600 0, e 600 300, f 400 300, g 200 300, h 0 300",
                    "a-b-c-d-e-f-g-h-a b-g c-f");
}

} // namespace

class GesturesTest : public QObject {
    Q_OBJECT

private slots:
    void aBoxInACornerComesBackAsDrawnUnlessRoomsAreRectangular() {
        Driver driver;
        driver.drag({{-200, -150}, {200, 150}});
        driver.drag({{200, 150}, {60, 30}});
        QVERIFY(driver.solution().reasons.empty() &&
                driver.solution().floorplan()->shape() == Shape::Rectangle);
        QCOMPARE(driver.solution().floorplan()->bounds().width(), 400);
        driver.push("Rectangular rooms only");
        QVERIFY(driver.labels().contains("is drawn bent"));
        driver.push("Bend 1 corner as drawn");
        QCOMPARE(driver.solution().floorplan()->bounds().width(), 400);
    }

    void aCircleAndALongThinDragAreRooms() {
        Driver driver;
        std::vector<Point> circle;
        for (int step = 0; step <= 40; ++step) {
            circle.push_back(Point{std::cos(step * 0.157), std::sin(step * 0.157)} * 90);
        }
        driver.drag(circle);
        QVERIFY(driver.plan().vertices.size() == 4 && driver.solution().floorplan());
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        Driver::dragAlong(&driver.sketch(), {{30, 200}, {500, 260}});
        driver.settle();
        QVERIFY(driver.plan().vertices.size() == 4 && driver.solution().floorplan());
    }

    void lengthsAreTypedWhileDrawing() {
        Driver driver;
        driver.click({-100, -100});
        for (const auto& [towards, size] : {std::pair(Point{100, -96}, "4"),
                                            {{104, 150}, "250 cm"},
                                            {{-150, 25}, "4"},
                                            {{-100, -200}, "2,5"}}) {
            driver.hover(towards);
            driver.enter(size);
        }
        const Box drawn = driver.solution().floorplan()->bounds();
        QVERIFY(qFuzzyCompare(drawn.width(), 4) && qFuzzyCompare(drawn.height(), 2.5) &&
                driver.plan().vertices.size() == 4);
    }

    void aPictureIsTracedToScaleAndKept_data() {
        QTest::addColumn<QString>("file");
        for (const char* file : {"scan.png", "scan.jpg", "scan.pdf"}) {
            QTest::newRow(file) << file;
        }
    }
    void aPictureIsTracedToScaleAndKept() {
        QFETCH(QString, file);
        Driver driver;
        QImage scan(200, 200, QImage::Format_RGB32);
        scan.fill(Qt::red);
        if (file.endsWith("pdf")) {
            QPdfWriter pdf(driver.path(file));
            QPainter painter(&pdf);
            pdf.newPage();
            painter.drawImage(painter.viewport(), scan);
            Driver::onDialog([](QWidget* dialog) {
                qobject_cast<QInputDialog*>(dialog)->setIntValue(2);
                qobject_cast<QInputDialog*>(dialog)->accept();
            });
        } else {
            QVERIFY(scan.save(driver.path(file)));
        }
        driver.find<ui::WallsMenu>()->traceOver(driver.path(file));
        driver.settle();
        const auto isFadedRed = [&] {
            const QColor seen = driver.sketch().grab().toImage().pixelColor(driver.at({13, 213}));
            return seen.red() > seen.green() + 40 && seen.green() > 100;
        };
        QTRY_VERIFY(isFadedRed());
        driver.click({-200, 0});
        driver.click({200, 0});
        driver.enter("8 m");
        driver.drag({{-200, -100}, {0, 100}});
        QVERIFY(std::abs(driver.solution().floorplan()->bounds().width() - 4) < 0.1);
        const Plan saved = readPlan(writePlan(driver.document().plan()));
        QVERIFY(saved == driver.document().plan());
        driver.load(saved);
        QTRY_VERIFY(isFadedRed());
    }

    void aFileThatIsNoPictureIsRefusedByName() {
        Driver driver;
        QFile file(driver.path("notes.png"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write("notes") == 5 && file.flush());
        driver.find<ui::WallsMenu>()->traceOver(file.fileName());
        driver.settle();
        QVERIFY(driver.labels().contains("Cannot trace over notes.png") && !driver.plan().settings.backdrop);
    }

    void aLoopIsPreviewedWithTheChangesItNeedsAndAppliedInAClick() {
        Driver driver;
        driver.load(threeRooms());
        driver.key(Qt::Key_O);
        driver.drag({{0, 0},
                     {603, -4},
                     {598, 300},
                     {420, 304},
                     {416, 100},
                     {184, 96},
                     {180, 303},
                     {-3, 298},
                     {0, 10}});
        QTRY_VERIFY(driver.workspace().solver.glimpse() && !driver.document().modified());
        driver.push("Apply");
        const auto floorplan = driver.solution().floorplan();
        QVERIFY(floorplan->shape() == Shape::U && driver.document().history().count() == 1);
        // It opens upward, and deeply.
        const Box box = floorplan->bounds();
        const QPolygonF outline = ui::View().toScreen(floorplan->cornersOf(floorplan->embedding().outer()));
        const auto isBuiltAt = [&](double share) {
            return outline.containsPoint(
                ui::View().toScreen(Point{box.centre().x, box.low.y + share * box.height()}),
                Qt::OddEvenFill);
        };
        QVERIFY(isBuiltAt(0.2) && !isBuiltAt(0.45));
    }

    void escapeDropsAProposal() {
        Driver driver;
        driver.load(threeRooms());
        driver.key(Qt::Key_O);
        driver.drag({{0, 0}, {600, 0}, {600, 120}, {300, 120}, {300, 300}, {0, 300}, {0, 10}});
        QTRY_VERIFY(driver.workspace().solver.glimpse());
        driver.key(Qt::Key_Escape);
        QVERIFY(!driver.workspace().solver.glimpse() && Driver::button("Apply") == nullptr &&
                !driver.document().modified());
    }

    void aFootprintIsDrawnByItsCorners() {
        Driver driver;
        driver.load(threeRooms());
        driver.key(Qt::Key_P);
        for (const Point corner :
             {Point{0, 0}, {600, 0}, {600, 150}, {400, 150}, {400, 300}, {0, 300}, {0, 0}}) {
            driver.click(corner);
        }
        driver.push("Apply");
        QVERIFY(driver.plan().settings.site.footprint && driver.solution().floorplan()->shape() == Shape::L);
        QVERIFY(driver.solution().floorplan()->bounds() ==
                Box::around(driver.plan().settings.site.footprint->corners));
    }

    void fixingTheOutlineLeavesTheRoomsAsTheyAre() {
        Driver driver;
        driver.openExample("flat");
        const auto before = driver.solution().floorplan();
        driver.key(Qt::Key_P, Qt::ShiftModifier);
        QVERIFY(driver.plan().settings.site.footprint && !driver.labels().contains("do not add up"));
        for (const VertexIndex v : before->positions.indices()) {
            QCOMPARE_LT(distance(driver.solution().floorplan()->positions[v], before->positions[v]), 0.02);
        }
    }

    void theSidesOfAFootprintAreTypedAndDragged() {
        Driver driver;
        driver.load(threeRooms());
        driver.trigger(ui::ActionId::FixFootprint);
        ui::FloorplanCanvas& pane = driver.floorplan();
        const std::size_t side = pane.handles().isUpright(0) ? 1 : 0;
        QTest::mouseClick(&pane, Qt::LeftButton, {},
                          pane.handles().labelRect(pane.view(), side).center().toPoint());
        driver.enter("12");
        const Box typed = driver.solution().floorplan()->bounds();
        QCOMPARE(typed.width(), 12);
        const auto at = [&](double y) { return pane.view().toScreen(Point{typed.low.x + 1, y}).toPoint(); };
        Driver::dragAlong(&pane, {at(typed.high.y), at(typed.high.y + 1)});
        driver.settle();
        QVERIFY(std::abs(driver.solution().floorplan()->bounds().height() - typed.height() - 1) < 0.06);
        QCOMPARE(driver.document().history().count(), 3);
    }

    void aVertexIsPickedMarkedAndMovedByKeys() {
        Driver driver;
        driver.load(threeRooms());
        driver.key(Qt::Key_N);
        driver.key(Qt::Key_Right, Qt::ControlModifier);
        driver.key(Qt::Key_Up, Qt::ControlModifier);
        driver.key(Qt::Key_2);
        driver.key(Qt::Key_Right, Qt::ShiftModifier);
        const Vertex& picked = driver.plan().vertices[findVertex(driver.plan(), "g")];
        QVERIFY(picked.mark == Corner::Straight && picked.position.x > 200);
    }

    void anEditBeyondWhatAFileHoldsIsRefused() {
        Driver driver;
        WallsPlan far = threeRooms();
        far.vertices[VertexIndex(0)].position.x = -1e16;
        driver.document().apply("Move", far);
        driver.settle();
        QVERIFY(!driver.document().modified() && driver.labels().contains("further out"));
    }
};

QTEST_MAIN(GesturesTest)
#include "gestures_test.moc"

#include "core/io/plan/plan_file.h"
#include "tests/support/plans.h"
#include "tests/ui/driver.h"

#include <QLineEdit>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

std::size_t roomCountIn(Driver& driver) {
    return driver.solution().floorplan() ? driver.solution().floorplan()->embedding().roomCount() : 0;
}

std::string nameAt(Driver& driver, Point p) {
    const ui::Sketch& sketch = driver.document().sketch();
    return sketch.infoOf(sketch.roomAt(p)).name;
}

void drawTwoRooms(Driver& driver) {
    driver.drag({{-200, -150}, {200, 150}});
    driver.click({0, -150});
    driver.click({0, 150});
}

void makeRandomGesture(Driver& driver, Random& random) {
    QWidget* canvas = random.chance(0.9) ? static_cast<QWidget*>(&driver.sketch()) : &driver.floorplan();
    const auto spot = [&] { return QPoint(60 + 70 * random.between(0, 6), 100 + 80 * random.between(0, 6)); };
    const auto press = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(driver.window().focusWidget(), key, modifiers);
    };
    canvas->setFocus();
    switch (random.below(10)) {
    case 0:
        press(random.pick(std::array{Qt::Key_V, Qt::Key_V, Qt::Key_D, Qt::Key_D, Qt::Key_D, Qt::Key_M,
                                     Qt::Key_E, Qt::Key_O, Qt::Key_P, Qt::Key_K}));
        break;
    case 1:
        press(random.pick(std::array{Qt::Key_Delete, Qt::Key_X, Qt::Key_1, Qt::Key_2, Qt::Key_Left,
                                     Qt::Key_Return, Qt::Key_Escape, Qt::Key_Backspace, Qt::Key_L, Qt::Key_A,
                                     Qt::Key_PageDown, Qt::Key_N, Qt::Key_4}));
        break;
    case 2:
        press(random.pick(std::array{Qt::Key_Z, Qt::Key_Y, Qt::Key_C, Qt::Key_V, Qt::Key_X}),
              Qt::ControlModifier);
        break;
    case 3:
        Driver::dragAlong(canvas, {spot(), spot()}, false);
        press(Qt::Key_Z, Qt::ControlModifier);
        QTest::mouseRelease(canvas, Qt::LeftButton, {}, spot());
        break;
    case 4:
        Driver::dragAlong(canvas, {spot(), spot(), spot(), spot()});
        if (driver.workspace().search.busy()) {
            driver.settle();
            if (Driver::button("Apply") != nullptr) {
                driver.push("Apply");
            }
        }
        break;
    case 5:
    case 6:
        Driver::dragAlong(canvas, {spot(), spot()});
        break;
    case 7:
        QTest::mouseDClick(canvas, Qt::LeftButton, {}, spot());
        if (auto* name = qobject_cast<QLineEdit*>(driver.window().focusWidget())) {
            QTest::keyClicks(name, "n");
            press(Qt::Key_Return);
        }
        break;
    default:
        QTest::mouseClick(canvas, Qt::LeftButton, random.chance(0.2) ? Qt::ShiftModifier : Qt::NoModifier,
                          spot());
    }
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT
private slots:
    void theOneMinuteStory() {
        Driver driver;
        drawTwoRooms(driver);
        driver.drag({{-200, 0}, {0, 0}});
        driver.click({0, 60});
        driver.click({200, 60});
        driver.drag({{-200, 150}, {0, 260}});
        QCOMPARE(roomCountIn(driver), 5U);
        driver.key(Qt::Key_L);
        QVERIFY(driver.solution().floorplan()->shape() == Shape::L);
        const std::array<Point, 5> rooms{{{-100, -70}, {-100, 70}, {100, -50}, {100, 105}, {-100, 205}}};
        for (std::size_t i = 0; i < rooms.size(); ++i) {
            driver.doubleClick(rooms[i]);
            driver.enter(QString("Room %1").arg(i));
            QCOMPARE(nameAt(driver, rooms[i]), "Room " + std::to_string(i));
        }
        Driver::onDialog([&](QWidget* dialog) {
            dialog->findChild<QLineEdit*>("path")->setText(driver.path("plan.png"));
            QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
        });
        driver.key(Qt::Key_E, Qt::ControlModifier);
        const QImage image(driver.path("plan.png"));
        QCOMPARE(image.width(), 1600);
        QCOMPARE(image.pixelColor(1400, 150), QColor(Qt::white)); // The notch of the L.
        QVERIFY(image.pixelColor(200, 150) != QColor(Qt::white));
    }

    void aChainFinishesAndStepsBack() {
        Driver driver;
        for (const Point p : {Point{0, 0}, {100, 3}, {102, 90}, {-50, 90}}) {
            driver.click(p);
        }
        driver.key(Qt::Key_Backspace);
        QVERIFY(driver.plan().edges.empty() && driver.document().shown()->base().edges.size() == 2);
        driver.key(Qt::Key_Return);
        QCOMPARE(driver.document().history().count(), 1);
        const Box first = driver.plan().boxOf(EdgeIndex(0));
        const Box second = driver.plan().boxOf(EdgeIndex(1));
        QVERIFY2(first.height() == 0 && second.width() == 0, "walls snap to the axes");
        QVERIFY2(distance({first.width(), second.height()}, {100, 90}) * driver.sketch().view().scale < 1.5,
                 "to the pixel");
        driver.click({-100, -100});
        driver.click({-100, 0});
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.plan().edges.size(), 3U);
    }

    void wallsSplitAndCrossAndAStrokeIsStraightened() {
        Driver driver;
        drawTwoRooms(driver);
        driver.click({-200, 0});
        driver.click({200, 0});
        QCOMPARE(std::ranges::count(driver.plan().degrees(), 4), 1);
        driver.drag({{-197, 152}, {-203, 260}, {3, 268}, {-2, 154}});
        QCOMPARE(roomCountIn(driver), 5U);
        QVERIFY(driver.solution().reasons.empty());
    }

    void theGridCatchesPoints() {
        Driver driver;
        driver.key(Qt::Key_G, Qt::ControlModifier);
        driver.drag({{-97, -62}, {104, 77}});
        QVERIFY(driver.plan().bounds() == (Box{{-100, -60}, {100, 80}}));
    }

    void halfFinishedWorkIsStillDrawn() {
        Driver driver;
        drawTwoRooms(driver);
        driver.drag({{0, 150}, {0, 250}});
        QCOMPARE(roomCountIn(driver), 2U);
        QVERIFY(driver.labels().contains("ends loose"));
        driver.push("Erase what is greyed");
        QVERIFY(driver.solution().reasons.empty());
    }

    void selectingMovingMergingAndDissolving() {
        Driver driver;
        drawTwoRooms(driver);
        driver.key(Qt::Key_V);
        driver.drag({{150, 200}, {250, -200}});
        QCOMPARE(driver.document().selection().size(), 2U);
        driver.drag({{200, 150}, {240, 152}});
        driver.key(Qt::Key_Left, Qt::ShiftModifier);
        QCOMPARE(driver.plan().bounds().high.x, 220);
        driver.click({-200, 150}, Qt::ShiftModifier);
        QCOMPARE(driver.document().selection().size(), 3U);

        driver.doubleClick({-100, 150});
        QCOMPARE(driver.plan().vertices.size(), 7U);
        driver.key(Qt::Key_X);
        QCOMPARE(driver.plan().vertices.size(), 6U);
        driver.doubleClick({-100, 150});
        driver.drag({{-100, 150}, {-4, 147}});
        QCOMPARE(driver.plan().vertices.size(), 6U);
        QCOMPARE(roomCountIn(driver), 2U);
    }

    void copyPasteAndDelete() {
        Driver driver;
        drawTwoRooms(driver);
        driver.doubleClick({-100, 0});
        driver.enter("Den");
        driver.key(Qt::Key_V);
        driver.click({-100, 60});
        driver.key(Qt::Key_C, Qt::ControlModifier);
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(nameAt(driver, driver.plan().bounds().high - Point{50, 50}), "Den");
        driver.key(Qt::Key_Delete);
        QCOMPARE(driver.plan().vertices.size(), 6U);
    }

    void aRoomsNameBringsItsType() {
        Driver driver;
        drawTwoRooms(driver);
        driver.doubleClick({100, 0});
        driver.enter("Bed 2");
        QCOMPARE(std::ranges::count(driver.walls().faces, "bedroom",
                                    [](const FaceSpec& spec) { return spec.room.wishes.type; }),
                 1);
        QVERIFY(!driver.walls().hasSizes());
    }

    void erasingAWallMergesItsRooms() {
        Driver driver;
        drawTwoRooms(driver);
        driver.doubleClick({100, 0});
        driver.enter("Hall");
        driver.key(Qt::Key_E);
        driver.click({0, 20});
        QCOMPARE(driver.plan().vertices.size(), 4U);
        QCOMPARE(nameAt(driver, {-100, 0}), "Hall");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.drag({{-40, 30}, {45, 10}});
        QCOMPARE(driver.plan().vertices.size(), 4U);
    }

    void undoInMidDragOnlyAbandonsTheDrag() {
        Driver driver;
        drawTwoRooms(driver);
        const Plan before = driver.document().plan();
        driver.key(Qt::Key_V);
        driver.drag({{200, 150}, {-230, 0}}, false);
        QVERIFY(driver.document().previewing() &&
                driver.solution().reasons.front().kind == ReasonKind::WallsCross);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QTest::mouseRelease(&driver.sketch(), Qt::LeftButton);
        QVERIFY(driver.document().shown()->plan() == before);
    }

    void bubblesAreAddedNamedAndLinked() {
        Driver driver;
        driver.trigger(ui::ActionId::NewBubbleDiagram);
        driver.click({-100, 0});
        driver.enter("Hall");
        driver.drag({{-100, 0}, {100, 0}});
        driver.enter("Den");
        driver.click({0, 150});
        driver.key(Qt::Key_Escape);
        driver.click({0, 150});
        driver.click({100, 0});
        QCOMPARE(driver.plan().edges.size(), 2U);
        QCOMPARE(driver.bubbles().title(VertexIndex(1)) + driver.bubbles().title(VertexIndex(2)),
                 "DenRoom 3");
        // The two links, and a door from the hall that spares the way through the den.
        QCOMPARE(driver.solution().floorplan()->sharedWalls().size(), 3U);
        driver.push("Edit as Walls");
        QVERIFY(driver.document().walls() != nullptr && roomCountIn(driver) == 3 &&
                driver.walls().faces.begin()->room.name == "Hall");
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.document().bubbles() != nullptr);
    }

    void randomGesturesCanAllBeUndoneAndRedone_data() {
        QTest::addColumn<QString>("example");
        for (const char* example : {"l", "courtyard", "house", "failing", "pinwheel", "u"}) {
            QTest::newRow(example) << example;
        }
    }
    void randomGesturesCanAllBeUndoneAndRedone() {
        QFETCH(QString, example);
        Driver driver;
        driver.openExample(example);
        if (example == "house" || example == "l") {
            driver.key(Qt::Key_T, Qt::ControlModifier);
        }
        const Plan first = driver.document().plan();
        Random random(static_cast<std::uint64_t>(example.size() * 100 + example[0].unicode()));
        for (int round = 0; round < 600; ++round) {
            makeRandomGesture(driver, random);
            if (round % 20 == 0) {
                QTRY_VERIFY_WITH_TIMEOUT(driver.workspace().solver.upToDate(), 60'000);
                QCOMPARE(driver.workspace().solver.error(), QString());
                QVERIFY(readPlan(writePlan(driver.document().plan())).base().vertices ==
                        driver.plan().vertices);
            }
        }
        driver.settle();
        QUndoStack& history = driver.document().history();
        driver.document().interrupt();
        const Plan last = driver.document().plan();
        const int steps = history.index();
        QVERIFY(steps > 40);
        history.setIndex(0);
        QVERIFY(driver.document().plan() == first);
        history.setIndex(steps);
        QVERIFY(driver.document().plan() == last);
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"

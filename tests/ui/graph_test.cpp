// A plane graph, drawn, marked, explained and exported in the real window.
#include "core/io/formats/load.h"
#include "core/io/plan/plan_file.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/ui/driver.h"
#include "ui/panels/banner.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// A graph as large as that of the paper's Figure 4, on a lattice, as paths. Each ends on what is drawn.
std::vector<std::vector<Point>> pathsOfAnL() {
    return {{{0, 0},
             {2, 0},
             {3, 0},
             {5, 0},
             {5, 1},
             {5, 3},
             {3, 3},
             {3, 5},
             {2, 5},
             {0, 5},
             {0, 3},
             {0, 1},
             {0, 0}},
            {{0, 1}, {1, 1}, {2, 1}, {2, 0}},
            {{2, 1}, {2, 2}, {1, 2}, {1, 1}},
            {{1, 2}, {1, 3}, {0, 3}},
            {{1, 3}, {3, 3}},
            {{2, 2}, {3, 2}, {3, 3}},
            {{3, 2}, {3, 1}, {3, 0}},
            {{3, 1}, {5, 1}}};
}

/// Not quite as it is drawn, so that the marks have work to do.
constexpr std::array<Point, 5> convexCornersOfAnL{{{0, 0}, {5, 0}, {5, 3}, {2, 5}, {0, 5}}};
constexpr Point straightenedCornerOfAnL{3, 5};

void verifyTheL(Driver& driver) {
    QCOMPARE(driver.plan().vertices.size(), 19U);
    QCOMPARE(driver.plan().edges.size(), 26U);
    QVERIFY(driver.solution().reasons.empty() && driver.solution().floorplan()->shape() == Shape::L);
    VERIFY_DRAWING(*driver.solution().floorplan());
    QCOMPARE(std::ranges::count(driver.plan().vertices, Corner::Convex, &Vertex::mark), 5);
}

WallsPlan graphFrom(const std::string& vertices, const std::string& edges) {
    WallsPlan plan = planFrom(vertices, edges);
    plan.settings.isPlaneGraph = true;
    return plan;
}

WallsPlan twoFaces() {
    return graphFrom("a 0 0, b 200 0, c 400 0, d 400 200, e 200 200, f 0 200", "a-b-c-d-e-f-a b-e");
}

bool noFaceBends(Driver& driver) {
    return std::ranges::none_of(driver.walls().faces,
                                [](const FaceSpec& spec) { return spec.concave || !spec.marks.empty(); });
}

QString noticeOf(Driver& driver) {
    return driver.find<ui::Banner>()->text();
}

QString sentenceOf(Driver& driver) {
    return driver.find<QLabel>("sentence")->text();
}

void clickButtonOf(Driver& driver, ui::ActionId id) {
    const QList<QToolButton*> buttons = driver.window().findChildren<QToolButton*>();
    const auto found = std::ranges::find_if(buttons, [&](const QToolButton* button) {
        return button->isVisible() && button->defaultAction() == driver.window().action(id);
    });
    QVERIFY(found != buttons.end());
    QTest::mouseClick(*found, Qt::LeftButton);
    driver.settle();
}

} // namespace

class GraphTest : public QObject {
    Q_OBJECT

private slots:
    void aGraphIsDrawnMarkedAndExportedByMouseAlone() {
        Driver driver;
        qputenv("HOME", driver.path({}).toUtf8());
        driver.window().welcome();
        clickButtonOf(driver, ui::ActionId::NewPlaneGraph);
        const auto placeOf = [](Point p) { return (p - Point{2.5, 2.5}) * 80; };
        for (const std::vector<Point>& path : pathsOfAnL()) {
            for (std::size_t i = 1; i < path.size(); ++i) {
                driver.drag({placeOf(path[i - 1]), placeOf(path[i])});
            }
        }
        clickButtonOf(driver, ui::ActionId::Mark);
        for (const Point corner : convexCornersOfAnL) {
            driver.click(placeOf(corner));
        }
        driver.click(placeOf(straightenedCornerOfAnL));
        driver.click(placeOf(straightenedCornerOfAnL));
        verifyTheL(driver);
        QVERIFY(!driver.labels().contains(QRegularExpression("(?i)\\b(door|wall|room)")));

        QString path;
        Driver::onDialog([&](QWidget* dialog) {
            path = dialog->findChild<QLineEdit*>("path")->text();
            const QList<QPushButton*> buttons = dialog->findChildren<QPushButton*>();
            QTest::mouseClick(*std::ranges::find(buttons, "Export", &QPushButton::text), Qt::LeftButton);
        });
        clickButtonOf(driver, ui::ActionId::Export);
        QVERIFY(path.startsWith(driver.path({})) && QImage(path).width() == 1600);
    }

    void aGraphIsDrawnMarkedAndExportedByKeyboardAlone() {
        Driver driver;
        driver.key(Qt::Key_N, Qt::ControlModifier);
        driver.key(Qt::Key_Left); // The pen appears.
        Point pen{2, 2};
        const auto movePen = [&](Point to) {
            while (pen != to) {
                const Heading heading = nearestHeading(to - pen);
                const Point way = unitVector(heading);
                driver.key(isHorizontal(heading) ? (way.x > 0 ? Qt::Key_Right : Qt::Key_Left)
                                                 : (way.y > 0 ? Qt::Key_Up : Qt::Key_Down));
                pen = pen + way;
            }
        };
        for (const std::vector<Point>& path : pathsOfAnL()) {
            for (const Point p : path) {
                movePen(p);
                driver.key(Qt::Key_Return);
            }
        }
        for (const Point corner : convexCornersOfAnL) {
            movePen(corner);
            driver.key(Qt::Key_1);
        }
        movePen(straightenedCornerOfAnL);
        driver.key(Qt::Key_2);
        driver.key(Qt::Key_F2);
        driver.enter("v_1 & 50%");
        verifyTheL(driver);

        Driver::onDialog([&](QWidget* dialog) {
            QTest::keyClick(dialog->focusWidget(), Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(dialog->focusWidget(), driver.path("l.tex"));
            QTest::keyClick(dialog->focusWidget(), Qt::Key_Return);
        });
        driver.key(Qt::Key_E, Qt::ControlModifier);
        const std::string tex = readBytes(driver.path("l.tex").toStdString());
        VERIFY_SAYS(tex, "\\begin{tikzpicture}");
        VERIFY_SAYS(tex, R"({v\_1 \& 50\%})");
    }

    void clicksPlaceAndSubdivideAndACrossingStaysUntilItIsFixed() {
        Driver driver;
        driver.load(twoFaces());
        driver.trigger(ui::ActionId::Draw);
        const auto sizes = [&] {
            return std::pair(driver.plan().vertices.size(), driver.plan().edges.size());
        };
        driver.click({100, -70});
        QCOMPARE(sizes(), std::pair(7UL, 7UL));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        driver.click({0, 100});
        driver.click({400, 100});
        QCOMPARE(sizes(), std::pair(8UL, 9UL));
        driver.drag({{0, 100}, {400, 100}});
        QCOMPARE(sizes(), std::pair(8UL, 10UL));
        QVERIFY(driver.solution().reasons.at(0).kind == ReasonKind::WallsCross);
        driver.push("Add a vertex");
        QVERIFY(sizes() == std::pair(9UL, 12UL) && driver.solution().reasons.empty());
    }

    void aPathGoesOnThroughLoneVerticesUntilItCloses() {
        Driver driver;
        driver.key(Qt::Key_N, Qt::ControlModifier);
        const std::array<Point, 4> corners{{{-100, -100}, {100, -100}, {100, 100}, {-100, 100}}};
        for (std::size_t i = 0; i < 9; ++i) {
            driver.click(corners[i % 4]);
        }
        QVERIFY(driver.plan().edges.size() == 4 && driver.solution().reasons.empty() &&
                !driver.document().gestureActive());
    }

    void aLoopAddsNoVertexThatStaysStraight() {
        Driver driver;
        driver.load(graphFrom(
            "a 0 0, b 200 -3, c 405 4, d 402 205, e 400 400, f 200 404, g 0 405, h -3 210, m 200 205",
            "a-b-c-d-e-f-g-h-a b-m-f h-m-d"));
        driver.trigger(ui::ActionId::Loop);
        driver.drag({{0, 0}, {400, 0}, {400, 210}, {180, 210}, {180, 400}, {0, 400}, {0, 5}});
        driver.push("Apply");
        QVERIFY(driver.solution().floorplan()->shape() == Shape::L && driver.plan().vertices.size() == 10);
    }

    void theKeysReturnToTheGraphWhenAPanelOrAFixGoes() {
        Driver driver;
        driver.openExample("failing");
        driver.key(Qt::Key_F8);
        driver.find<QComboBox>("topic")->setFocus();
        driver.key(Qt::Key_F8);
        QVERIFY(driver.sketch().hasFocus());
        driver.push("Add 2 outline corners");
        QVERIFY(driver.sketch().hasFocus());
    }

    void aBubbleDiagramCanBeOpenedAtTheLastStepOfAProof() {
        Driver driver;
        for (const Topic topic : {Topic::Matching, Topic::Duality}) {
            driver.openExample("graph");
            driver.workspace().teacher.open(topic);
            driver.workspace().teacher.goTo(1000);
            driver.openExample("house");
            QVERIFY(driver.workspace().teacher.topic() == Topic::Duality && !sentenceOf(driver).isEmpty());
        }
    }

    void aFixAddsOnlyTheVertexThatIsNeeded() {
        Driver driver;
        driver.load(
            graphFrom("a 0 0, b 160 -10, c 320 5, d 330 170 concave, e 322 252 convex, f 315 335, g 130 345, "
                      "h -10 330, i -5 170, m 80 170, n 150 170",
                      "a-b-c-d-e-f-g-h-i-a i-m-n-d b-n m-g a-m"));
        driver.push("Add 1 outer vertex");
        QVERIFY(driver.solution().reasons.empty() && driver.plan().vertices.size() == 12);
    }

    void escapeKeepsAChainInEveryKindOfSketchAndUndoTakesItBack() {
        Driver driver;
        for (const Point corner : {Point{-100, -100}, {100, -100}, {100, 100}}) {
            driver.click(corner);
        }
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.plan().edges.size(), 2U);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.plan().vertices.empty());

        driver.load(twoFaces());
        driver.trigger(ui::ActionId::Draw);
        driver.click({0, 0});
        driver.click({0, -70});
        driver.click({200, -70});
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.plan().edges.size(), 9U);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.plan().edges.size(), 8U);
    }

    void aVertexIsNamedOnceAndItsTwinLightsUp() {
        Driver driver;
        driver.load(twoFaces());
        driver.trigger(ui::ActionId::Draw);
        driver.doubleClick({200, 200});
        driver.enter("top");
        QVERIFY(findVertex(driver.plan(), "top").valid());
        driver.doubleClick({0, 0});
        driver.enter("top");
        QVERIFY(findVertex(driver.plan(), "a").valid() && noticeOf(driver).contains("already"));

        const Floorplan& drawing = *driver.solution().floorplan();
        const VertexIndex top = findVertex(driver.plan(), "top");
        const VertexIndex b = findVertex(driver.plan(), "b");
        const Point middle = lerp(drawing.positions[top], drawing.positions[b], 0.5);
        const std::vector<std::tuple<Point, Point, ui::Element>> twins{
            {{200, 200}, drawing.positions[top], top},
            {{200, 100}, middle, findEdge(driver.plan(), b, top)},
            {{100, 100}, middle - Point{100, 0}, driver.document().sketch().roomAt({100, 100})}};
        for (const auto& [sketched, drawn, element] : twins) {
            driver.document().setHover({});
            const QImage unlit = driver.floorplan().grab().toImage();
            driver.hover(sketched);
            QVERIFY(driver.floorplan().grab().toImage() != unlit);
            driver.document().setHover({});
            Driver::moveTo(&driver.floorplan(), driver.floorplan().view().toScreen(drawn).toPoint());
            QVERIFY(driver.document().hover() == element);
        }
    }

    void noGestureBendsAFaceUnaskedAndAKeyThatCannotApplySaysWhy() {
        Driver driver;
        driver.load(twoFaces());
        driver.trigger(ui::ActionId::Mark);
        const double pixel = 1 / driver.sketch().view().scale;
        driver.click(Point{13, 13} * pixel);
        QVERIFY(noFaceBends(driver) && driver.plan().vertices[VertexIndex(0)].mark == Corner::Convex);
        driver.hover({200, 0});
        driver.key(Qt::Key_1);
        QVERIFY(noticeOf(driver).contains("has degree 3, so it cannot be convex"));

        driver.trigger(ui::ActionId::Loop);
        driver.drag(
            {{0, 0}, {400, 0}, {400, 200}, {270, 200}, {270, 90}, {130, 90}, {130, 200}, {0, 200}, {0, 5}});
        // Two rectangles make no U, though a bent face would.
        QVERIFY(noFaceBends(driver) && Driver::button("Apply") == nullptr && !driver.solution().floorplan());
    }

    void aGraphGoesOnToBeABuildingAndIsSavedAsWhatItIs() {
        Driver driver;
        driver.load(twoFaces());
        const auto isSavedAsGraph = [&] {
            return readPlan(writePlan(driver.document().plan())).base().isPlaneGraph();
        };
        QVERIFY(isSavedAsGraph());
        driver.trigger(ui::ActionId::EditAsBuilding);
        QVERIFY(!isSavedAsGraph() && driver.labels().contains("Floorplan") &&
                driver.plan().hasGraphOf(twoFaces()));
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(isSavedAsGraph() && !driver.labels().contains("Floorplan"));
    }

    void theProofIsSteppedScrubbedAndPlayedAndFollowsAnEdit() {
        Driver driver;
        driver.openExample("graph");
        driver.key(Qt::Key_F8);
        QVERIFY(driver.find<QLabel>("theorem")->text().startsWith("Theorem 3"));
        const QString first = sentenceOf(driver);
        driver.key(Qt::Key_Period);
        QVERIFY(sentenceOf(driver) != first);
        driver.key(Qt::Key_Comma);
        QCOMPARE(sentenceOf(driver), first);
        driver.key(Qt::Key_F9);
        QTRY_VERIFY(driver.workspace().teacher.step() >= 2);
        QTest::keyClick(driver.find<QSlider>("scrubber"), Qt::Key_End);
        QVERIFY(!driver.workspace().teacher.playing() &&
                sentenceOf(driver).contains("inner rectangular drawing"));

        driver.trigger(ui::ActionId::Rectangle);
        QVERIFY(driver.find<QLabel>("theorem")->text().startsWith("Theorem 2"));
        QVERIFY(sentenceOf(driver).contains("Hall's condition"));
        QVERIFY(driver.labels().contains("where four edges meet, at g"));
    }

    void theSliderMorphsTheSketchIntoItsDrawingUnlessAnimationIsOff() {
        Driver driver;
        driver.openExample("graph");
        auto* slider = driver.find<QSlider>("morph");
        QVERIFY(!slider->isVisible());
        driver.trigger(ui::ActionId::AnimateChanges);
        const QImage drawing = driver.floorplan().grab().toImage();
        QTest::keyClick(slider, Qt::Key_Home);
        QVERIFY(slider->isVisible() && driver.floorplan().grab().toImage() != drawing);
        QTest::keyClick(slider, Qt::Key_End);
        QCOMPARE(driver.floorplan().grab().toImage(), drawing);
    }

    void aSmallWindowCutsNoFixShort() {
        Driver driver;
        driver.window().resize(800, 500);
        driver.openExample("failing");
        QCOMPARE(driver.window().size(), QSize(800, 500));
        int fixes = 0;
        for (const QPushButton* button : driver.window().findChildren<QPushButton*>()) {
            if (button->isVisible()) {
                ++fixes;
                QVERIFY2(button->fontMetrics().size(Qt::TextShowMnemonic, button->text()).width() <
                                 button->width() &&
                             !button->text().contains(u'\u2026'),
                         qPrintable(button->text()));
            }
        }
        QVERIFY(fixes > 0);
    }
};

QTEST_MAIN(GraphTest)
#include "graph_test.moc"

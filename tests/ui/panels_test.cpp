// Cards, fields and tables: nothing is lost, hidden or out of reach.
#include "core/drawing/layout/annotations.h"
#include "core/io/plan/plan_file.h"
#include "tests/ui/driver.h"
#include "ui/panels/problems_panel.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>
#include <QToolBar>
#include <QToolButton>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

void pasteText(Driver& driver, const QString& text) {
    QGuiApplication::clipboard()->setText(text);
    driver.key(Qt::Key_V, Qt::ControlModifier);
}

std::vector<Opening> doorsShown(Driver& driver) {
    std::vector<Opening> doors = driver.building().openings();
    std::erase_if(doors, [](const Opening& opening) { return opening.kind != OpeningKind::Door; });
    return doors;
}

} // namespace

class PanelsTest : public QObject {
    Q_OBJECT

private slots:
    void editAsWallsKeepsTheDoors() {
        Driver driver;
        driver.openExample("house");
        const std::size_t doors = doorsShown(driver).size();
        QCOMPARE_GT(doors, 5U);
        driver.push("Edit as Walls");
        driver.load(readPlan(writePlan(driver.document().plan())));
        QCOMPARE(doorsShown(driver).size(), doors);
        driver.trigger(ui::ActionId::RemoveDoors);
        QVERIFY(doorsShown(driver).empty());
    }

    void aDraggedWallSaysWhichTargetsItChanged() {
        Driver driver;
        pasteText(driver, "Room,Area,Adjacent to\nHall,10,Den\nDen,20,");
        const auto floorplan = driver.solution().floorplan();
        const WallSide wall = floorplan->sharedWalls().at(0);
        const QPoint middle =
            driver.floorplan()
                .view()
                .toScreen(lerp(floorplan->positions[wall.from], floorplan->positions[wall.to], 0.5))
                .toPoint();
        Driver::dragAlong(&driver.floorplan(), {middle, middle + QPoint(30, 30)});
        driver.settle();
        QVERIFY(driver.labels().contains("changed the target area of") &&
                driver.labels().contains("from 20"));
    }

    void aWallThatCannotMoveSaysSo() {
        Driver driver;
        pasteText(driver, "Room,Area,Min width,Max width,Min height,Max height,Adjacent "
                          "to\nHall,9,3,3,3,3,Den\nDen,9,3,3,3,3,");
        const QPoint middle =
            driver.floorplan().view().toScreen(driver.solution().floorplan()->bounds().centre()).toPoint();
        Driver::dragAlong(&driver.floorplan(), {middle, middle + QPoint(30, 30)});
        driver.settle();
        QVERIFY(driver.labels().contains("held where it is") && driver.document().history().count() == 1);
    }

    void pastedSizeColumnsAreReadAndOthersNamed() {
        Driver driver;
        pasteText(
            driver,
            "Room\tArea\tMin width (cm)\tFinish\tAdjacent to\nHall\t10\t250\toak\tDen\nDen\t20\t\ttile\t");
        QVERIFY(driver.bubbles().rooms[VertexIndex(0)].sizes.minWidth == 2.5);
        QVERIFY(driver.labels().contains("Finish"));
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.find<QTableView>()->setFocus();
        pasteText(driver, "Room\tMin width\nDen\t3\n");
        QVERIFY(driver.bubbles().rooms[VertexIndex(1)].sizes.minWidth == 3);
    }

    void aListPastedOnTheStartViewStartsAPlan() {
        Driver driver;
        driver.window().welcome();
        pasteText(driver, "Hello,\n- Kitchen, about 12 sq m\n- 2 bedrooms, 10 m2 each");
        QCOMPARE(driver.bubbles().rooms.size(), 3U);
        QVERIFY(driver.bubbles().rooms[VertexIndex(0)].sizes.area == 12 && driver.bubbles().looseOrder);
    }

    void enterMovesDownTheTable() {
        Driver driver;
        driver.openExample("house");
        driver.key(Qt::Key_T, Qt::ControlModifier);
        auto* table = driver.find<QTableView>();
        table->setFocus();
        table->setCurrentIndex(table->model()->index(0, 1));
        for (const Qt::Key digit : {Qt::Key_7, Qt::Key_8}) {
            driver.key(digit);
            driver.key(Qt::Key_Return);
        }
        QVERIFY(table->currentIndex() == table->model()->index(2, 1));
        QVERIFY(driver.bubbles().targetArea(VertexIndex(0)) == 7 &&
                driver.bubbles().targetArea(VertexIndex(1)) == 8);
    }

    void aMixedSelectionSaysSoAndNotesLeaveTheFieldsInPlace() {
        Driver driver;
        driver.openExample("house");
        driver.document().select({VertexIndex(0), VertexIndex(1)});
        driver.settle();
        auto* area = driver.find<QLineEdit>("Area");
        QVERIFY(area->text().isEmpty() && area->placeholderText() == "mixed");
        const QPoint place = area->mapToGlobal(QPoint());
        area->setFocus();
        driver.enter("0,05");
        QVERIFY(area->text().startsWith("0.05"));
        QVERIFY(driver.find<ui::ProblemCard>() != nullptr && area->mapToGlobal(QPoint()) == place);
        QEnterEvent enter({5, 5}, {5, 5}, {5, 5});
        QApplication::sendEvent(driver.find<ui::ProblemCard>(), &enter);
        QVERIFY(!driver.document().lit().empty());
    }

    void aSmallScreenHoldsEverything() {
        Driver driver;
        driver.window().resize(1008, 650);
        driver.key(Qt::Key_T, Qt::ControlModifier);
        for (const char* example : {"failing", "house", "flat"}) {
            driver.openExample(example);
            QCOMPARE(driver.window().size(), QSize(1008, 650));
            const QHeaderView* headings = driver.find<QTableView>()->horizontalHeader();
            for (int column = 0; column < headings->count(); ++column) {
                QCOMPARE_GE(headings->sectionSize(column), headings->sectionSizeHint(column));
            }
            for (const QToolButton* button : driver.window().findChildren<QToolButton*>()) {
                const bool inToolBar = qobject_cast<QToolBar*>(button->parentWidget()) != nullptr &&
                                       button->defaultAction() != nullptr;
                QVERIFY2(!inToolBar || button->isVisible() == button->defaultAction()->isVisible(),
                         qPrintable(button->text()));
                QVERIFY2(!button->isVisible() || button->width() >= button->sizeHint().width(),
                         qPrintable(button->text()));
            }
        }
    }
};

QTEST_MAIN(PanelsTest)
#include "panels_test.moc"

// Storeys in the window.
#include "core/drawing/layout/tiling.h"
#include "core/io/formats/load.h"
#include "tests/support/checks.h"
#include "tests/support/walk_check.h"
#include "tests/ui/driver.h"
#include "ui/canvas/storeys_canvas.h"
#include "ui/document/storey_commands.h"
#include "ui/panels/storey_strip.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QGuiApplication>
#include <QLineEdit>
#include <QProcess>
#include <QTabBar>

using namespace rectiplan;
using namespace rectiplan::testing;
using ui::ActionId;

namespace {

QTabBar& storeyTabs(Driver& driver) {
    return *driver.find<ui::StoreyStrip>()->findChild<QTabBar*>();
}

void clickStorey(Driver& driver, int storey) {
    QTabBar& tabs = storeyTabs(driver);
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(storey).center());
    driver.settle();
}

} // namespace

class StoreysWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aPastedListBecomesASheetOfTwoPages() {
        Driver driver;
        QGuiApplication::clipboard()->setText(
            "Ground floor\nLiving room 28\nKitchen 13\nWC 2.5\nStore 4\n\n"
            "First floor\nMain bedroom 16\nBedroom 2 12\nBedroom 3 11\nBathroom 6\n");
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(storeyTabs(driver).count(), 2);
        for (const int storey : {1, 0}) {
            clickStorey(driver, storey);
            VERIFY_NO_FAULT(faultOfWalk(driver.bubbles(), driver.building()));
            QCOMPARE(driver.building().stairs().size(), 1U);
        }

        const QString path = driver.path("house.pdf");
        Driver::onDialog([&](QWidget* dialog) {
            auto* format = dialog->findChild<QComboBox*>("Format");
            format->setCurrentIndex(format->findText("PDF", Qt::MatchContains));
            auto* paper = dialog->findChild<QComboBox*>("Sheet");
            paper->setCurrentIndex(paper->findText("A4", Qt::MatchContains));
            dialog->findChild<QLineEdit*>("path")->setText(path);
            qobject_cast<QDialog*>(dialog)->accept();
        });
        driver.trigger(ActionId::Export);
        QTRY_VERIFY(QFileInfo(path).size() > 0);
        QProcess reader;
        reader.start("pdftotext", {path, "-"});
        QVERIFY(reader.waitForFinished());
        const QByteArrayList pages = reader.readAll().trimmed().split('\f');
        QCOMPARE(pages.size(), 2);
        QVERIFY(pages[0].contains("Ground floor") && pages[0].contains("Kitchen") &&
                !pages[0].contains("Bathroom"));
        QVERIFY(pages[1].contains("First floor") && pages[1].contains("Bathroom"));
    }

    void storeysAreEditedUnderOneUndoStack() {
        Driver driver;
        driver.openExample("storeys");
        const Stack opened = driver.document().stack();
        clickStorey(driver, 1);
        driver.trigger(ActionId::CopyStorey);
        QVERIFY(storeyTabs(driver).count() == 3 && storeyTabs(driver).currentIndex() == 2);
        driver.trigger(ActionId::RenameStorey);
        driver.enter("Attic & loft");
        QCOMPARE(driver.document().stack().titleOf(2), "Attic & loft");
        driver.trigger(ActionId::LowerStorey);
        QCOMPARE(driver.document().stack().titleOf(1), "Attic & loft");
        driver.trigger(ActionId::RemoveStorey);
        QCOMPARE(storeyTabs(driver).count(), 2);
        clickStorey(driver, 0);
        for (int step = 0; step < 4; ++step) {
            driver.trigger(ActionId::Undo);
        }
        QVERIFY(driver.document().stack() == opened && !driver.document().modified());

        driver.trigger(ActionId::SideBySide);
        QVERIFY(driver.find<ui::StoreysCanvas>()->isVisible());
        driver.trigger(ActionId::ShareAmongOne);
        QVERIFY(!driver.find<ui::StoreyStrip>()->isVisible() && driver.floorplan().isVisible());
        QCOMPARE(driver.bubbles().rooms.size(), 9U);
    }

    void anAlternativeCanBeChosenOnEachStorey() {
        Driver driver;
        driver.openExample("storeys");
        for (const int storey : {1, 0}) {
            clickStorey(driver, storey);
            const std::vector<Polygon> before = tilesOf(driver.building().floorplan());
            driver.trigger(ActionId::NextAlternative);
            QVERIFY(tilesOf(driver.building().floorplan()) != before);
            QCOMPARE(driver.building().stairs().size(), 1U);
        }
    }

    void storeysBecomeSketchesThatStillAgree() {
        Driver driver;
        driver.openExample("storeys");
        for (const int storey : {1, 0}) {
            clickStorey(driver, storey);
            driver.trigger(ActionId::EditAsWalls);
            QVERIFY(driver.document().walls() != nullptr);
            for (const int other : {0, 1}) {
                clickStorey(driver, other);
                const std::vector<Unmet>& unmet = driver.building().floorplan().unmet;
                VERIFY_NO_FAULT(unmet.empty() ? std::string() : unmet.front().message);
                QCOMPARE(driver.building().stairs().size(), 1U);
                QVERIFY(driver.building().unreachable().empty());
            }
        }
    }

    void aRoomIsSentUpstairs() {
        Driver driver;
        driver.openExample("storeys");
        driver.click(driver.vertex("utility"));
        QVERIFY(ui::canSendSelection(driver.document(), 1) && !ui::canSendSelection(driver.document(), 0));
        ui::sendSelection(driver.document(), 1);
        driver.settle();
        clickStorey(driver, 1);
        QVERIFY(faceKeyed(*driver.building().floorplan().graph, "utility").valid());
        QCOMPARE(driver.document().stack()[0].base().vertices.size(), 4U);
    }

    void pointsSnapToTheSketchBelow() {
        Driver driver;
        driver.load(loadFile(TEST_DATA "version2/sketches.rectiplan").plan);
        QVERIFY(!driver.find<ui::StoreyStrip>()->isVisible());
        const Point below = driver.vertex("v8");
        driver.trigger(ActionId::AddStorey);
        driver.trigger(ActionId::Draw);
        const Point pixel =
            driver.sketch().view().toPlan(QPointF(3, 2)) - driver.sketch().view().toPlan(QPointF());
        driver.click(below + pixel);
        driver.click(below + Point{2, 0} + pixel);
        driver.key(Qt::Key_Escape);
        QCOMPARE(driver.plan().vertices.size(), 2U);
        QCOMPARE(driver.plan().position(VertexIndex(0)), below);
    }
};

QTEST_MAIN(StoreysWindowTest)
#include "storeys_window_test.moc"

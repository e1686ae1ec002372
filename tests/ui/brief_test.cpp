// A brief in the window: its wishes, its footprint, and the search as it goes on.
#include "core/drawing/layout/tiling.h"
#include "core/io/formats/load.h"
#include "tests/support/brief_check.h"
#include "tests/support/briefs.h"
#include "tests/ui/driver.h"
#include "ui/dialogs/gallery.h"
#include "ui/document/brief_edits.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTableView>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

std::vector<Polygon> roomsShown(Driver& driver) {
    return tilesOf(*driver.solution().floorplan());
}

void pick(Driver& driver, const QString& field, const QString& text) {
    auto* combo = driver.find<QComboBox>(field);
    combo->setCurrentText(text);
    emit combo->activated(combo->currentIndex());
    driver.settle();
}

void tick(Driver& driver, const QString& name) {
    driver.find<QCheckBox>(name)->click();
    driver.settle();
}

} // namespace

class BriefTest : public QObject {
    Q_OBJECT

private slots:
    void aNewDiagramIsLooseAndNamesBringTypes() {
        Driver driver;
        driver.trigger(ui::ActionId::NewBubbleDiagram);
        for (const auto& [x, name] : {std::pair(-100.0, "Bed 2"), std::pair(100.0, "WC")}) {
            driver.click({x, 0});
            driver.enter(name);
        }
        QVERIFY(driver.bubbles().looseOrder && driver.bubbles().rooms[VertexIndex(1)].wishes.type == "wc");
        QCOMPARE_GT(signedArea(roomsShown(driver)[0]), 4 * signedArea(roomsShown(driver)[1]));
        // A type that the user chose outlasts a new name.
        driver.document().select({VertexIndex(0)});
        pick(driver, "Type", "living");
        driver.typeInto("Name", "Kitchen");
        QVERIFY(driver.bubbles().rooms.begin()->wishes.type == "living" &&
                driver.find<QCheckBox>("May bend")->isChecked());
    }

    void pairsAreTiedWeighedAndErased() {
        Driver driver;
        driver.openExample("house");
        driver.trigger(ui::ActionId::Draw);
        driver.click(driver.vertex("wc"), Qt::ControlModifier);
        driver.click(driver.vertex("kitchen"), Qt::ControlModifier);
        QVERIFY(driver.bubbles().pairWishes.size() == 1 &&
                driver.bubbles().pairWishes.begin()->tie == Tie::Apart);
        QVERIFY(missesIn(driver.bubbles(), *driver.solution().floorplan(), 0.03).empty());
        driver.trigger(ui::ActionId::Select);
        driver.click(lerp(driver.vertex("wc"), driver.vertex("kitchen"), 0.5));
        pick(driver, "The two", "must touch");
        driver.typeInto("Weight", "3");
        QVERIFY(driver.bubbles().pairWishes.empty() && driver.bubbles().weights.begin()->second == 3);
        driver.trigger(ui::ActionId::KeepNear);
        QCOMPARE(driver.bubbles().pairWishes.size(), 1U);
        driver.trigger(ui::ActionId::Delete);
        QVERIFY(driver.bubbles().pairWishes.empty() && driver.bubbles().weights.empty());
    }

    void theInspectorAndTheNoteAgreeOnTheLeastSideOfWalls() {
        Driver driver;
        driver.openExample("flat");
        QVERIFY(!driver.labels().contains("m across"));
        WallsPlan plan = driver.walls();
        FaceSpec& bed = *std::ranges::find(plan.faces, "bed", &FaceSpec::id);
        bed.room.sizes.maxWidth = 2;
        driver.load(plan);
        QVERIFY(driver.labels().contains("\"Bedroom\" is only 2 m across, not 2.3."));
        driver.document().select({facesById(driver.document().walls()->graph()).at("bed")});
        driver.settle();
        QCOMPARE(driver.find<QLineEdit>("Least side")->placeholderText(), "2.3 m, by its type");
    }

    void aMissedWishIsListedAndUndoBringsThePlanBack() {
        Driver driver;
        driver.openExample("house");
        const std::vector<Polygon> before = roomsShown(driver);
        driver.document().select({findVertex(driver.plan(), "wc")});
        driver.typeInto("Least side", "4");
        QVERIFY(driver.labels().contains("m across, not 4.") && driver.labels().contains("Misses 1 wish"));
        driver.trigger(ui::ActionId::Undo);
        QVERIFY(roomsShown(driver) == before);
        driver.typeInto("Name", "Toilet");
        QVERIFY(roomsShown(driver) == before);
    }

    void theGalleryKeepsALockedRoom() {
        Driver driver;
        driver.openExample("plot");
        const VertexIndex bath = findVertex(driver.plan(), "bath");
        const std::vector<Polygon> before = roomsShown(driver);
        driver.document().select({bath});
        tick(driver, "Locked");
        driver.trigger(ui::ActionId::Gallery);
        auto* list = driver.find<ui::Gallery>()->findChild<QListWidget*>();
        QTRY_VERIFY(list->count() > 1);
        QVERIFY(list->item(0)->text().contains("Meets every wish"));
        emit list->itemClicked(list->item(1));
        driver.settle();
        QVERIFY(driver.labels().contains("2 of ") && roomsShown(driver) != before &&
                roomsShown(driver)[bath.value()] == before[bath.value()]);
        QVERIFY(ui::isLocked(driver.bubbles(), bath));
    }

    void aLoopBecomesAFootprintWithABlindSide() {
        Driver driver;
        driver.openExample("house");
        driver.trigger(ui::ActionId::Loop);
        driver.drag({{-150, -150}, {150, -150}, {150, 0}, {0, 0}, {0, 150}, {-150, 150}, {-150, -140}});
        QVERIFY(driver.solution().floorplan()->shape() == Shape::L);
        driver.trigger(ui::ActionId::FixFootprint);
        const QPoint label =
            driver.floorplan().handles().labelRect(driver.floorplan().view(), 0).center().toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, label, driver.floorplan().mapToGlobal(label));
        QApplication::sendEvent(&driver.floorplan(), &event);
        auto* menu = driver.floorplan().findChild<QMenu*>();
        menu->actions().front()->trigger();
        menu->close();
        driver.settle();
        QCOMPARE(driver.plan().settings.site.footprint->blind, std::vector{0});
        QCOMPARE(QString::fromStdString(objectionTo(driver.bubbles(), *driver.solution().floorplan())),
                 QString());
        // What was reached by edits is saved, though it was never chosen.
        const QString path = driver.path("house.rectiplan");
        QVERIFY(driver.window().files().saveTo(path));
        QVERIFY(tilesOf(*solve(loadFile(path.toStdString()).plan).floorplan()) == roomsShown(driver));
    }

    void undoWorksFromAFieldThatIsDone() {
        Driver driver;
        driver.openExample("house");
        const VertexIndex bath = findVertex(driver.plan(), "bath");
        const RoomInfo before = driver.bubbles().rooms[bath];
        driver.document().select({bath});
        driver.typeInto("Area", "9");
        QVERIFY(driver.bubbles().rooms[bath] != before);
        driver.key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(driver.bubbles().rooms[bath] == before);
    }

    void theTableTakesWishes() {
        Driver driver;
        driver.openExample("house");
        driver.key(Qt::Key_T, Qt::ControlModifier);
        driver.find<QTableView>()->setFocus();
        QGuiApplication::clipboard()->setText("Room\tSide\tDaylight\nBath\tNorth\tyes\n");
        driver.key(Qt::Key_V, Qt::ControlModifier);
        const RoomWishes bath = driver.bubbles().rooms[findVertex(driver.plan(), "bath")].wishes;
        QVERIFY(bath.side == Heading::North && bath.daylight == true);
        QGuiApplication::clipboard()->setText("Room\tSide\nBath\tup\n");
        driver.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(
            driver.labels().contains("Bath: Compass side must be north, east, south or west, not \"up\"."));
    }

    void aSearchShowsItsProgressAndCanBeStopped() {
        Driver driver;
        Random random(171);
        driver.document().reset(plantedFlat(30, Plot::Free, random));
        const ui::LiveSolver& solver = driver.workspace().solver;
        QTRY_VERIFY_WITH_TIMEOUT(solver.solution().floorplan() && Driver::button("Stop") != nullptr, 60'000);
        QVERIFY(driver.labels().contains("Improving the plan"));
        driver.push("Stop");
        QVERIFY(solver.error().isEmpty() && solver.solution().floorplan() &&
                driver.labels().contains("1 of 1"));
    }
};

QTEST_MAIN(BriefTest)
#include "brief_test.moc"

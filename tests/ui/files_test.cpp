#include "core/drawing/layout/tiling.h"
#include "core/io/plan/plan_file.h"
#include "tests/support/briefs.h"
#include "tests/support/cad_drawings.h"
#include "tests/ui/driver.h"
#include "ui/dialogs/drawing_view.h"
#include "ui/document/edits.h"
#include "ui/export/files.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QSpinBox>

#include <sys/resource.h>

#include <QLabel>
#include <csignal>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

void answerWith(const QString& button) {
    Driver::onDialog(
        [button](QWidget* /*dialog*/) { QTest::mouseClick(Driver::button(button), Qt::LeftButton); });
}

/// The text of the message box that is open, which this closes.
QString dismissedComplaint(Driver& driver) {
    auto* box = driver.find<QMessageBox>();
    const QString text = box != nullptr ? box->text() : QString();
    delete box;
    return text;
}

void drawARoom(Driver& driver) {
    driver.drag({{-100, -100}, {100, 100}});
}

void pickRole(QWidget* dialog, int column, const QString& role) {
    auto* choice = dialog->findChild<QComboBox*>(QString("Column %1").arg(column));
    choice->setCurrentText(role);
    emit choice->activated(choice->currentIndex());
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT
private slots:
    void theStartViewOpensEachExample() {
        Driver driver;
        driver.window().welcome();
        driver.settle();
        QVERIFY(driver.solution().floorplan());
        auto* list = driver.find<ui::StartView>()->findChild<QListWidget*>();
        for (int row = 0; row < list->count(); ++row) {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                              list->visualItemRect(list->item(row)).center());
            driver.settle();
            const ui::Example& example = ui::examples[static_cast<std::size_t>(row)];
            QCOMPARE(driver.window().files().title(), example.title);
            QCOMPARE(driver.solution().reasons.empty(), qstrcmp(example.file, "failing") != 0);
            QVERIFY(!shapeNamed(example.file) ||
                    driver.solution().floorplan()->shape() == shapeNamed(example.file));
        }
    }

    void savingOpeningAndRecentFiles() {
        Driver driver;
        drawARoom(driver);
        QVERIFY(driver.window().isWindowModified());
        const Plan drawn = driver.document().plan();
        QVERIFY(driver.window().files().saveTo(driver.path("\u00E9tage 1 & 2.rectiplan")));
        QVERIFY(!driver.window().isWindowModified());
        driver.key(Qt::Key_N, Qt::ControlModifier);
        QMenu* recent = driver.window().action(ui::ActionId::OpenRecent)->menu();
        emit recent->aboutToShow();
        QCOMPARE(recent->actions().front()->text(), "\u00E9tage 1 && 2.rectiplan");
        recent->actions().front()->trigger();
        driver.settle();
        QVERIFY(driver.document().plan() == drawn);
    }

    void workIsNotLostWithoutAsking() {
        Driver driver;
        drawARoom(driver);
        answerWith("Cancel");
        QVERIFY(!driver.window().close());
        answerWith("Cancel");
        driver.trigger(ui::ActionId::NewSketch);
        QCOMPARE(driver.plan().vertices.size(), 4U);
        answerWith("Discard");
        driver.trigger(ui::ActionId::NewSketch);
        QVERIFY(driver.plan().vertices.empty());
    }

    void aFailedOpenOrSaveChangesNothing() {
        Driver driver;
        drawARoom(driver);
        const QString file = driver.path("plan.rectiplan");
        QVERIFY(driver.window().files().saveTo(file));
        const std::string saved = readBytes(file.toStdString());
        ui::writeAtomically(driver.path("broken.rectiplan"), "{\n\"format\": ");
        driver.window().files().open(driver.path("broken.rectiplan"));
        driver.settle();
        QVERIFY(dismissedComplaint(driver).contains("broken.rectiplan. Line 2"));
        QCOMPARE(driver.window().files().title(), "plan");

        // A limit on the size of files stands in for a full disk.
        driver.drag({{100, -100}, {200, 100}});
        std::signal(SIGXFSZ, SIG_IGN);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tiny{100, usual.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tiny);
        const bool written = driver.window().files().save();
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY(!written && driver.document().modified() &&
                dismissedComplaint(driver).contains("Nothing is lost"));
        QCOMPARE(readBytes(file.toStdString()), saved);
    }

    void aChangeFromOutsideIsNoticedAndNotOverwritten() {
        Driver driver;
        drawARoom(driver);
        const QString file = driver.path("plan.rectiplan");
        QVERIFY(driver.window().files().saveTo(file));
        const std::string theirs = writePlan(ui::examplePlan({"flat", ""}));
        ui::writeAtomically(file, theirs);
        QTRY_VERIFY(driver.labels().contains("Another program has changed"));
        answerWith("Cancel");
        QVERIFY(!driver.window().files().save());
        QCOMPARE(readBytes(file.toStdString()), theirs);
        driver.push("Reload");
        QCOMPARE(driver.walls().faces.size(), 7U);

        ui::Workspace other;
        ui::MainWindow second(other);
        second.files().open(file);
        QTRY_VERIFY(second.findChild<ui::Banner*>()->text().contains("another window"));
    }

    void untitledWorkIsOfferedAfterACrash() {
        Driver driver;
        drawARoom(driver);
        const Plan drawn = driver.document().plan();
        const QDir folder(ui::Autosave::folder());
        QTRY_COMPARE(folder.entryList({"*.rectiplan"}).size(), 1);
        QVERIFY2(!ui::Autosave::findOrphan(), "the copy of a running window is not on offer");
        // What a crash leaves: a copy whose lock nobody holds.
        QVERIFY(QFile::copy(folder.entryInfoList({"*.rectiplan"}).front().filePath(),
                            folder.filePath("left.rectiplan")));
        answerWith("Discard");
        driver.trigger(ui::ActionId::NewSketch);
        driver.window().files().offerRecovery();
        driver.push("Restore");
        QVERIFY(driver.document().plan() == drawn && driver.document().modified() &&
                !ui::Autosave::findOrphan());
    }

    void theAutosaveOfABriefHoldsTheFloorplanOnShow() {
        Driver driver;
        Random random(31);
        RoomsPlan brief = plantedFlat(9, Plot::Free, random);
        driver.load(brief);
        driver.settle();
        // After an edit the search starts from the plan on show, so a new search would not find the result.
        ui::editSettings(driver.document(), "Wider doors",
                         [](PlanSettings& settings) { settings.sizes.door = 1.3; });
        driver.settle();
        const QDir folder(ui::Autosave::folder());
        const auto copyGivesWhatIsShown = [&] {
            const QFileInfoList copies = folder.entryInfoList({"*.rectiplan"});
            const Plan copy =
                copies.empty() ? Plan() : readPlan(readBytes(copies.front().filePath().toStdString()));
            return copy.hasChosenAlternative() &&
                   tilesOf(*solve(copy).floorplan()) == tilesOf(*driver.solution().floorplan());
        };
        QTRY_VERIFY(copyGivesWhatIsShown());
    }

    void aSearchThatEndsAfterASaveLeavesUnsavedWork() {
        Driver driver;
        Random random(32);
        driver.load(plantedFlat(9, Plot::Free, random));
        driver.settle();
        ui::editSettings(driver.document(), "Make an L",
                         [](PlanSettings& settings) { settings.site.outline = Shape::L; });
        QVERIFY(driver.window().files().saveTo(driver.path("early.rectiplan")));
        QVERIFY(!driver.document().modified());
        driver.settle();
        QVERIFY(driver.document().modified());

        QVERIFY(driver.window().files().saveTo(driver.path("late.rectiplan")));
        ui::editSettings(driver.document(), "Make a T",
                         [](PlanSettings& settings) { settings.site.outline = Shape::T; });
        driver.settle();
        driver.trigger(ui::ActionId::Undo);
        driver.settle();
        QVERIFY(!driver.document().modified());
    }

    void aDroppedTableThatIsAmbiguousIsAskedAbout() {
        Driver driver;
        ui::writeAtomically(driver.path("pairs.csv"), "P,Q,R\na,b,c\nb,c,d\nc,a,b\n");
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(driver.path("pairs.csv"))});
        QDragEnterEvent enter({50, 300}, Qt::CopyAction, &data, {}, {});
        QDropEvent drop({50, 300}, Qt::CopyAction, &data, {}, {});
        Driver::onDialog([](QWidget* dialog) {
            QVERIFY(QTest::qWaitForWindowActive(dialog));
            pickRole(dialog, 2, "Pass over");
            pickRole(dialog, 3, "Other room");
            dialog->findChild<QCheckBox*>()->click();
            QTRY_VERIFY(dialog->findChild<QLabel*>("outcome")->text().contains("4 rooms and 3 adjacencies"));
            QTest::keyClick(dialog->windowHandle(), Qt::Key_Return);
        });
        QApplication::sendEvent(&driver.window(), &enter);
        QApplication::sendEvent(&driver.window(), &drop);
        QTRY_COMPARE(driver.plan().vertices.size(), 4U);
        QVERIFY(
            findEdge(driver.plan(), findVertex(driver.plan(), "b"), findVertex(driver.plan(), "d")).valid());
        driver.push("Open as Walls");
        QVERIFY(driver.document().walls() != nullptr);
    }

    void anImportedScheduleHasTypesAndCorridors() {
        Driver driver;
        ui::writeAtomically(driver.path("rooms.csv"), "Room,Area\nHall,6\nBed 1,12\n");
        Driver::onDialog([](QWidget* /*dialog*/) {
            QTRY_VERIFY(Driver::button("Import")->isEnabled());
            QTest::mouseClick(Driver::button("Import"), Qt::LeftButton);
        });
        driver.window().files().open(driver.path("rooms.csv"));
        QTRY_COMPARE(driver.plan().vertices.size(), 2U);
        QVERIFY(Driver::button("Open as Walls") == nullptr && driver.bubbles().looseOrder);
        QVERIFY(driver.bubbles().circulation == Circulation::Auto);
        QCOMPARE(driver.bubbles().rooms[VertexIndex(1)].wishes.type, "bedroom");
    }

    void aDrawingGivesWallsOrOnlyAFootprint() {
        Driver driver;
        driver.openExample("house");
        Driver::onDialog([](QWidget* dialog) {
            dialog->findChild<QComboBox*>("footprint")->setCurrentText("Footprint from PLOT");
            QTest::mouseClick(Driver::button("Footprint Only"), Qt::LeftButton);
        });
        driver.window().files().open(TEST_DATA "import/walls.dxf");
        QTRY_VERIFY(driver.plan().settings.site.footprint);
        QCOMPARE(signedArea(driver.bubbles().settings.site.footprint->corners), 45.0);
        driver.document().undo();
        Driver::onDialog([](QWidget* dialog) {
            const auto says = [&](const char* text) {
                return dialog->findChild<QLabel*>("outcome")->text().contains(text);
            };
            QTRY_VERIFY(says("Read 3 rooms"));
            QCOMPARE(dialog->findChild<QListWidget*>()->item(0)->checkState(), Qt::Checked);
            auto* view = dialog->findChild<ui::DrawingView*>();
            QTest::mouseClick(view, Qt::LeftButton, {}, view->view().toScreen(Point{1500, 4000}).toPoint());
            QTRY_VERIFY(says("Read 4 rooms"));
            QTest::mouseClick(Driver::button("Import"), Qt::LeftButton);
        });
        driver.window().files().open(TEST_DATA "import/walls.dxf");
        QTRY_VERIFY(driver.document().walls() != nullptr && driver.walls().faces.size() == 4);
    }

    void aDrawingWithoutRoomsCanBeTracedOver() {
        Driver driver;
        ui::writeAtomically(driver.path("open.dxf"),
                            QByteArray::fromStdString(dxfFile(6, dxfLines("0", {{0, 0}, {9, 0}, {9, 5}}))));
        Driver::onDialog([](QWidget* dialog) {
            QTRY_VERIFY(dialog->findChild<QLabel*>("failure")->text().contains("enclose no room"));
            QVERIFY(!Driver::button("Import")->isEnabled());
            QTest::mouseClick(Driver::button("Trace Over It"), Qt::LeftButton);
        });
        driver.window().files().open(driver.path("open.dxf"));
        QTRY_VERIFY(driver.plan().settings.backdrop);
        QVERIFY(driver.plan().settings.backdrop->place.contains({9, 5}) && driver.plan().settings.scale == 1);
    }

    void anExportOutlastsOpeningAnotherExportAndQuitting() {
        Driver driver;
        driver.openExample("flat");
        const auto startExport = [&](const char* name) {
            Driver::onDialog([&](QWidget* dialog) {
                dialog->findChild<QLineEdit*>("path")->setText(driver.path(name));
                dialog->findChild<QSpinBox*>()->setValue(4000);

                qobject_cast<QDialog*>(dialog)->accept();
            });
            driver.window().files().exportAs();
        };
        startExport("first.png");
        startExport("second.png");
        driver.window().files().open(TEST_DATA "version1/house.rectiplan");
        QVERIFY(driver.window().close());
        QCOMPARE(QImage(driver.path("first.png")).width(), 4000);
        QCOMPARE(QImage(driver.path("second.png")).width(), 4000);
    }

    void theExportDialogCopiesWhatItsOptionsSay() {
        Driver driver;
        driver.openExample("l");
        Driver::onDialog([](QWidget* dialog) {
            dialog->findChild<QComboBox*>("Show")->setCurrentText("Both");
            dialog->findChild<QCheckBox*>("Transparent background")->click();
            QGuiApplication::clipboard()->clear();
            QTest::mouseClick(Driver::button("Copy to Clipboard"), Qt::LeftButton);
            connect(QGuiApplication::clipboard(), &QClipboard::dataChanged, dialog, &QWidget::close);
        });
        driver.trigger(ui::ActionId::Export);
        const QImage image = QGuiApplication::clipboard()->image();
        QVERIFY(image.width() > 1.8 * image.height() && image.pixelColor(2, 2).alpha() == 0);
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"

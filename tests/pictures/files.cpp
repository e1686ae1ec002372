// The pictures of imports, exports and the command line.
#include "ui/export/files.h"
#include "tests/pictures/studio.h"
#include "tests/support/cad_drawings.h"

#include <QLabel>
#include <QLineEdit>

namespace rectiplan::pictures {
namespace {

QImage importDialogOf(Studio& studio, const QString& file, QSize size) {
    return studio.dialog([&] { studio.window().files().open(file); },
                         [&](QWidget& dialog) { dialog.resize(size); },
                         [](QWidget& /*dialog*/) { return Studio::button("Import")->isEnabled(); });
}

} // namespace

void addImports(Album& album) {
    album.add("import-table",
              [](Studio& studio) { return importDialogOf(studio, Studio::input("rooms.csv"), {900, 360}); });
    album.add("import-chart",
              [](Studio& studio) { return importDialogOf(studio, Studio::input("chart.csv"), {940, 400}); });
    album.add("import-cad", [](Studio& studio) {
        const QString drawing = studio.path("floor.dxf");
        testing::Random random(3);
        const auto rooms = testing::roomyFloor(9, testing::Cuts::Bent, random);
        ui::writeAtomically(drawing,
                            QByteArray::fromStdString(testing::drawnAsCad(rooms, {.headerUnit = 0}).dxf));
        return importDialogOf(studio, drawing, {820, 560});
    });
    album.add("import-mermaid", [](Studio& studio) {
        studio.resize(1240, 580);
        studio.open(Studio::input("cottage.mmd"));
        return studio.panes();
    });
    album.add("import-graph", [](Studio& studio) {
        return studio.drawn(Studio::input("unplaced.dot"), 360, {"--show", "sketch", "--overlay", "names"});
    });
}

void addExports(Album& album) {
    album.add("export-dialog", [](Studio& studio) {
        studio.openExample("flat");
        return studio.dialog(
            [&] { studio.window().files().exportAs(); },
            [](QWidget& dialog) { dialog.findChild<QLineEdit*>("path")->setText("~/flat.png"); },
            [](QWidget& dialog) {
                return std::ranges::any_of(dialog.findChildren<QLabel*>(),
                                           [](const QLabel* label) { return !label->pixmap().isNull(); });
            });
    });
    album.add("export-styles", [](Studio& studio) {
        const QString flat = Studio::example("flat");
        return sideBySide({{"The default", studio.drawn(flat, 340)},
                           {"--line-only", studio.drawn(flat, 340, {"--line-only"})},
                           {"--no-labels", studio.drawn(flat, 340, {"--no-labels"})}});
    });
    album.add("format-shapes", [](Studio& studio) {
        std::vector<Captioned> shapes;
        for (const QString shape : {"rectangle", "L", "U", "staircase", "T", "Z"}) {
            shapes.push_back(
                {shape, studio.drawn(Studio::example(shape.toLower()), 140, {"--lengths", "sketch"})});
        }
        return sideBySide(shapes);
    });
    album.add("command-shape", [](Studio& studio) {
        const QString house = Studio::example("house");
        return sideBySide({{"--shape L", studio.drawn(house, 440, {"--shape", "L"})},
                           {"--shape U", studio.drawn(house, 440, {"--shape", "U"})}});
    });
    album.add("command-repair", [](Studio& studio) {
        const QString failing = Studio::example("failing");
        return sideBySide(
            {{"--show sketch", studio.drawn(failing, 500, {"--show", "sketch"})},
             {"--repair --lengths sketch", studio.drawn(failing, 380, {"--repair", "--lengths", "sketch"})}});
    });
    album.add("command-lengths", [](Studio& studio) {
        const QString u = Studio::example("u");
        return sideBySide({{"--show sketch", studio.drawn(u, 270, {"--show", "sketch"})},
                           {"--lengths compact", studio.drawn(u, 270, {"--lengths", "compact"})},
                           {"--lengths sketch", studio.drawn(u, 270, {"--lengths", "sketch"})}});
    });
}

} // namespace rectiplan::pictures

// The pictures of docs/editor.md.
#include "tests/pictures/studio.h"
#include "ui/window/walls_menu.h"

namespace rectiplan::pictures {
namespace {

constexpr Point bedroomOfTheFlat{100, 360};

void addDrawing(Album& album) {
    album.add("editor-window", [](Studio& studio) {
        studio.resize(1240, 760);
        studio.window().welcome();
        return studio.wholeWindow();
    });
    album.add("editor-crossing", [](Studio& studio) {
        studio.resize(1100, 520);
        studio.load(
            testing::planFrom("a 0 0, b 200 -8, c 400 4, d 408 140, e 396 290, f 204 300, g 2 294, h -6 150",
                              "a-b-c-d-e-f-g-h-a b-f"));
        studio.trigger(ActionId::EditAsPlaneGraph);
        studio.trigger(ActionId::Draw);
        studio.drag({studio.vertex("h"), studio.vertex("d")});
        studio.expect("cross");
        studio.pointAway();
        return studio.workArea();
    });
    album.add("editor-morph", [](Studio& studio) {
        studio.resize(940, 480);
        studio.openExample("graph");
        studio.trigger(ActionId::VertexNames);
        const auto morphedBy = [&](double share) {
            studio.floorplan().setMorphShare(share);
            return studio.floorplanAlone();
        };
        const QImage drawing = studio.floorplanAlone();
        return sideBySide(
            {{"The graph", morphedBy(0)}, {"Halfway", morphedBy(0.5)}, {"Its drawing", drawing}});
    });
    album.add("editor-walls", [](Studio& studio) {
        studio.drag({{-160, -130}, {10, 130}});
        studio.drag({{10, 130}, {160, 10}});
        studio.drag({{10, 10}, {110, -130}}, false);
        QImage picture = studio.panes();
        QTest::mouseRelease(&studio.sketch(), Qt::LeftButton);
        return picture;
    });
    album.add("building", [](Studio& studio) {
        studio.resize(1240, 660);
        studio.openExample("flat");
        return studio.panes();
    });
    album.add("editor-trace", [](Studio& studio) {
        const QString scan = studio.path("scan.png");
        studio.drawn(Studio::example("house"), 900, {"--line-only"}).save(scan);
        studio.resize(1500, 660);
        studio.find<ui::WallsMenu>()->traceOver(scan);
        studio.settle();
        // The ends of the dimension line under the house.
        studio.click({-313, -249});
        studio.click({360, -249});
        QTest::keyClicks(studio.window().focusWidget(), "10.89 m");
        return studio.sketchAlone();
    });
    album.add("editor-length", [](Studio& studio) {
        studio.click({-130, -70});
        studio.hover({130, -70});
        studio.enter("5");
        studio.hover({130, 90});
        QTest::keyClicks(studio.window().focusWidget(), "320 cm");
        return studio.sketchAlone();
    });
}

void addOutlines(Album& album) {
    album.add("editor-marks", [](Studio& studio) {
        studio.openExample("graph");
        for (const auto& [vertex, key] : {std::pair("f", Qt::Key_1), {"e", Qt::Key_2}, {"g", Qt::Key_3}}) {
            studio.hover(studio.vertex(vertex));
            studio.key(key);
        }
        studio.pointAway();
        return studio.panes();
    });
    album.add("editor-courtyard", [](Studio& studio) {
        studio.resize(1000, 480);
        studio.openExample("courtyard");
        return studio.panes();
    });
    album.add("editor-outline", [](Studio& studio) {
        studio.resize(1240, 560);
        studio.openExample("rectangle");
        studio.trigger(ActionId::TShape);
        studio.expect("T-shape");
        return studio.wholeWindow();
    });
    album.add("editor-loop", [](Studio& studio) {
        studio.load(
            testing::planFrom("a 0 0, b 200 0, c 400 0, d 600 0, e 600 400, f 400 400, g 200 400, h 0 400",
                              "a-b-c-d-e-f-g-h-a b-g c-f"));

        studio.trigger(ActionId::Loop);
        const std::vector<Point> loop{{20, 25},   {575, 15},  {585, 380}, {430, 375}, {420, 150},
                                      {175, 160}, {170, 385}, {15, 370},  {22, 45}};
        studio.drag(loop, false);
        const QImage dragged = studio.sketchAlone();
        QTest::mouseRelease(&studio.sketch(), Qt::LeftButton, {}, studio.at(loop.back()));
        studio.settle();
        studio.push("Apply");
        return sideBySide({{"The loop", dragged}, {"After Apply", studio.floorplanAlone()}});
    });
    album.add("editor-gallery", [](Studio& studio) {
        studio.openExample("rectangle");
        return studio.gallery({900, 480});
    });
    album.add("editor-footprint", [](Studio& studio) {
        studio.resize(1300, 660);
        studio.openExample("flat");
        studio.trigger(ActionId::FixFootprint);
        return studio.floorplanAlone();
    });
}

void addProblemsAndSizes(Album& album) {
    album.add("editor-fix", [](Studio& studio) {
        studio.resize(1100, 650);
        studio.openExample("failing");
        studio.restOn("Add 2 outline corners");
        return studio.workArea();
    });
    album.add("editor-sizes", [](Studio& studio) {
        studio.resize(1240, 660);
        studio.openExample("flat");
        studio.selectRoomAt(bedroomOfTheFlat);
        return studio.floorplanAndPanel();
    });
    album.add("editor-table", [](Studio& studio) {
        studio.resize(1420, 840);
        studio.openExample("flat");
        studio.trigger(ActionId::RoomTable);
        return studio.roomTable();
    });
    album.add("editor-conflict", [](Studio& studio) {
        studio.resize(1100, 760);
        studio.openExample("flat");
        studio.selectRoomAt(bedroomOfTheFlat);
        studio.typeInto("Min width", "5");
        studio.document().select({});
        studio.settle();
        studio.typeInto("Plot width", "4");
        studio.pointAway();
        return studio.workArea();
    });
}

} // namespace

void addEditor(Album& album) {
    addDrawing(album);
    addOutlines(album);
    addProblemsAndSizes(album);
}

} // namespace rectiplan::pictures

// The steps of docs/tutorial.md, done as it tells them. Each includes those before it.
#include "tests/pictures/studio.h"

namespace rectiplan::pictures {
namespace {

void drawTheGraph(Studio& studio) {
    studio.resize(1240, 620);
    studio.trigger(ActionId::NewPlaneGraph);
    const std::array<Point, 8> rim{
        {{-140, -150}, {0, -160}, {140, -145}, {150, 0}, {135, 145}, {-25, 155}, {-150, 140}, {-150, 0}}};
    studio.click(rim.front());
    for (std::size_t i = 0; i < rim.size(); ++i) {
        studio.drag({rim[i], rim[(i + 1) % rim.size()]});
    }
    studio.drag({studio.vertex("v8"), studio.vertex("v4")});
    studio.drag({studio.vertex("v2"), {0, 0}});
    studio.drag({studio.vertex("v6"), {-70, 0}});
    studio.pointAway();
}

void markAnL(Studio& studio) {
    drawTheGraph(studio);
    studio.click(lerp(studio.vertex("v4"), studio.vertex("v5"), 0.5));
    studio.hover(studio.vertex("v11"));
    studio.key(Qt::Key_1);
    studio.hover(studio.vertex("v4"));
    studio.key(Qt::Key_3);
    studio.pointAway();
    studio.expect("L-shape");
}

void cutOffATriangle(Studio& studio) {
    markAnL(studio);
    studio.drag({studio.vertex("v10"), studio.vertex("v1")});
    studio.pointAway();
    studio.expect("needs 4 corners");
}

} // namespace

void addTutorial(Album& album) {
    album.add("tutorial-graph", [](Studio& studio) {
        drawTheGraph(studio);
        return studio.wholeWindow();
    });
    album.add("tutorial-l", [](Studio& studio) {
        markAnL(studio);
        return studio.panes();
    });
    album.add("tutorial-failure", [](Studio& studio) {
        cutOffATriangle(studio);
        return studio.workArea();
    });
    album.add("tutorial-hall", [](Studio& studio) {
        cutOffATriangle(studio);
        studio.resize(1240, 760);
        studio.showStep(Topic::Matching, "3 crossed nodes");
        return studio.workArea();
    });
    album.add("tutorial-fixed", [](Studio& studio) {
        cutOffATriangle(studio);
        studio.push("Add 1 outer vertex");
        return studio.panes();
    });
}

} // namespace rectiplan::pictures

// The pictures of docs/proofs.md and docs/how-it-works.md.
#include "tests/pictures/studio.h"

namespace rectiplan::pictures {
namespace {

/// A ring of four faces round a fifth, beside a sixth. It needs both kinds of cut.
WallsPlan cubicGraph() {
    return testing::planFrom(
        "a 0 0, b 235 -4, c 360 3, d 480 -2, e 484 362, f 358 366, g 118 358, h 0 364, i 5 118, "
        "j 122 120, k 240 122, m 236 240, n 116 244, p 355 238",
        "a-b-c-d-e-f-g-h-i-a b-k-j-i j-n-g n-m-p k-m c-p-f");
}

QImage figureOfStep(Studio& studio, Topic topic, const std::string& words) {
    studio.showStep(topic, words);
    return studio.sketchAlone();
}

} // namespace

void addProofs(Album& album) {
    album.add("proof-matching", [](Studio& studio) {
        studio.resize(1200, 820);
        studio.openExample("graph");
        studio.trigger(ActionId::LShape);
        studio.showStep(Topic::Matching, "Augmenting path 4 ");
        return studio.workArea();
    });
    album.add("proof-linear", [](Studio& studio) {
        studio.resize(1240, 620);
        studio.load(cubicGraph());
        studio.trigger(ActionId::EditAsPlaneGraph);
        studio.showStep(Topic::LinearTime, "partition-pair");
        return studio.workArea();
    });
    album.add("proof-dual", [](Studio& studio) {
        studio.resize(1240, 720);
        studio.openExample("house");
        studio.showStep(Topic::Duality, "white vert");
        return studio.workArea();
    });
    album.add("proof-network", [](Studio& studio) {
        studio.resize(1200, 620);
        studio.openExample("graph");
        studio.trigger(ActionId::LShape);
        studio.trigger(ActionId::FlowNetwork);
        return studio.workArea();
    });
    album.add("proof-labels", [](Studio& studio) {
        studio.resize(1200, 620);
        studio.openExample("graph");
        studio.trigger(ActionId::AngleLabels);
        return studio.panes();
    });
    album.add("proof-export", [](Studio& studio) {
        return studio.drawn(Studio::example("graph"), 520,
                            {"--shape", "L", "--show", "sketch", "--overlay", "decision-graph"});
    });
}

void addMethods(Album& album) {
    album.add("method-labeling", [](Studio& studio) {
        return studio.drawn(Studio::example("l"), 400, {"--overlay", "labels"});
    });
    album.add("method-matching", [](Studio& studio) {
        studio.resize(760, 560);
        studio.openExample("pinwheel");
        return sideBySide(
            {{"Labels that are open", figureOfStep(studio, Topic::Matching, "gets y")},
             {"A perfect matching", figureOfStep(studio, Topic::Matching, "Every node is matched")},
             {"The regular labeling", figureOfStep(studio, Topic::Matching, "is regular")}});
    });
    album.add("method-linear", [](Studio& studio) {
        studio.resize(760, 520);
        studio.load(cubicGraph());
        return sideBySide(
            {{"A cycle with two legs", figureOfStep(studio, Topic::LinearTime, "2 legs")},
             {"A partitioning path", figureOfStep(studio, Topic::LinearTime, "This face touches")},
             {"A partition-pair", figureOfStep(studio, Topic::LinearTime, "partition-pair")}});
    });
    album.add("method-wings", [](Studio& studio) {
        const QString plan = Studio::example("rectangle");
        return sideBySide({{"The sketch", studio.drawn(plan, 270, {"--show", "sketch"})},
                           {"A U on the grid", studio.drawn(plan, 270, {"--shape", "U"})},
                           {"With wings", studio.drawn(plan, 270, {"--shape", "U", "--lengths", "sketch"})}});
    });
    album.add("method-alternatives", [](Studio& studio) {
        studio.resize(1100, 820);
        studio.openExample("pinwheel");
        studio.trigger(ActionId::Rectangle);
        return figureOfStep(studio, Topic::Matching, "exchanging the edges");
    });
    album.add("method-dual", [](Studio& studio) {
        studio.resize(780, 520);
        studio.openExample("house");
        return sideBySide(
            {{"Adjacencies and dummy edges", figureOfStep(studio, Topic::Duality, "dummy edge")},
             {"The dual-like graph", figureOfStep(studio, Topic::Duality, "white vert")},
             {"Its drawing", figureOfStep(studio, Topic::Duality, "A drawing of that graph")}});
    });
    album.add("method-sizes", [](Studio& studio) {
        studio.resize(1140, 580);
        studio.openExample("flat");
        const QImage before = studio.floorplanAlone();
        studio.selectRoomAt({270, 160});
        studio.typeInto("Area", "24");
        studio.document().select({});
        return sideBySide({{"A kitchen of 12 m\u00B2", before}, {"Of 24 m\u00B2", studio.floorplanAlone()}});
    });
    album.add("method-near-misses", [](Studio& studio) {
        studio.resize(1000, 480);
        studio.load(testing::planFrom(
            "a -8 8, b 206 -12, c 426 10, d 404 138, e 428 214, f 406 358, g 218 336, h -12 360, i 12 232, "
            "j -10 120, m 196 142, n 202 210",
            "a-b-c-d-e-f-g-h-i-j-a j-m-d i-n-e b-m n-g"));
        return studio.panes();
    });
    album.add("method-reasons", [](Studio& studio) {
        studio.resize(1240, 520);
        studio.openExample("failing");
        const QImage hatched = studio.sketchAlone();
        studio.resize(920, 580);
        return sideBySide({{"The rooms at fault", hatched},
                           {"A set that violates Hall's condition",
                            figureOfStep(studio, Topic::Matching, "crossed node")}});
    });
    album.add("method-search", [](Studio& studio) {
        return studio.drawn(Studio::example("office"), 1000, {"--show", "both"});
    });
    album.add("method-dense", [](Studio& studio) {
        return studio.drawn(Studio::input("cores.rectiplan"), 900, {"--show", "both"});
    });
}

} // namespace rectiplan::pictures

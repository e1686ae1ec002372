// What the rooms of a sketch of walls wish for.
#include "core/drawing/layout/tiling.h"
#include "core/geometry/cells.h"
#include "core/solve/solve.h"
#include "tests/support/brief_check.h"
#include "tests/support/briefs.h"
#include "tests/support/checks.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// Drawn to scale, with face spec i for box i.
WallsPlan tracedFrom(const std::vector<Box>& boxes) {
    std::vector<Polygon> tiles;
    tiles.reserve(boxes.size());
    for (const auto [low, high] : boxes) {
        tiles.push_back({low, {high.x, low.y}, high, {low.x, high.y}});
    }
    WallsPlan plan = wallsOfTiles(tiles);
    plan.settings.scale = 1;
    return plan;
}

std::shared_ptr<const Floorplan> drawnToScale(const WallsPlan& plan) {
    return solve(plan, {.lengths = Lengths::Sketch}).floorplan();
}

QStringList complaintsOf(const WallsPlan& plan) {
    QStringList messages;
    const auto floorplan = drawnToScale(plan);
    for (const Unmet& wish : floorplan->unmet) {
        messages.append(QString::fromStdString(wish.message));
    }
    return messages;
}

} // namespace

class WallsWishesTest : public QObject {
    Q_OBJECT

private slots:
    void unmetListsJustWhatTheWallsMiss() {
        Random random(143);
        std::set<std::string> kinds;
        for (int round = 0; round < 60; ++round) {
            const std::vector<Box> boxes = roomyTiling(6 + random.below(12), random);
            WallsPlan walls = tracedFrom(boxes);
            RoomsPlan brief;
            brief.settings.sizes.door = walls.settings.sizes.door = 0.9;
            for (const SpecIndex spec : walls.faces.indices()) {
                RoomInfo& room = walls.faces[spec].room;
                room.wishes = {.daylight = random.chance(0.6), .entrance = random.chance(0.3)};
                room.sizes.minSide = random.between(10, 40) / 10.0;
                brief.vertices.add({.id = std::to_string(spec.value())});
                brief.rooms.add(room);
                room.sizes.area = areaOf(boxes[spec.value()]);
            }
            const auto floorplan = drawnToScale(walls);
            std::set<Miss> listed;
            for (const Unmet& wish : floorplan->unmet) {
                listed.emplace(wish.kind, std::to_string(wish.rooms.front().value()));
                kinds.emplace(wish.kind);
            }
            VERIFY_FOR(walls, listed == missesIn(brief, *floorplan, 0));
        }
        QCOMPARE(kinds, (std::set<std::string>{"daylight", "entrance", "min_side"}));
    }

    void aTypeSaysHowNarrowARoomMayBe() {
        WallsPlan plan = tracedFrom({{{0, 0}, {2, 6}}, {{2, 0}, {7, 6}}});
        RoomInfo& bed = plan.faces[SpecIndex(0)].room;
        bed = {.name = "Bed", .wishes = {.type = "bedroom"}};
        QCOMPARE(complaintsOf(plan), QStringList("\"Bed\" is only 2 m across, not 2.5."));
        bed.wishes.side = Heading::East;
        QCOMPARE(complaintsOf(plan).at(1), "\"Bed\" has no outer wall that faces east.");
        plan.settings.scale.reset();
        QCOMPARE(complaintsOf(plan), QStringList());
    }

    void aHairCountsOnlyAgainstAStatedSide() {
        WallsPlan plan = tracedFrom({{{0, 0}, {2.498, 6}}, {{2.498, 0}, {7, 6}}});
        RoomInfo& bed = plan.faces[SpecIndex(0)].room;
        bed = {.name = "Bed", .wishes = {.type = "bedroom"}};
        QCOMPARE(complaintsOf(plan), QStringList());
        bed.sizes = {.maxWidth = 2.498, .minSide = 2.5};
        QCOMPARE(complaintsOf(plan), QStringList("\"Bed\" is only 2.498 m across, not 2.5."));
    }

    void aCourtyardGivesDaylight() {
        WallsPlan plan = tracedFrom({{{3, 3}, {6, 6}},
                                     {{6, 3}, {9, 6}},
                                     {{0, 0}, {12, 3}},
                                     {{0, 6}, {12, 9}},
                                     {{0, 3}, {3, 6}},
                                     {{9, 3}, {12, 6}}});
        plan.faces[SpecIndex(0)].room.wishes.type = "office";
        QCOMPARE(complaintsOf(plan),
                 QStringList("\"office\" has no daylight: it lacks 1 m of outer wall for a window."));
        plan.faces[SpecIndex(1)].room.open = true;
        QCOMPARE(complaintsOf(plan), QStringList());
    }
};

QTEST_APPLESS_MAIN(WallsWishesTest)
#include "walls_wishes_test.moc"

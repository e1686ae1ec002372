// What becomes of the chosen alternative of a rooms plan when the plan is saved, reordered or changed.
#include "core/base/errors.h"
#include "core/drawing/plane/planarity.h"
#include "core/edit/rooms_editor.h"
#include "core/io/plan/plan_file.h"
#include "core/solve/alternatives.h"
#include "core/space/space.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_graphs.h"

#include <QTest>

#include <set>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// Some later drawing of some later dual, as it comes back from a file.
RoomsPlan withSomeChoice(Random& random, bool sized) {
    RoomsPlan plan = roomsOf(cubicTiling(6 + random.below(9), random), 0.5, random);
    forgetPositions(plan);
    plan.settings.site.outline = random.pick(std::array{Shape::Rectangle, Shape::Rectangle, Shape::L});
    for (RoomInfo& room : plan.rooms) {
        room.sizes.area = sized ? std::optional(random.real(8, 30)) : std::nullopt;
    }
    Alternatives alternatives(
        solve(plan, {.sizes = false}).space()->sibling(static_cast<std::uint32_t>(random.between(1, 99))));
    const std::optional<Labeling> first = alternatives.next();
    choose(plan, *alternatives.solution(alternatives.next().value_or(*first)).drawn());
    return roomsIn(readPlan(writePlan(plan)));
}

RoomsPlan reordered(const RoomsPlan& plan, Random& random) {
    std::vector<VertexIndex> place(plan.vertices.indices().begin(), plan.vertices.indices().end());
    random.shuffle(place);
    RoomsPlan result = plan;
    for (const VertexIndex v : plan.vertices.indices()) {
        result.vertices[place[v.value()]] = plan.vertices[v];
        result.rooms[place[v.value()]] = plan.rooms[v];
    }
    for (Edge& edge : result.edges) {
        edge = {place[edge.to.value()], place[edge.from.value()]};
    }
    std::ranges::reverse(result.edges);
    std::ranges::reverse(std::get<Arrangement>(result.choice).rooms);
    return result;
}

void addRoomBeside(RoomsPlan& plan, VertexIndex neighbour) {
    plan.edges.add({neighbour, plan.vertices.add({.id = "new", .placed = false})});
    plan.rooms.add({});
}

void applyChange(RoomsPlan& plan, int change, Random& random) {
    const VertexIndex room = random.pick(plan.vertices.indices());
    if (change == 0) {
        addRoomBeside(plan, room);
    } else if (change == 1) {
        RoomsEditor editor(plan);
        editor.removeRoom(room);
        plan = std::move(editor).finish();
    } else if (change == 2) {
        const VertexIndex other((room.value() + 1) % plan.vertices.size());
        RoomsEditor editor(plan);
        editor.link(room, other);
        const RoomsPlan linked = std::move(editor).finish();
        plan = isPlanar(linked.vertices.size(), linked.edges) ? linked : plan;
    } else {
        plan.settings.site.outline =
            plan.settings.site.outline == Outline(Shape::L) ? Shape::Rectangle : Shape::L;
    }
}

using Shapes = std::map<std::string, std::vector<Point>>;

Shapes shapesOf(const RoomsPlan& plan) {
    const auto floorplan = solve(plan, {.effort = 0.05}).floorplan();
    Shapes shapes;
    for (const FaceIndex f : floorplan->graph->roomsInOrder()) {
        shapes[floorplan->graph->specOf(f)->id] = floorplan->cornersOf(f);
    }
    return shapes;
}

/// Two rooms that share a wall on the grid, and which way that runs.
using SharedWall = std::tuple<std::string, std::string, Heading>;

std::set<SharedWall> contactsIn(const RoomsPlan& plan) {
    const auto grid = solve(plan).drawn()->start;
    std::set<SharedWall> contacts;
    for (const DartIndex d : grid->embedding().darts()) {
        const FaceSpec* left = grid->graph->specOf(grid->embedding().face(d));
        const FaceSpec* right = grid->graph->specOf(grid->embedding().face(grid->embedding().twin(d)));
        if (left != nullptr && right != nullptr) {
            contacts.emplace(left->id, right->id, grid->headings[d]);
        }
    }
    return contacts;
}

/// Of the contacts between rooms that are still there.
double shareKept(std::set<SharedWall> before, const RoomsPlan& plan) {
    const auto isGone = [&](const std::string& id) {
        return std::ranges::count(plan.vertices, id, &Vertex::id) == 0;
    };
    std::erase_if(before, [&](const SharedWall& contact) {
        return isGone(std::get<0>(contact)) || isGone(std::get<1>(contact));
    });
    const std::set<SharedWall> after = contactsIn(plan);
    return static_cast<double>(std::ranges::count_if(
               before, [&](const SharedWall& contact) { return after.contains(contact); })) /
           static_cast<double>(before.size());
}

} // namespace

class ArrangementTest : public QObject {
    Q_OBJECT

private slots:
    void theOrderOfListsDoesNotMatter() {
        Random random(101);
        for (int round = 0; round < 60; ++round) {
            RoomsPlan plan = withSomeChoice(random, round % 2 == 0);
            QVERIFY(shapesOf(reordered(plan, random)) == shapesOf(plan));
            // Nor does it once the saved lengths, or the saved grid, no longer do.
            plan.rooms.begin()->sizes.area = 21;
            VERIFY_FOR(plan, shapesOf(reordered(plan, random)) == shapesOf(plan));
            addRoomBeside(plan, random.pick(plan.vertices.indices()));
            VERIFY_FOR(plan, shapesOf(reordered(plan, random)) == shapesOf(plan));
        }
    }

    void aChoiceKeepsItsNumberAmongTheAlternatives() {
        Random random(102);
        for (int round = 0; round < 40; ++round) {
            RoomsPlan plan = roomsOf(cubicTiling(4 + random.below(8), random), 0.7, random);
            Alternatives alternatives(solve(plan).space());
            for (std::uint64_t n = 0; auto labeling = n < 5 ? alternatives.next() : std::nullopt; ++n) {
                choose(plan, alternatives.onGrid(*labeling));
                const Solution chosen = solve(plan);
                VERIFY_FOR(plan, countDrawings(chosen.space(), 10, chosen.labeling()).position == n);
            }
        }
    }

    void theLengthsComeBackAsSavedUntilASizeChanges() {
        const std::string text = "{\"format\": \"rectiplan\", \"version\": 1, \"adjacent\": [[\"a\", \"b\"]],"
                                 "\"rooms\": [{\"id\": \"a\", \"area\": 8}, {\"id\": \"b\", \"area\": 4, "
                                 "\"min_height\": 1}], \"alternative\": {\"rooms\": ["
                                 "{\"id\": \"a\", \"grid\": [[0,0],[1,0],[1,1],[0,1]], \"drawn\": "
                                 "[[0,0],[8,0],[8,1],[0,1]], \"area\": 8, \"note\": 1},"
                                 "{\"id\": \"b\", \"grid\": [[1,0],[2,0],[2,1],[1,1]], \"drawn\": "
                                 "[[8,0],[12,0],[12,1],[8,1]], \"area\": 4, \"min_height\": 1}]}}";
        const auto boundsOf = [](const QString& file) {
            return solve(readPlan(file.toStdString())).floorplan()->bounds();
        };
        // No sizer would make them so slender.
        QCOMPARE(boundsOf(text.c_str()).width(), 12.0);
        QCOMPARE_LT(boundsOf(QString(text.c_str()).replace("\"area\": 8}", "\"area\": 9}")).width(), 8.0);
        QCOMPARE_GE(
            boundsOf(QString(text.c_str()).replace("\"min_height\": 1", "\"min_height\": 2")).height(), 2.0);
        QVERIFY(writePlan(readPlan(text)).find("\"note\": 1") != std::string::npos);
        QVERIFY_THROWS_EXCEPTION(
            InputError,
            boundsOf(
                QString(text.c_str()).replace("[[1,0],[2,0],[2,1],[1,1]]", "[[0,0],[2,0],[2,1],[0,1]]")));
        QVERIFY_THROWS_EXCEPTION(InputError, boundsOf(QString(text.c_str()).replace("[2,0]", "[3,0]")));
    }

    void aRenameMovesNothing() {
        Random random(103);
        for (int round = 0; round < 40; ++round) {
            RoomsPlan plan = withSomeChoice(random, round % 2 == 0);
            Shapes expected = shapesOf(plan);
            const VertexIndex room = random.pick(plan.vertices.indices());
            expected["another"] = expected.extract(plan.id(room)).mapped();
            plan.vertices[room].id = "another";
            plan.rooms.begin()->name = "Renamed";
            VERIFY_FOR(plan, shapesOf(plan) == expected);
        }
    }

    void aChangedAreaKeepsTheArrangement() {
        Random random(104);
        for (int round = 0; round < 40; ++round) {
            RoomsPlan plan = withSomeChoice(random, true);
            const std::set<SharedWall> before = contactsIn(plan);
            plan.rooms[random.pick(plan.vertices.indices())].sizes.area = random.real(8, 30);
            VERIFY_FOR(plan,
                       contactsIn(plan) == before && faultInRooms(plan, *solve(plan).floorplan()).empty());
        }
    }

    void otherChangesKeepMostOfIt_data() {
        QTest::addColumn<int>("change");
        QTest::newRow("a new room") << 0;
        QTest::newRow("a room less") << 1;
        QTest::newRow("a new adjacency") << 2;
        QTest::newRow("another outline") << 3;
    }

    void otherChangesKeepMostOfIt() {
        QFETCH(int, change);
        Random random(105);
        constexpr int rounds = 100;
        double kept = 0;
        double keptByChance = 0;
        for (int round = 0; round < rounds; ++round) {
            RoomsPlan plan = withSomeChoice(random, false);
            const std::set<SharedWall> before = contactsIn(plan);
            applyChange(plan, change, random);
            VERIFY_FOR(plan, faultInRooms(plan, *solve(plan).floorplan()).empty());
            kept += shareKept(before, plan) / rounds;
            plan.forgetChosenAlternative();
            keptByChance += shareKept(before, plan) / rounds;
        }
        QCOMPARE_GT(kept, 0.8);
        QCOMPARE_LT(keptByChance, 0.5);
    }
};

QTEST_APPLESS_MAIN(ArrangementTest)
#include "arrangement_test.moc"

// CAD drawings as people make them: seeded floors in every habit, and one small drawing for each rule.
#include "core/base/errors.h"
#include "core/drawing/layout/tiling.h"
#include "core/io/formats/load.h"
#include "core/solve/solve.h"
#include "tests/support/cad_drawings.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"

#include <map>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

constexpr int inMetres = 6;

struct Opened {
    WallsPlan plan;
    std::map<std::string, Polygon> rooms; ///< By title, in metres, as the sketch has them.
    std::string notes;

    double areaOf(const std::string& title) const {
        return rooms.contains(title) ? signedArea(rooms.at(title)) : 0;
    }
};

Opened opened(const std::string& dxf, const DrawingOptions& options = {}) {
    const Loaded loaded = loadBytes(dxf, "dxf", {.drawing = options});
    Opened result{std::get<WallsPlan>(loaded.plan.content), {}, {}};
    const PlaneGraph graph(std::make_shared<const WallsPlan>(result.plan));
    for (const FaceIndex face : graph.roomsInOrder()) {
        Polygon corners = withoutStraights(polygonOf(result.plan, graph.embedding, face));
        std::ranges::transform(corners, corners.begin(),
                               [&](Point p) { return p * metresIn(result.plan.unit()); });
        result.rooms[graph.titleOf(face).empty() ? std::to_string(face.value()) : graph.titleOf(face)] =
            corners;
    }
    for (const std::string& note : loaded.notes) {
        result.notes += note + ' ';
    }
    return result;
}

std::string whyRefused(const std::string& dxf, const DrawingOptions& options = {}) {
    try {
        opened(dxf, options);
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

/// Empty if the drawing gives the rooms back, with their names, numbers, areas and doors.
std::string differenceIn(const std::vector<Polygon>& rooms, const Habits& habits) {
    const DrawnFloor drawn = drawnAsCad(rooms, habits);
    const Opened back = opened(drawn.dxf);
    if (back.rooms.size() != rooms.size()) {
        return std::to_string(back.rooms.size()) + " rooms for " + std::to_string(rooms.size()) + ". " +
               back.notes;
    }
    for (std::size_t i = 0; i < rooms.size(); ++i) {
        const auto spec = std::ranges::find(back.plan.faces, drawnNameOf(i), &FaceSpec::title);
        if (spec == back.plan.faces.end() || spec->room.number != drawnNumberOf(i)) {
            return drawnNameOf(i) + " lost its name or number.";
        }
        // Walls that miss each other by up to 6 cm are put in line, which may move half of a room's walls.
        const Box bounds = Box::around(rooms[i]);
        if (const double area = back.areaOf(drawnNameOf(i));
            std::abs(area - signedArea(rooms[i])) > 0.061 * (bounds.width() + bounds.height()) ||
            back.rooms.at(drawnNameOf(i)).size() != rooms[i].size()) {
            return drawnNameOf(i) + " has " + std::to_string(area) + " for " +
                   std::to_string(signedArea(rooms[i])) + ", or other corners. " + back.notes;
        }
    }
    std::set<std::pair<std::string, std::string>> doors;
    for (const Door& door : back.plan.doors) {
        doors.insert(std::minmax(door.from, door.to));
    }
    return doors == drawn.doors ? "" : "The doors differ.";
}

std::string boxAt(const std::string& layer, Point low, Point high) {
    return dxfLines(layer, {low, {high.x, low.y}, high, {low.x, high.y}, low});
}

/// Eight metres by four, in two halves, of which the left has these texts.
std::string twoRoomsWith(const std::string& more) {
    return dxfFile(inMetres, boxAt("Walls", {0, 0}, {8, 4}) + dxfLines("Walls", {{4, 0}, {4, 4}}) + more);
}

} // namespace

class CadTest : public QObject {
    Q_OBJECT

private slots:
    void seededFloorsComeBackInEveryHabit() {
        constexpr std::array units{std::pair(1e-3, 4), std::pair(0.01, 5), std::pair(1.0, 6),
                                   std::pair(0.0254, 1), std::pair(0.3048, 2)};
        Random random(241);
        QStringList differences;
        for (std::size_t round = 0; round < 180; ++round) {
            const std::vector<Polygon> rooms =
                roomyFloor(5 + random.below(12),
                           random.pick(std::array{Cuts::Straight, Cuts::Pinwheel, Cuts::Bent}), random);
            const auto [metres, code] = random.pick(units);
            const Habits habits{.style = allWallStyles[round % allWallStyles.size()],
                                .metres = metres,
                                .headerUnit = random.pick(std::array{code, code, 0, code == 4 ? 6 : 4}),
                                .degrees = random.chance(0.3) ? random.real(-40, 40) : 0,
                                .inMirroredBlock = random.chance(0.3),
                                .namesLayers = random.chance(0.6),
                                .allOnOneLayer = random.chance(0.2),
                                .hasSwings = random.chance(0.7),
                                .hasClutter = random.chance(0.7),
                                .namesAsAttributes = random.chance(0.3)};
            if (const std::string difference = differenceIn(rooms, habits); !difference.empty()) {
                differences.append(
                    QString("round %1: %2").arg(round).arg(QString::fromStdString(difference)));
            }
        }
        QCOMPARE(differences.join('\n'), "");
    }

    void theSketchHasItsThicknessesAndIsDrawnAsItWas() {
        Random random(242);
        const std::vector<Polygon> rooms = roomyFloor(9, Cuts::Bent, random);
        const Opened back = opened(drawnAsCad(rooms, {}).dxf);
        QCOMPARE(back.plan.settings.construction.wall, 1000 * drawnInnerWall);
        QCOMPARE(back.plan.settings.construction.outerWall, 1000 * drawnOuterWall);
        QVERIFY(std::ranges::count(back.plan.settings.openings, OpeningKind::Window, &OpeningWish::kind) > 2);
        const auto floorplan = solve(readPlan(writePlan(back.plan))).floorplan();
        VERIFY_DRAWING(*floorplan);
        for (const FaceIndex face : floorplan->graph->roomsInOrder()) {
            const Box sketched = Box::around(back.rooms.at(floorplan->graph->titleOf(face)));
            const Box drawn = Box::around(floorplan->cornersOf(face));
            QCOMPARE_LT(distance(drawn.low * 1e-3, sketched.low) + distance(drawn.high * 1e-3, sketched.high),
                        0.01);
            QVERIFY(floorplan->graph->roomOf(face).number.starts_with("1."));
        }
    }

    void aWrongUnitIsToldAndCanBeOverruled() {
        Random random(243);
        const std::string dxf =
            drawnAsCad(roomyFloor(6, Cuts::Straight, random), {.metres = 0.0254, .headerUnit = 4}).dxf;
        VERIFY_SAYS(
            opened(dxf).notes,
            "The file says mm, but going by the sizes of its rooms, walls and doors, it is in inches.");
        QVERIFY(opened(dxf, {.unit = drawingUnitNamed("cm")}).plan.unit() == Unit::Centimetre);
        VERIFY_SAYS(whyRefused(dxf, {.unit = drawingUnitNamed("mm")}), "enclose no room, taken in mm");
    }

    void aNameIsNeitherASizeNorANumberNorANote() {
        const auto labelOf = [](const std::vector<std::string>& lines) {
            std::string texts;
            for (std::size_t i = 0; i < lines.size(); ++i) {
                texts += dxfText("0", {1.2, 2.4 - 0.22 * static_cast<double>(i)}, 0.15, lines[i]);
            }
            const WallsPlan plan = opened(twoRoomsWith(texts)).plan;
            return QString::fromStdString(plan.faces.begin()->room.name + '|' +
                                          plan.faces.begin()->room.number);
        };
        QCOMPARE(labelOf({"12,5 m2", "Bed 2"}), "Bed 2|");
        QCOMPARE(labelOf({"Bed 2 12.5 m\u00B2"}), "Bed 2|");
        QCOMPARE(labelOf({"MASTER", "BEDROOM", "13'8 x 14'"}), "MASTER BEDROOM|");
        QCOMPARE(labelOf({"104 Office"}), "Office|104");
        QCOMPARE(labelOf({"2 car garage"}), "2 car garage|");
        QCOMPARE(labelOf({"Den 3.2 x 4.1"}), "Den|");
        QCOMPARE(labelOf({"B-12a"}), "|B-12a");
        QCOMPARE(labelOf({"NOTE: all studs at 16 inches"}), "|");
        QCOMPARE(labelOf({"\\M+18B8F\\M+18AD4"}), "\u5C45\u9593|");
        QCOMPARE(labelOf({"%%uDen \\U+D83D\\U+DE00"}), "Den \U0001F600|");
    }

    void slantedAndCurvedWallsAreSquaredWithANote() {
        const std::string slanted =
            dxfLines("Walls", {{4, 0}, {0, 0}, {0, 4}, {6, 4}, {8, 2}, {8, 0}, {4, 0}, {4, 4}});
        const std::string bulged = dxfLines("Walls", {{6, 4}, {0, 4}, {0, 0}, {8, 0}, {8, 2}}) +
                                   dxfLines("Walls", {{4, 0}, {4, 4}}) +
                                   dxfTags({{0, "LWPOLYLINE"},
                                            {8, "Walls"},
                                            {10, "8"},
                                            {20, "2"},
                                            {42, "0.41421"},
                                            {10, "6"},
                                            {20, "4"}});
        for (const auto& [walls, area] : {std::pair(slanted, 14.0), std::pair(bulged, 15.14)}) {
            const Opened back = opened(dxfFile(inMetres, walls + dxfText("0", {5, 1}, 0.2, "Bay")));
            VERIFY_SAYS(back.notes, "Squared the slanted or curved walls of \"Bay\" (at ");
            QCOMPARE(back.rooms.size(), 2U);
            QVERIFY(back.rooms.at("Bay").size() <= 8 && std::abs(back.areaOf("Bay") / area - 1) < 0.15);
        }
    }

    void theLargestPlanIsTakenAndTheOthersCanBe() {
        const std::string dxf =
            twoRoomsWith(boxAt("Walls", {12, 0}, {18, 3}) + dxfLines("Walls", {{14, 0}, {14, 3}}) +
                         dxfLines("Walls", {{16, 0}, {16, 3}}));
        VERIFY_SAYS(opened(dxf).notes, "2 separate plans");
        QCOMPARE(opened(dxf).rooms.size(), 2U);
        QCOMPARE(opened(dxf, {.part = 1}).rooms.size(), 3U);
        VERIFY_SAYS(whyRefused(dxf, {.part = 2}), "There is no part 3");
    }

    void aGapTooWideForADoorIsClosedOnRequest() {
        const std::string dxf =
            dxfFile(inMetres, dxfLines("Walls", {{1, 0}, {0, 0}, {0, 4}, {12, 4}, {12, 0}, {11, 0}}));
        VERIFY_SAYS(whyRefused(dxf), "enclose no room");
        QCOMPARE(signedArea(opened(dxf, {.closedGaps = {{6, 0.1}}}).rooms.begin()->second), 48.0);
    }

    void aCorridorThatIsOpenAtItsEndsOrGoesRoundACoreIsKept() {
        std::string rows;
        for (const double x : {0.0, 4.0, 8.0}) {
            for (const double sign : {1.0, -1.0}) {
                rows += dxfLines("Walls", {{x + 1, sign},
                                           {x, sign},
                                           {x, 4 * sign},
                                           {x + 4, 4 * sign},
                                           {x + 4, sign},
                                           {x + 1.9, sign}});
            }
        }
        QCOMPARE(opened(dxfFile(inMetres, rows)).rooms.size(), 7U);

        const Opened ring =
            opened(twoRoomsWith(boxAt("Walls", {1, 1}, {3, 3}) + dxfText("0", {1.5, 2}, 0.2, "Lift")));
        QCOMPARE(ring.rooms.size(), 4U);
        QCOMPARE(ring.areaOf("Lift"), 4.0);
        QCOMPARE(std::ranges::count(ring.plan.settings.openings, OpeningKind::Passage, &OpeningWish::kind),
                 1);
        VERIFY_DRAWING(*solve(ring.plan).floorplan());
    }

    void whatCannotBeSeenIsNoWall() {
        const std::string across =
            dxfTags({{0, "LINE"}, {8, "Walls"}, {10, "2"}, {20, "0"}, {11, "2"}, {21, "4"}});
        QCOMPARE(opened(twoRoomsWith(across)).rooms.size(), 3U);
        QCOMPARE(opened(twoRoomsWith(across + dxfTags({{60, "1"}}))).rooms.size(), 2U);
        QCOMPARE(opened(twoRoomsWith(across + dxfTags({{67, "1"}}))).rooms.size(), 2U);
        VERIFY_SAYS(
            whyRefused(dxfFile(inMetres, across, {}, dxfTags({{0, "LAYER"}, {2, "WALLS"}, {62, "-7"}}))),
            "no lines in model space. Frozen or off: Walls");
    }

    void blocksThatHoldThemselvesOrMultiplyDoNoHarm() {
        const auto holding = [](const char* name, const char* inner, const char* repeats) {
            return dxfTags(
                       {{0, "BLOCK"}, {2, name}, {0, "INSERT"}, {2, inner}, {70, repeats}, {71, repeats}}) +
                   boxAt("Walls", {0, 0}, {4, 3}) + dxfTags({{0, "ENDBLK"}});
        };
        const std::string insertion = dxfTags({{0, "INSERT"}, {2, "A"}});
        QCOMPARE(opened(dxfFile(inMetres, insertion, holding("A", "A", "1"))).rooms.size(), 1U);
        VERIFY_SAYS(
            whyRefused(dxfFile(inMetres, insertion, holding("A", "B", "3000") + holding("B", "C", "1"))),
            "more than the limit");
    }
};

QTEST_APPLESS_MAIN(CadTest)
#include "cad_test.moc"

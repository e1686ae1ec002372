#include "core/base/errors.h"
#include "core/edit/details.h"
#include "core/repair/fixes.h"
#include "core/repair/repair.h"
#include "core/sizing/wall_drag.h"
#include "core/solve/alternatives.h"
#include "core/solve/best_fit.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_graphs.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// The tiles' walls, with these sizes in the tiles' order.
WallsPlan sized(const std::vector<Box>& tiles, const std::vector<RoomSizes>& sizes) {
    WallsPlan plan = wallsOf(tiles);
    const Embedding embedding(plan);
    RoomDetails details(plan, embedding);
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const FaceIndex face = *std::ranges::find_if(embedding.faces(), [&](FaceIndex f) {
            return embedding.isRoom(f) && Box::around(polygonOf(plan, embedding, f)) == tiles[i];
        });
        details[face].room = {.name = std::string(1, static_cast<char>('A' + i)), .sizes = sizes[i]};
    }
    return plan;
}

const std::vector<Box> twoTiles{{{0, 0}, {1, 1}}, {{1, 0}, {2, 1}}};

} // namespace

class SizesTest : public QObject {
    Q_OBJECT
private slots:
    void theAreasOfRandomTilingsAreRecovered() {
        Random random(71);
        for (int round = 0; round < 240; ++round) {
            const char* shape =
                random.pick(std::array{"rectangle", "L", "T", "U", "Z", "comb", "hook", "spiral"});
            const auto tiles =
                withRandomSizes(round % 3 == 0 ? cubicTiling(2 + random.below(50), random)
                                               : gridTiling(maskNamed(shape), random.between(1, 3), random),
                                random);
            const WallsPlan plan = sizedWallsOf(tiles, random);
            const auto floorplan =
                solve(plan, {.lengths = round % 2 == 0 ? Lengths::Compact : Lengths::Sketch}).floorplan();
            VERIFY_FOR(plan, floorplan && faultIn(*floorplan).empty());
            VERIFY_FOR(plan, worstAreaErrorIn(*floorplan) < 0.01);
        }
    }

    void roomsPlansMeetTheirDoorsAndLimits() {
        Random random(72);
        int exact = 0;
        for (int round = 0; round < 120; ++round) {
            RoomsPlan plan = round % 2 == 0 ? planarRooms(1 + random.below(14), 0.5, random)
                                            : roomsOf(cubicTiling(2 + random.below(14), random), 0.6, random);
            plan.settings.sizes.door = 0.9;
            plan.settings.site.outline = round % 3 == 0 ? Outline(random.pick(allShapes)) : AnyOutline{};
            for (RoomInfo& room : plan.rooms) {
                room.sizes = {.area = random.real(9, 30), .minWidth = 1.2, .minHeight = 1.2};
            }
            const auto floorplan = solve(plan, {.effort = 0.1}).floorplan();
            VERIFY_FOR(plan, floorplan && faultInRooms(plan, *floorplan).empty());
            exact += worstAreaErrorIn(*floorplan) < 0.01 ? 1 : 0;
        }
        QVERIFY(exact > 90);
    }

    void absurdSizesGiveASoundDrawingOrAMessage() {
        Random random(79);
        std::array<int, 2> drawnAndRefused{};
        for (int round = 0; round < 300; ++round) {
            const auto tiles = cubicTiling(2 + random.below(6), random);
            std::vector<RoomSizes> sizes(tiles.size(), {.area = 10});
            for (int left = random.between(1, 3); left > 0; --left) {
                sizes[random.below(sizes.size())].*random.pick(roomSizeFields).member =
                    std::pow(10, random.chance(0.2) ? random.between(-323, -100) : random.between(-25, 15));
            }
            Plan plan = sized(tiles, sizes);
            if (round % 2 == 1) {
                RoomsPlan rooms = roomsOf(tiles, 0.5, random);
                for (const VertexIndex v : rooms.rooms.indices()) {
                    rooms.rooms[v].sizes = sizes[v.value()];
                }
                plan = rooms;
            }
            try {
                const Solution solution = solve(plan, {.effort = 0.02});
                VERIFY_FOR(plan, solution.floorplan() ? faultInWalls(*solution.floorplan()).empty()
                                                      : !solution.reasons.front().limits.empty());
                ++drawnAndRefused[0];
            } catch (const NumericalFailure& error) {
                VERIFY_FOR(plan, QString(error.what()).contains("too far apart"));
                ++drawnAndRefused[1];
            }
        }
        QVERIFY(drawnAndRefused[0] > 150 && drawnAndRefused[1] > 0);
    }

    void upperLimitsThatCanBeMetAreMet() {
        Random random(73);
        for (int round = 0; round < 100; ++round) {
            const auto tiles =
                withRandomSizes(gridTiling(maskNamed(round % 2 == 0 ? "U" : "rectangle"), 3, random), random);
            WallsPlan plan = sizedWallsOf(tiles, random);
            const auto known = solve(plan).floorplan();
            plan.settings.sizes = {.plotWidth = known->bounds().width() * 1.001,
                                   .plotHeight = known->bounds().height() * 1.001};
            for (const FaceIndex f : known->graph->roomsInOrder()) {
                const Box box = Box::around(known->cornersOf(f));
                RoomSizes& sizes = plan.faces[known->graph->specs[f]].room.sizes;
                sizes.area = random.real(1, 60);
                sizes.maxWidth = box.width() * random.real(1.001, 1.5);
                sizes.minAspect = box.width() / box.height() * random.real(0.6, 0.999);
                sizes.maxAspect = box.width() / box.height() * random.real(1.001, 1.5);
            }
            const auto floorplan = solve(plan).floorplan();
            VERIFY_FOR(plan, floorplan && faultIn(*floorplan).empty());
        }
    }

    void areasThatCannotBeHadShareTheirError() {
        // Where four rooms meet, A * D = B * C. With targets 1, 1, 1 and 2 the best has (1 + e)^2 = 2 (1 -
        // e)^2.
        const auto floorplan =
            solve(sized({{{0, 0}, {1, 1}}, {{1, 0}, {2, 1}}, {{0, 1}, {1, 2}}, {{1, 1}, {2, 2}}},
                        {{1}, {1}, {1}, {2}}))
                .floorplan();
        QVERIFY(std::abs(worstAreaErrorIn(*floorplan) - (std::sqrt(2.0) - 1) / (std::sqrt(2.0) + 1)) < 1e-3);
    }

    void theArmsOfAUTakeTheHeightsTheyNeed() {
        for (const double left : {3.0, 40.0}) {
            const RoomSizes arm{.minWidth = 2, .maxWidth = 2};
            std::vector<RoomSizes> sizes{arm, {4}, arm};
            sizes[0].area = left;
            sizes[2].area = 43 - left;
            QVERIFY(
                worstAreaErrorIn(*solve(sized({{{0, 0}, {1, 2}}, {{1, 0}, {2, 1}}, {{2, 0}, {3, 3}}}, sizes))
                                      .floorplan()) < 1e-3);
        }
    }

    void roomsOfVeryDifferentSizesRingAHallWithoutSlivers() {
        Random random(79);
        for (int round = 0; round < 3; ++round) {
            RoomsPlan plan;
            for (std::size_t i = 0; i < 24; ++i) {
                plan.vertices.add({.id = std::to_string(i), .placed = false});
                plan.rooms.add({.sizes = {i == 0 ? 300 : std::exp(random.real(0.5, 3.8))}});
                if (i > 0) {
                    plan.edges.add({VertexIndex(0), VertexIndex(i)});
                }
            }
            const auto floorplan = solve(plan).floorplan();
            VERIFY_FOR(plan, floorplan->worstAreaMiss() < 0.01);
            for (const FaceIndex f : floorplan->graph->roomsInOrder()) {
                const Box box = Box::around(floorplan->cornersOf(f));
                VERIFY_FOR(plan, std::min(box.width(), box.height()) >= 0.9 &&
                                     std::abs(std::log(box.width() / box.height())) < std::log(3.5));
            }
        }
    }

    void roomsWithoutATargetAreNoSlivers() {
        Random random(74);
        for (int round = 0; round < 30; ++round) {
            WallsPlan plan = sizedWallsOf(cubicTiling(12, random), random);
            for (const SpecIndex s : plan.faces.indices()) {
                plan.faces[s].room.sizes = s.value() == 0 ? RoomSizes{12} : RoomSizes();
            }
            const auto floorplan = solve(plan).floorplan();
            for (const FaceIndex f : floorplan->graph->roomsInOrder()) {
                const Box box = Box::around(floorplan->cornersOf(f));
                VERIFY_FOR(plan, std::min(box.width(), box.height()) > 1 &&
                                     std::abs(std::log(box.width() / box.height())) < std::log(5));
            }
        }
    }

    void aLonePreferredExtentIsFollowed() {
        const auto firstRoom = [](const RoomSizes& first, const RoomSizes& second) {
            const auto floorplan = solve(sized(twoTiles, {first, second})).floorplan();
            return Box::around(floorplan->cornersOf(floorplan->graph->roomsInOrder().front()));
        };
        QCOMPARE_LT(std::abs(firstRoom({.preferredWidth = 7}, {}).width() - 7), 0.01);
        QCOMPARE_LT(std::abs(firstRoom({.preferredHeight = 2}, {.area = 30}).height() - 2), 0.01);
        const Box withArea = firstRoom({.area = 12, .preferredWidth = 6}, {.area = 20});
        QCOMPARE_LT(distance(withArea.high - withArea.low, {6, 2}), 0.01);
        QCOMPARE_LT(std::abs(firstRoom({.maxWidth = 5, .preferredWidth = 7}, {}).width() - 5), 1e-6);
    }

    void aConflictNamesJustItsLimitsAndCanBeFixed() {
        WallsPlan plan = sized(twoTiles, {{.minWidth = 3, .minHeight = 1}, {.minWidth = 4, .maxHeight = 9}});
        plan.settings.sizes.plotWidth = 6;
        const Solution solution = solve(plan);
        QCOMPARE(solution.reasons.size(), 1U);
        QCOMPARE(
            solution.reasons[0].message,
            R"(These sizes cannot all hold in this arrangement: "A" at least 3 m wide, "B" at least 4 m wide and the plot at most 6 m wide.)");
        QCOMPARE(solution.reasons[0].faces.size(), 2U);
        QCOMPARE(findFixes(plan, solution, {}).ofReason[0].size(), 3U);
        QCOMPARE(repair(plan).changes, std::vector<std::string>{"Cleared the plot width."});
    }

    void bestFitFindsTheArrangementThatTheAreasCameFrom() {
        Random random(75);
        int improved = 0;
        for (int round = 0; round < 25; ++round) {
            WallsPlan plan = sizedWallsOf(withRandomSizes(cubicTiling(8, random), random), random);
            Alternatives alternatives(solve(plan).space());
            for (int n = 0; auto labeling = n < 5 ? alternatives.next() : std::nullopt; ++n) {
                choose(plan, alternatives.onGrid(*labeling));
            }
            const auto shared = std::make_shared<const WallsPlan>(plan);
            const Solution solution = solve(shared);
            const BestFits fits = findBestFits(solution, 1000, {});
            QVERIFY(fits.triedAll && worstAreaErrorIn(*fits.ranked.front().floorplan) < 0.01);
            improved += worstAreaErrorIn(*solution.floorplan()) > 0.01 ? 1 : 0;
        }
        QVERIFY(improved > 5);
    }

    void sketchLengthsKeepAnExactSketchAndAlwaysGiveASoundDrawing() {
        Random random(76);
        for (int round = 0; round < 300; ++round) {
            const bool exact = round % 10 == 0;
            const WallsPlan plan =
                exact ? wallsOf(withRandomSizes(gridTiling(maskNamed("spiral"), 1, random), random))
                      : repair(smallPlan(random)).plan;
            Alternatives alternatives(solve(plan).space(), {.lengths = Lengths::Sketch});
            for (int n = 0; auto labeling = n < 6 ? alternatives.next() : std::nullopt; ++n) {
                const auto floorplan = alternatives.solution(std::move(*labeling)).floorplan();
                VERIFY_FOR(plan, faultIn(*floorplan).empty());
                QVERIFY(!exact || n > 0 ||
                        std::ranges::equal(floorplan->positions, plan.vertices, {}, {}, &Vertex::position));
            }
        }
    }

    void aDraggedWallStopsAtTheLimitsAndStays() {
        const WallsPlan plan = sized(twoTiles, {{12}, {.area = 12, .minWidth = 2}});
        const auto before = solve(plan).floorplan();
        const WallDrag drag(before,
                            before->embedding().find({findVertex(plan, "v1"), findVertex(plan, "v2")}));
        const double limit = before->bounds().width() - 2;
        QVERIFY(std::abs(drag.allowed(100) - limit) < 1e-9);
        const auto after = solve(drag.applied(plan, 100)).floorplan();
        QVERIFY(distance(after->positions[findVertex(plan, "v2")], {limit, before->bounds().height()}) <
                0.01);
    }

    void sizesAreReadAsPeopleTypeThem() {
        for (const auto& [text, dimension, metres] :
             std::vector<std::tuple<std::string, int, double>>{{"2.4", 1, 2.4},
                                                               {" 2,4 ", 1, 2.4},
                                                               {"240 cm", 1, 2.4},
                                                               {"2400mm", 1, 2.4},
                                                               {"10 ft", 1, 3.048},
                                                               {"8'6\"", 1, 2.5908},
                                                               {"0,125", 1, 0.125},
                                                               {"12 m2", 2, 12},
                                                               {"12,5 m\xC2\xB2", 2, 12.5},
                                                               {"100 sq ft", 2, 9.290304},
                                                               {"1,234.5", 2, 1234.5},
                                                               {"1.234,5", 2, 1234.5},
                                                               {"1 234,5", 2, 1234.5},
                                                               {"3 \xC2\xB5m", 1, 3e-6},
                                                               {"1e-3", 1, 0.001}}) {
            QCOMPARE(parseSize(text, Unit::Metre, dimension).value_or(-1), metres);
        }
        for (const char* text : {"", "wide", "-1", "1,234", "1 2", "2 kg", "1e99", "nan", "2 m2"}) {
            QVERIFY2(!parseSize(text, Unit::Metre, 1), text);
        }
    }
};

QTEST_APPLESS_MAIN(SizesTest)
#include "sizes_test.moc"

#include "core/base/control.h"
#include "core/drawing/angles/labeling_stream.h"
#include "core/edit/plan_editor.h"
#include "core/solve/alternatives.h"
#include "core/space/space.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_graphs.h"

#include <set>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

std::vector<Angles> fitting(const BruteForce& brute, std::vector<Angles> all, Outline outline) {
    if (std::holds_alternative<FewestConcave>(outline) && !all.empty()) {
        const auto corners = [&](const Angles& angles) { return brute.outlineOf(angles).size(); };
        outline = ConcaveCount{static_cast<int>(corners(std::ranges::min(all, {}, corners)) / 2) - 2};
    }
    std::erase_if(all, [&](const Angles& angles) { return !brute.fits(angles, outline); });
    std::ranges::sort(all);
    return all;
}

/// Calls `visit` for each way to tile the rest of a grid with `left` more rectangles.
void forEachTiling(std::vector<Box>& tiles, int width, int height, int left,
                   const std::function<void()>& visit) {
    const auto covered = [&](const Box& box) {
        return std::ranges::any_of(tiles, [&](const Box& t) { return t.grown(-0.25).meets(box); });
    };
    for (int cell = 0; cell < width * height; ++cell) {
        const Point low{1.0 * (cell % width), std::floor(1.0 * cell / width)};
        if (covered({low, low + Point{1, 1}})) {
            continue;
        }
        for (int x = cell % width + 1; x <= width && left > 0; ++x) {
            for (int y = cell / width + 1; y <= height && !covered({low, {1.0 * x, 1.0 * y}}); ++y) {
                tiles.push_back({low, {1.0 * x, 1.0 * y}});
                forEachTiling(tiles, width, height, left - 1, visit);
                tiles.pop_back();
            }
        }
        return;
    }
    if (left == 0) {
        visit();
    }
}

/// Equal for two plans exactly if they are the same plane graph, rooted at the lower left corner.
std::vector<std::size_t> rootedCode(const WallsPlan& plan) {
    const Embedding embedding(plan);
    std::vector<DartIndex> queue{embedding.outerAngle(VertexIndex(0))};
    std::map<VertexIndex, std::size_t> number{{VertexIndex(0), 1}};
    std::vector<std::size_t> code;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        DartIndex d = queue[next];
        for (int left = embedding.degree(embedding.tail(d)); left > 0;
             --left, d = embedding.counterclockwise(d)) {
            if (number.emplace(embedding.head(d), number.size() + 1).second) {
                queue.push_back(embedding.twin(d));
            }
            code.push_back(number[embedding.head(d)]);
        }
        code.push_back(0);
    }
    return code;
}

} // namespace

class AlternativesTest : public QObject {
    Q_OBJECT
private slots:
    void everyOutlineRequestAgreesWithBruteForce() {
        Random random(11);
        std::vector<Outline> outlines{AnyOutline{}, FewestConcave{}, ConcaveCount{2}, ConcaveCount{3}};
        outlines.insert(outlines.end(), allShapes.begin(), allShapes.end());
        std::vector<int> drawn(outlines.size());
        for (int round = 0; round < 2500; ++round) {
            WallsPlan plan = smallPlan(random);
            if (round % 4 == 0) {
                bendSomeRooms(plan, random);
            }
            const BruteForce brute(plan);
            const std::vector<Angles> all = brute.labelings();
            const auto space = solve(plan).space();
            const std::vector<Shape> possible = space ? possibleShapes(*space) : std::vector<Shape>();
            for (std::size_t i = 0; i < outlines.size(); ++i) {
                plan.settings.site.outline = outlines[i];
                const std::vector<Angles> expected = fitting(brute, all, outlines[i]);
                const Solution solution =
                    solve(plan, {.method = round % 2 == 0 ? Method::Auto : Method::Matching});
                VERIFY_FOR(plan, solution.reasons.empty() != expected.empty());
                VERIFY_FOR(plan, expected.empty() ||
                                     std::ranges::binary_search(expected, anglesIn(*solution.floorplan())));
                if (const auto* shape = std::get_if<Shape>(&outlines[i])) {
                    VERIFY_FOR(plan, (std::ranges::count(possible, *shape) == 0) == expected.empty());
                }
                std::vector<Angles> listed;
                Alternatives alternatives(solution.space());
                while (auto labeling = alternatives.next()) {
                    const Floorplan floorplan = alternatives.draw(*labeling);
                    VERIFY_FOR(plan, i > 0 || faultIn(floorplan).empty());
                    listed.push_back(anglesIn(floorplan));
                }
                std::ranges::sort(listed);
                VERIFY_FOR(plan, listed == expected);
                drawn[i] += expected.empty() ? 0 : 1;
            }
        }
        QVERIFY2(std::ranges::min(drawn) > 30, "each outline should be met often");
    }

    void genericRectangulationsNumberAsPublished() {
        // OEIS A342141. With n rooms, each fits on a grid whose width and height total at most n + 1.
        const std::array<std::uint64_t, 6> published{1, 2, 6, 24, 116, 642};
        for (int rooms = 1; rooms <= 6; ++rooms) {
            std::set<std::vector<std::size_t>> seen;
            std::uint64_t total = 0;
            for (int width = 1; width <= rooms; ++width) {
                std::vector<Box> tiles;
                forEachTiling(tiles, width, rooms + 1 - width, rooms, [&] {
                    const WallsPlan plan = wallsOf(tiles);
                    if (std::ranges::max(plan.degrees()) < 4 && seen.insert(rootedCode(plan)).second) {
                        total += countDrawings(solve(plan).space(), 1000).count;
                    }
                });
            }
            QCOMPARE(total, published[static_cast<std::size_t>(rooms) - 1]);
        }
    }

    void countingStopsAtItsLimitOrOnCancel() {
        Random random(12);
        const auto space = solve(wallsOf(cubicTiling(12, random))).space();
        const DrawingCount all = countDrawings(space, 100000);
        QVERIFY(all.exact && all.count > 1);
        QVERIFY(countDrawings(space, all.count).exact);
        const DrawingCount cut = countDrawings(space, all.count - 1);
        QVERIFY(!cut.exact && cut.count == all.count - 1);
        const Control control;
        control.cancel();
        const Obeying obeying(control);
        QVERIFY(!countDrawings(space, 100000).exact);
    }

    void manyRoomsInANamedShapeAreCountedWithoutTheirDuplicates() {
        Random random(14);
        for (int round = 0; round < 40; ++round) {
            RoomsPlan plan = roomsOf(cubicTiling(150, random), 0.7, random);
            plan.settings.site.outline = round % 2 == 0 ? Shape::U : Shape::T;
            QCOMPARE(countDrawings(solve(plan).space(), 100).count, 100U);
        }
    }

    void noDrawingIsLostWithTheDuplicates() {
        Random random(15);
        for (int round = 0; round < 60; ++round) {
            RoomsPlan plan = planarRooms(3 + random.below(3), 0.6, random);
            plan.settings.site.outline = std::array{Shape::L, Shape::T, Shape::U}[random.below(3)];
            const Solution solution = solve(plan);
            const DrawingSpace& space = *solution.space();
            LabelingStream all(space.embedding(), space.rules(), space.outline(), *solution.labeling());
            std::set<std::vector<int>> distinct;
            while (const auto labeling = all.next()) {
                const Labeling canonical = space.canonical(*labeling);
                distinct.emplace(canonical.begin(), canonical.end());
            }
            VERIFY_FOR(plan, countDrawings(solution.space(), 1'000'000).count == distinct.size());
        }
    }

    void aChosenAlternativeSurvivesSavingAndEdits() {
        Random random(13);
        for (int round = 0; round < 40; ++round) {
            const WallsPlan original = wallsOf(gridTiling(maskNamed("U"), 2, random));
            Alternatives alternatives(solve(original).space());
            for (int n = 0; n < 6; ++n) {
                const auto labeling = alternatives.next();
                if (!labeling) {
                    break;
                }
                const Floorplan chosen = alternatives.draw(*labeling);
                WallsPlan plan = original;
                choose(plan, alternatives.onGrid(*labeling));
                QVERIFY(solve(readPlan(writePlan(plan))).floorplan()->positions == chosen.positions);

                PlanEditor editor(plan);
                const EdgeIndex e = random.pick(plan.edges.indices());
                editor.splitEdge(e, plan.boxOf(e).centre());
                WallsPlan edited = std::move(editor).finish();
                shake(edited, 0.1, random);
                const Angles after = anglesIn(*solve(edited).floorplan());
                for (const auto& [angle, label] : anglesIn(chosen)) {
                    QVERIFY(!after.contains(angle) || after.at(angle) == label);
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(AlternativesTest)
#include "alternatives_test.moc"

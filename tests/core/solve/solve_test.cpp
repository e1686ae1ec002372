#include "core/base/control.h"
#include "core/drawing/angles/decision_graph.h"
#include "core/drawing/matching/matcher.h"
#include "core/edit/plan_editor.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"
#include "tests/support/room_graphs.h"

#include <thread>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

bool isTrue(const Reason& reason, const BruteForce& brute) {
    if (reason.kind == ReasonKind::VertexAngles) {
        return !brute.hasLabels(reason.vertices.front());
    }
    const bool aboutCorners =
        reason.kind == ReasonKind::TooFewCorners || reason.kind == ReasonKind::TooManyCorners;
    return !aboutCorners || brute.proves(reason);
}

} // namespace

class SolveTest : public QObject {
    Q_OBJECT
private slots:
    void bothMethodsAgreeWithBruteForce_data() {
        QTest::addColumn<bool>("bentRooms");
        QTest::newRow("rectangles") << false;
        QTest::newRow("bent rooms") << true;
    }
    void bothMethodsAgreeWithBruteForce() {
        QFETCH(bool, bentRooms);
        Random random(bentRooms ? 4 : 3);
        std::array<int, 2> verdicts{};
        for (int round = 0; round < 4000; ++round) {
            WallsPlan plan = smallPlan(random);
            if (bentRooms) {
                bendSomeRooms(plan, random);
            }
            const BruteForce brute(plan);
            const bool drawable = !brute.labelings().empty();
            ++verdicts[drawable ? 1 : 0];
            for (const Method method : {Method::Auto, Method::Matching}) {
                const Solution solution = solve(plan, {.method = method});
                VERIFY_FOR(plan, (solution.floorplan() != nullptr) == drawable &&
                                     solution.reasons.empty() == drawable);
                VERIFY_FOR(plan, !drawable || faultIn(*solution.floorplan()).empty());
                VERIFY_FOR(plan, std::ranges::all_of(solution.reasons,
                                                     [&](const Reason& r) { return isTrue(r, brute); }));
            }
        }
        QVERIFY2(verdicts[0] > 500 && verdicts[1] > 500, "both verdicts should be common");
    }

    void decisionGraphsHaveThePapersSizes() {
        // Two rooms side by side: 4 outer vertices of degree 2 and 2 of degree 3.
        const auto space = embed(std::make_shared<WallsPlan>(planFrom(
                                     "a 0 0, b 1 0, c 2 0, d 2 1, e 1 1, f 0 1", "a-b-c-d-e-f-a b-e")),
                                 Scope::WholePlan)
                               .space();
        const auto nodes = [&](const Outline& outline) {
            const AngleRules rules = withOutlineCount(space->embedding(), space->rules(), outline);
            return buildDecisionGraph(AngleNetwork(space->embedding(), rules)).nodes.size();
        };
        const std::size_t verticesAndRooms = 6 + 2 * (4 + 4);
        QCOMPARE(nodes(AnyOutline{}), verticesAndRooms + (0 + 6)); // K(no2 - no4 - 4, no2 + no3)
        QCOMPARE(nodes(ConcaveCount{0}),
                 verticesAndRooms + (0 + 2) + (4 + 4 + 4)); // K(ncc, nox), K(ncv, noy), links
    }

    void aShakySketchComesBackTheSameWayUp() {
        Random random(5);
        for (const char* name : {"rectangle", "L", "T", "U", "Z", "staircase", "comb", "hook", "spiral"}) {
            for (int round = 0; round < 12; ++round) {
                const WallsPlan exact =
                    shuffled(wallsOf(gridTiling(maskNamed(name), 1 + round % 4, random)), random);
                WallsPlan plan = exact;
                markAsDrawn(plan, round % 3 / 2.0, random);
                shake(plan, 0.2, random); // At most 0.4 across for 0.6 along: under 35 degrees.
                const auto floorplan =
                    solve(plan, {.method = round < 6 ? Method::Auto : Method::Matching}).floorplan();
                VERIFY_DRAWING(*floorplan);
                for (const Edge& edge : plan.edges) {
                    QVERIFY(unit(floorplan->positions[edge.to] - floorplan->positions[edge.from]) ==
                            unit(exact.position(edge.to) - exact.position(edge.from)));
                }
            }
        }
    }

    void disguisedPlansOfAnySizeAreDrawn() {
        Random random(6);
        for (const char* name : {"rectangle", "U", "hook", "spiral"}) {
            for (const int scale : {2, 5, 30}) {
                WallsPlan plan = wallsOf(gridTiling(maskNamed(name), scale, random));
                markAsDrawn(plan, scale % 2, random);
                disguise(plan, random);
                const Solution solution = solve(plan);
                QVERIFY(solution.floorplan());
                VERIFY_DRAWING(*solution.floorplan());
            }
        }
    }

    void cubicRectanglesAreCompact() {
        Random random(7);
        for (std::size_t rooms = 1; rooms < 300; rooms += 7) {
            WallsPlan plan = wallsOf(cubicTiling(rooms, random));
            disguise(plan, random);
            const Box bounds = solve(plan).floorplan()->bounds();
            QVERIFY(2 * (bounds.width() + bounds.height()) <= static_cast<double>(plan.vertices.size()));
        }
    }

    void theArmsOfAUAreEquallyLong() {
        const WallsPlan plan =
            planFrom("a 0 0, b 3 0, c 3 2, d 2 2, e 2 1, f 1 1, g 1 2, h 0 2, i 1 0, j 2 0",
                     "a-i-j-b-c-d-e-f-g-h-a f-i e-j");
        const auto floorplan = solve(plan).floorplan();
        for (const VertexIndex v : plan.vertices.indices()) {
            QVERIFY(floorplan->positions[v] == plan.position(v));
        }
    }

    void eachTriangleAmongHundredsOfRoomsIsItsOwnReason() {
        Random random(8);
        for (std::size_t round = 0; round < 30; ++round) {
            WallsPlan plan = wallsOf(cubicTiling(400, random));
            markAsDrawn(plan, static_cast<double>(round % 2), random);
            const Embedding embedding(plan);
            std::vector<VertexIndex> inner;
            std::ranges::copy_if(embedding.vertices(), std::back_inserter(inner),
                                 [&](VertexIndex v) { return !embedding.outerAngle(v).valid(); });
            random.shuffle(inner);
            std::vector<std::vector<VertexIndex>> planted;
            for (std::size_t i = 0; i <= round % 3; ++i) {
                planted.push_back(plantTriangle(plan, inner[i]));
            }
            const Solution solution = solve(plan);
            QCOMPARE(solution.reasons.size(), planted.size());
            for (const Reason& reason : solution.reasons) {
                QCOMPARE(reason.faces.size(), 1U);
                QVERIFY(std::ranges::any_of(planted, [&](const auto& corners) {
                    return std::ranges::is_permutation(corners, reason.faces[0]);
                }));
            }
        }
    }

    void largePlansGetTheVerdictOfTheDecisionGraphAndAProof() {
        Random random(12);
        std::array<int, 2> verdicts{};
        for (int round = 0; round < 12; ++round) {
            WallsPlan plan = shuffled(wallsOf(cubicTiling(1600, random)), random);
            markAsDrawn(plan, 1, random);
            disguise(plan, random);
            // Moving a corner to another room leaves the outline closed, and the fault may lie anywhere.
            const Embedding embedding(plan);
            const auto rim = embedding.boundary(embedding.outer());
            const auto corner =
                std::ranges::find(rim, 2, [&](DartIndex d) { return embedding.degree(embedding.tail(d)); });
            const EdgeIndex wall = embedding.edge(round % 3 == 0 ? *corner : random.pick(rim));
            PlanEditor editor(plan);
            const VertexIndex added = editor.splitEdge(wall, plan.boxOf(wall).centre());
            plan = std::move(editor).finish();
            plan.vertices[added].mark = Corner::Convex;
            plan.vertices[embedding.tail(*corner)].mark = Corner::Straight;
            const Solution solution = solve(plan, {.lengths = Lengths::Sketch});
            QCOMPARE(solution.reasons.empty(), solve(plan, {.method = Method::Matching}).reasons.empty());
            ++verdicts[solution.floorplan() ? 1 : 0];
            if (solution.floorplan()) {
                VERIFY_DRAWING(*solution.floorplan());
            } else {
                QVERIFY(BruteForce(plan).proves(solution.reasons.front()));
            }
        }
        QVERIFY(std::ranges::min(verdicts) >= 3);
    }

    void theMatcherFavoursNoSide() {
        // In each pair of tokens, one goes left and one right.
        constexpr int pairs = 1000;
        matching::Problem problem;
        for (int pair = 0; pair < pairs; ++pair) {
            const std::array sides{problem.addBin(1), problem.addBin(1)};
            for (int token = 0; token < 2; ++token) {
                problem.addToken();
                problem.addOption(problem.addBin(0));
                problem.addOption(sides[0]);
                problem.addOption(sides[1]);
            }
        }
        matching::Matcher matcher(problem, problem.firstOptions());
        QVERIFY(matcher.balance(problem.allowAll()));
        const auto firstGoesLeft = std::ranges::count_if(
            matcher.assignment(), [](matching::OptionIndex o) { return o.value() % 6 == 1; });
        QVERIFY(firstGoesLeft > pairs / 3 && firstGoesLeft < 2 * pairs / 3);
    }

    void aSmallEditDoesNotTurnTheDrawing() {
        const auto diamond = [](double degrees) {
            WallsPlan plan = planFrom("a 0 0, b 2 0, c 2 1, d 0 1", "a-b-c-d-a");
            const double radians = degrees * std::acos(-1.0) / 180;
            for (Vertex& v : plan.vertices) {
                v.position = v.position * std::cos(radians) + leftNormal(v.position) * std::sin(radians);
            }
            return plan;
        };
        const auto before = solve(diamond(44)).floorplan();
        QVERIFY(solve(diamond(46)).floorplan()->positions != before->positions);
        QVERIFY(solve(diamond(46), {.earlier = before}).floorplan()->positions == before->positions);
        QVERIFY(solve(diamond(56), {.earlier = before}).floorplan()->positions != before->positions);
    }

    void cancellingStopsASolveThatIsUnderWay() {
        Random random(31);
        // Sizing this takes seconds, and the first step is counted before that.
        RoomsPlan plan = roomsOf(cubicTiling(600, random), 0.7, random);
        for (RoomInfo& room : plan.rooms) {
            room.sizes.area = random.real(8, 30);
        }
        const Control control;
        const std::jthread canceller([&](const std::stop_token& stop) {
            while (control.steps() == 0 && !stop.stop_requested()) {
                std::this_thread::yield();
            }
            control.cancel();
        });
        const Obeying obeying(control);
        QVERIFY_THROWS_EXCEPTION(Cancelled, solve(plan));
        QVERIFY(control.steps() > 0);
    }
};

QTEST_APPLESS_MAIN(SolveTest)
#include "solve_test.moc"

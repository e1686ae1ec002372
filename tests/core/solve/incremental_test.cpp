#include "core/edit/details.h"
#include "core/edit/walls.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

WallsPlan randomlyEdited(const WallsPlan& plan, Random& random) {
    const Embedding embedding(plan);
    const EdgeIndex e = random.pick(plan.edges.indices());
    const DartIndex rim = random.pick(embedding.boundary(embedding.outer()));
    PlanEditor editor(plan);
    switch (random.below(5)) {
    case 0: {
        WallsPlan marked = plan;
        marked.vertices[embedding.tail(rim)].mark =
            nextMark(embedding, rim, plan.vertices[embedding.tail(rim)].mark);
        return marked;
    }
    case 1:
        return erased(plan, {}, {&e, 1});
    case 2:
        editor.splitEdge(embedding.edge(rim), plan.boxOf(embedding.edge(rim)).centre());
        break;
    case 3:
        editor.moveVertex(plan.edges[e].from,
                          plan.position(plan.edges[e].from) + Point{random.real(-1, 1), random.real(-1, 1)});
        break;
    default: {
        const EdgeIndex other =
            embedding.edge(random.pick(embedding.boundary(embedding.face(embedding.forward(e)))));
        const VertexIndex from = editor.splitEdge(e, plan.boxOf(e).centre());
        // Along a straight side the new wall would make a sliver, which the geometric check's trigonometry
        // misjudges.
        const Point way = unit(plan.boxOf(other).centre() - plan.boxOf(e).centre());
        if (std::abs(cross(way, unit(plan.position(plan.edges[e].to) - plan.position(plan.edges[e].from)))) >
            1e-6) {
            editor.addEdge(from, editor.splitEdge(other, plan.boxOf(other).centre()));
        }
    }
    }
    return std::move(editor).finish();
}

} // namespace

class IncrementalTest : public QObject {
    Q_OBJECT
private slots:
    void afterAnyEditsTheVerdictIsThatOfAFreshSolve_data() {
        QTest::addColumn<int>("scale");
        QTest::addColumn<int>("edits");
        QTest::newRow("small") << 3 << 1500;
        QTest::newRow("beyond the exact limit") << 48 << 150;
    }
    void afterAnyEditsTheVerdictIsThatOfAFreshSolve() {
        QFETCH(int, scale);
        QFETCH(int, edits);
        Random random(51);
        WallsPlan plan = wallsOf(gridTiling(maskNamed("L"), scale, random));
        disguise(plan, random);
        std::shared_ptr<const Floorplan> earlier = solve(plan).floorplan();
        std::array<int, 2> verdicts{};
        for (int round = 0; round < edits; ++round) {
            const WallsPlan next = randomlyEdited(plan, random);
            const Solution carried = solve(next, {.earlier = earlier});
            const Solution fresh = solve(next);
            VERIFY_FOR(next, carried.reasons.empty() == fresh.reasons.empty());
            ++verdicts[carried.floorplan() ? 1 : 0];
            if (carried.floorplan()) {
                VERIFY_DRAWING(*carried.floorplan());
                earlier = carried.floorplan();
                plan = next;
            } else {
                QCOMPARE(carried.reasons.front().message, fresh.reasons.front().message);
            }
        }
        QVERIFY(std::ranges::min(verdicts) > edits / 10);
    }

    void aMarkChangesLittleOfALargeDrawing() {
        Random random(52);
        WallsPlan plan = wallsOf(cubicTiling(4000, random));
        disguise(plan, random);
        PlanEditor editor(plan);
        const Embedding embedding(plan);
        for (const DartIndex d : embedding.boundary(embedding.outer())) {
            editor.splitEdge(embedding.edge(d), plan.boxOf(embedding.edge(d)).centre());
        }
        plan = std::move(editor).finish();
        const Solution before = solve(plan);
        const Embedding& graph = before.floorplan()->embedding();
        const DartIndex straight = *std::ranges::find_if(graph.boundary(graph.outer()), [&](DartIndex d) {
            return before.floorplan()->labeling[d] == 2 && graph.degree(graph.tail(d)) == 3;
        });
        plan.vertices[graph.tail(straight)].mark = Corner::Concave;
        const Solution after = solve(plan, {.earlier = before.floorplan()});
        VERIFY_DRAWING(*after.floorplan());
        QVERIFY(&after.floorplan()->embedding() == &graph);
        QVERIFY(std::ranges::count_if(graph.darts(), [&](DartIndex d) {
                    return after.floorplan()->labeling[d] != before.floorplan()->labeling[d];
                }) <= 8);
    }
};

QTEST_APPLESS_MAIN(IncrementalTest)
#include "incremental_test.moc"

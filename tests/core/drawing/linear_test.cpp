#include "core/base/errors.h"
#include "core/drawing/linear/corner_places.h"
#include "core/edit/plan_editor.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/plans.h"

#include <bit>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

/// A random cubic plan: rooms are split by walls between two of their walls, which can leave any cycle
/// behind.
WallsPlan cubicPlan(Random& random) {
    WallsPlan plan = wallsOf(cubicTiling(1 + random.below(random.chance(0.2) ? 60 : 9), random));
    for (int left = random.between(-2, 3); left > 0; --left) {
        const Embedding embedding(plan);
        const DartIndex d = random.pick(embedding.darts());
        const DartIndex other = random.pick(embedding.boundary(embedding.face(d)));
        PlanEditor editor(plan);
        const VertexIndex from = editor.splitEdge(embedding.edge(d), plan.boxOf(embedding.edge(d)).centre());
        editor.addEdge(from, other == d ? from
                                        : editor.splitEdge(embedding.edge(other),
                                                           plan.boxOf(embedding.edge(other)).centre()));
        if (WallsPlan split = std::move(editor).finish();
            other != d && embed(std::make_shared<WallsPlan>(split), Scope::WholePlan).walls()) {
            plan = std::move(split);
        }
    }
    const Embedding embedding(plan);
    PlanEditor editor(plan);
    const double share = random.pick(std::array{0.0, 0.2, 0.7});
    for (const DartIndex d : embedding.boundary(embedding.outer())) {
        if (random.chance(share)) {
            editor.splitEdge(embedding.edge(d), plan.boxOf(embedding.edge(d)).centre());
        }
    }
    plan = shuffled(std::move(editor).finish(), random);
    std::vector<VertexIndex> spare;
    const auto degrees = plan.degrees();
    std::ranges::copy_if(degrees.indices(), std::back_inserter(spare),
                         [&](VertexIndex v) { return degrees[v] == 2; });
    const auto marked = random.pick(std::array<std::size_t, 6>{0, 0, 1, 2, 3, 4});
    for (std::size_t i = 0; i < spare.size(); ++i) {
        if (i < marked || random.chance(0.15)) {
            plan.vertices[spare[i]].mark = i < marked ? Corner::Convex : Corner::Straight;
        }
    }
    plan.settings.site.outline = Shape::Rectangle;
    return plan;
}

/// Whether it is a simple cycle of the plan, and its legs are just the walls that leave it outward.
bool isLeggedCycle(const WallsPlan& plan, const LeggedCycle& cycle) {
    const Embedding embedding(plan);
    const std::size_t size = cycle.vertices.size();
    std::vector<WallSide> legs;
    for (std::size_t i = 0; i < size; ++i) {
        const DartIndex onward = embedding.find({cycle.vertices[i], cycle.vertices[(i + 1) % size]});
        const DartIndex back = embedding.find({cycle.vertices[i], cycle.vertices[(i + size - 1) % size]});
        if (!onward.valid() || std::ranges::count(cycle.vertices, cycle.vertices[i]) > 1) {
            return false;
        }
        if (embedding.counterclockwise(back) != onward) {
            legs.push_back(embedding.side(embedding.counterclockwise(back)));
        }
    }
    return (legs.size() == 2 || legs.size() == 3) && std::ranges::is_permutation(legs, cycle.legs);
}

std::vector<std::size_t> cornersByTrial(std::size_t rimSize, std::vector<std::size_t> places,
                                        const std::vector<CornerNeed>& needs) {
    const auto maskOf = [&](const auto& belongs) {
        unsigned mask = 0;
        for (const std::size_t at : places) {
            mask |= belongs(at) ? 1U << at : 0;
        }
        return mask;
    };
    const unsigned allowed = maskOf([](std::size_t /*at*/) { return true; });
    unsigned used = 0;
    for (unsigned four = 0; four <= allowed; ++four) {
        const auto isMet = [&](const CornerNeed& need) {
            return std::popcount(four & maskOf([&](std::size_t at) { return need.covers(at, rimSize); })) >=
                   need.corners;
        };
        used |= std::popcount(four) == 4 && (four & ~allowed) == 0 && std::ranges::all_of(needs, isMet) ? four
                                                                                                        : 0;
    }
    std::erase_if(places, [=](std::size_t at) { return (used >> at & 1U) == 0; });
    return places;
}

} // namespace

class LinearTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheMatching() {
        Random random(41);
        std::array<int, 2> verdicts{};
        int cycles = 0;
        for (int round = 0; round < 12000; ++round) {
            const WallsPlan plan = cubicPlan(random);
            const Solution linear = solve(plan, {.method = Method::Linear});
            VERIFY_FOR(plan, linear.reasons.empty() == solve(plan).reasons.empty());
            ++verdicts[linear.reasons.size()];
            VERIFY_FOR(plan, !linear.floorplan() || faultIn(*linear.floorplan()).empty());
            for (const Reason& reason : linear.reasons) {
                VERIFY_FOR(plan, reason.faces.empty() || BruteForce(plan).proves(reason));
                VERIFY_FOR(plan, std::ranges::all_of(reason.cycles, [&](const LeggedCycle& cycle) {
                               return isLeggedCycle(plan, cycle);
                           }));
                cycles += reason.cycles.empty() ? 0 : 1;
            }
        }
        QVERIFY(verdicts[0] > 2000 && verdicts[1] > 2000 && cycles > 1000);
    }

    void thePossibleCornersAreThoseOfAllSetsOfFour() {
        Random random(44);
        int solvable = 0;
        for (int round = 0; round < 4000; ++round) {
            const std::size_t rimSize = 5 + random.below(6);
            std::vector<std::size_t> places(rimSize);
            std::iota(places.begin(), places.end(), 0);
            while (places.size() > 4 && random.chance(0.6)) {
                std::erase(places, random.pick(places));
            }
            std::vector<CornerNeed> needs(random.below(7));
            for (CornerNeed& need : needs) {
                need = {random.below(rimSize), 1 + random.below(rimSize), random.between(1, 2)};
            }
            QCOMPARE(possibleCorners(rimSize, places, needs), cornersByTrial(rimSize, places, needs));
            solvable += possibleCorners(rimSize, places, needs).empty() ? 0 : 1;
        }
        QVERIFY(solvable > 1000 && solvable < 3000);
    }

    void threeTallTowersAreRefusedByTheirCycles() {
        const WallsPlan plan = towers(3, 5000);
        QCOMPARE(solve(plan, {.method = Method::Linear}).reasons.at(0).cycles.size(), 3U);
        VERIFY_DRAWING(*solve(towers(1, 50), {.method = Method::Linear}).floorplan());
    }

    void drawsLargePlans() {
        Random random(42);
        for (const std::size_t rooms : {200U, 1000U, 5000U}) {
            const Solution solution =
                solve(shuffled(wallsOf(cubicTiling(rooms, random)), random), {.method = Method::Linear});
            VERIFY_DRAWING(*solution.floorplan());
        }
    }

    void autoKeepsASketchThatTheLinearMethodWouldChange() {
        Random random(43);
        WallsPlan plan = wallsOf(cubicTiling(2000, random));
        plan.settings.site.outline = Shape::Rectangle;
        for (Vertex& vertex : plan.vertices) {
            vertex.placed = false;
        }
        const Solution kept = solve(plan);
        QVERIFY(kept.labeling() == Resemblance(plan, kept.walls()->embedding).snapped());
        QVERIFY(kept.labeling() != solve(plan, {.method = Method::Linear}).labeling());
    }

    void deepNestingNeedsNoDeepStack() {
        // Pinwheels within pinwheels: each lies in the one 4-legged cycle of the one around it.
        std::vector<Box> tiles{{{0, 0}, {1, 1}}};
        for (int ring = 0; ring < 30000; ++ring) {
            const double low = -ring;
            const double high = ring + 1;
            tiles.insert(tiles.end(), {{{low - 1, low - 1}, {high, low}},
                                       {{high, low - 1}, {high + 1, high}},
                                       {{low, high}, {high + 1, high + 1}},
                                       {{low - 1, low}, {low, high + 1}}});
        }
        const auto plan = std::make_shared<const WallsPlan>(wallsOf(tiles));
        const Solution solution = solve(plan, {.method = Method::Linear});
        QVERIFY(obeys(solution.space()->embedding(), *solution.labeling(), solution.space()->rules(),
                      Shape::Rectangle));
    }

    void saysWhenAPlanIsOutsideItsClass() {
        const auto refusal = [](const WallsPlan& plan) -> QString {
            try {
                solve(plan, {.method = Method::Linear});
            } catch (const InputError& error) {
                return error.what();
            }
            return {};
        };
        const std::vector<Box> four{{{0, 0}, {1, 1}}, {{1, 0}, {2, 1}}, {{0, 1}, {1, 2}}, {{1, 1}, {2, 2}}};
        QVERIFY(refusal(wallsOf(four)).contains("degree 3, or 2 on the outline; see vertex v2"));
        WallsPlan shaped = wallsOf(std::span(four).first(2));
        shaped.settings.site.outline = Shape::L;
        QVERIFY(refusal(shaped).contains("only rectangular outlines"));
    }
};

QTEST_APPLESS_MAIN(LinearTest)
#include "linear_test.moc"

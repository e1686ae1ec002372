// Sizing by interior-point steps, against geometry, a figure worked out by hand, and the simplex method.
#include "core/base/control.h"
#include "core/base/parallel.h"
#include "core/repair/repair.h"
#include "core/sizing/simplex.h"
#include "core/sizing/sizer.h"
#include "core/solve/solve.h"
#include "tests/support/checks.h"
#include "tests/support/geometry_check.h"
#include "tests/support/room_graphs.h"

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

WallsPlan tilingWithAreas(const char* shape, int scale, Random& random) {
    return sizedWallsOf(withRandomSizes(gridTiling(maskNamed(shape), scale, random), random), random);
}

std::optional<Floorplan> sizedBy(SizingMethod method, const WallsPlan& plan) {
    return withRealSizes(*solve(plan, {.sizes = false}).floorplan(), method);
}

} // namespace

class NewtonTest : public QObject {
    Q_OBJECT
private slots:
    void theAreasOfTilingsAreRecovered() {
        Random random(171);
        for (int round = 0; round < 120; ++round) {
            const WallsPlan plan =
                round % 3 == 0
                    ? sizedWallsOf(withRandomSizes(cubicTiling(2 + random.below(150), random), random),
                                   random)
                    : tilingWithAreas(random.pick(std::array{"rectangle", "L", "U", "Z", "comb", "hook"}),
                                      random.between(2, 4), random);
            const auto sized = sizedBy(SizingMethod::Newton, plan);
            VERIFY_FOR(plan, sized && faultIn(*sized).empty());
            VERIFY_FOR(plan, worstAreaErrorIn(*sized) < 0.01);
        }
    }

    void threeThousandRoomsGetTheirAreas() {
        Random random(172);
        const auto floorplan =
            solve(sizedWallsOf(withRandomSizes(cubicTiling(3000, random), random), random)).floorplan();
        QVERIFY(meetsLimits(*floorplan) && worstAreaErrorIn(*floorplan) < 1e-4);
    }

    void areasThatCannotBeHadShareTheirError() {
        // Where four rooms meet, A * D = B * C. With targets 1, 1, 1 and 2 the best has (1 + e)^2 = 2 (1 -
        // e)^2.
        Random random(173);
        WallsPlan plan = sizedWallsOf(
            std::vector<Box>{{{0, 0}, {1, 1}}, {{1, 0}, {2, 1}}, {{0, 1}, {1, 2}}, {{1, 1}, {2, 2}}}, random);
        for (const SpecIndex s : plan.faces.indices()) {
            plan.faces[s].room.sizes = {.area = s.value() == 0 ? 2 : 1};
        }
        QCOMPARE_LT(std::abs(worstAreaErrorIn(*sizedBy(SizingMethod::Newton, plan)) -
                             (std::sqrt(2.0) - 1) / (std::sqrt(2.0) + 1)),
                    1e-4);
    }

    void itFitsAsWellAsTheSimplexMethod() {
        Random random(174);
        for (const double shareWithTarget : {0.2, 1.0}) {
            std::array<double, 2> misfits{};
            for (int round = 0; round < 20; ++round) {
                WallsPlan plan = tilingWithAreas(round % 2 == 0 ? "spiral" : "comb", 2, random);
                for (FaceSpec& face : plan.faces) {
                    face.room.sizes =
                        random.chance(shareWithTarget) ? RoomSizes{random.real(8, 30)} : RoomSizes();
                }
                const auto sized = sizedBy(SizingMethod::Newton, plan);
                VERIFY_FOR(plan, sized && faultIn(*sized).empty());
                misfits[0] += misfitOf(*sized);
                misfits[1] += misfitOf(*sizedBy(SizingMethod::Simplex, plan));
            }
            QCOMPARE_LT(misfits[0], 1.1 * misfits[1]);
        }
    }

    void limitsWithNothingToSpareAreMetAndAnyLessIsAConflict() {
        Random random(175);
        for (int round = 0; round < 12; ++round) {
            WallsPlan plan = tilingWithAreas("rectangle", 14, random);
            const auto known = solve(plan).floorplan();
            QVERIFY(known->embedding().roomCount() > mostRoomsForSimplex);
            for (const FaceIndex f : known->graph->roomsInOrder()) {
                plan.faces[known->graph->specs[f]].room.sizes = {
                    .area = random.real(8, 30), .minWidth = Box::around(known->cornersOf(f)).width()};
            }
            plan.settings.sizes.plotWidth = known->bounds().width();
            const auto tight = sizedBy(SizingMethod::Auto, plan);
            VERIFY_FOR(plan, tight && faultIn(*tight).empty());
            *plan.settings.sizes.plotWidth *= 0.999;
            VERIFY_FOR(plan, !sizedBy(SizingMethod::Auto, plan));
        }
    }

    void hundredsOfConflictsAreRepaired() {
        Random random(176);
        WallsPlan plan = sizedWallsOf(cubicTiling(400, random), random);
        for (FaceSpec& face : plan.faces) {
            face.room.sizes = {.minWidth = 3, .maxWidth = 3.1};
        }
        const Revision repaired = repair(plan);
        QVERIFY(faultIn(*solve(repaired.plan).floorplan()).empty());
        QVERIFY(std::ranges::all_of(repaired.plan.faces,
                                    [](const FaceSpec& face) { return face.room.sizes.minWidth == 3; }));
        QCOMPARE_LT(repaired.changes.size(), 300U);
    }

    void theSimplexMethodTellsAConflictFromAFailureAndFromAStop() {
        const lp::Sum length{{1, 1}, {0, -1}};
        QVERIFY(!lp::Simplex().solve({2, {{length, 2}, {length, 0, 1}}}));
        QVERIFY_THROWS_EXCEPTION(NumericalFailure, lp::Simplex().solve({2, {{length, 1e30}}}));
        const Control stopped;
        stopped.cancel();
        const Obeying obeying(stopped);
        QVERIFY_THROWS_EXCEPTION(Cancelled, lp::Simplex().solve({2, {{length, 2}}}));
    }

    void threadsSizeSideBySideAndGetTheSame() {
        Random random(177);
        const WallsPlan plan = tilingWithAreas("U", 5, random);
        const Positions alone = sizedBy(SizingMethod::Simplex, plan)->positions;
        std::array<Positions, 16> together;
        forEachInParallel(together.size(), [&](std::size_t i) {
            together[i] = sizedBy(SizingMethod::Simplex, plan)->positions;
        });
        QCOMPARE(std::ranges::count(together, alone), std::ssize(together));
    }
};

QTEST_APPLESS_MAIN(NewtonTest)
#include "newton_test.moc"

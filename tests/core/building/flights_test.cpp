// The steps of stairs, against geometry.
#include "core/model/flight.h"
#include "tests/support/plans.h"

#include <QTest>
#include <set>

using namespace rectiplan;
using namespace rectiplan::testing;

namespace {

constexpr StairLimits homeStairs{0.19, 0.25, 0.85};
constexpr double hair = 1e-6;

std::vector<Flight> flightsInClear(Point size, double rise) {
    return flightsIn({{-0.05, -0.05}, size + Point{0.05, 0.05}}, {{0, 0}, size}, rise, homeStairs);
}

/// For a convex tread, counterclockwise. A positive margin widens it.
bool liesOnTread(const Polygon& tread, Point p, double margin) {
    for (std::size_t i = 0; i < tread.size(); ++i) {
        const Point side = tread[(i + 1) % tread.size()] - tread[i];
        const Point to = p - tread[i];
        if (side.x * to.y - side.y * to.x < -margin * std::hypot(side.x, side.y)) {
            return false;
        }
    }
    return true;
}

/// The treads in the order in which the walking line first comes onto them.
std::vector<std::size_t> treadsWalked(const Steps& steps) {
    constexpr int samples = 397;
    std::vector<std::size_t> walked;
    for (std::size_t leg = 0; leg + 1 < steps.walk.size(); ++leg) {
        for (int i = 0; i < samples; ++i) {
            const Point p = steps.walk[leg] + (steps.walk[leg + 1] - steps.walk[leg]) * ((i + 0.5) / samples);
            for (std::size_t tread = 0; tread < steps.treads.size(); ++tread) {
                if (liesOnTread(steps.treads[tread], p, -hair) &&
                    (walked.empty() || walked.back() != tread)) {
                    walked.push_back(tread);
                }
            }
        }
    }
    return walked;
}

} // namespace

class FlightsTest : public QObject {
    Q_OBJECT

private slots:
    void stepsKeepTheirLimitsAndAreClimbedInOrder() {
        Random random(261);
        std::set<StairShape> shapes;
        for (int trial = 0; trial < 120; ++trial) {
            const Point size{random.real(0.8, 4.5), random.real(0.8, 4.5)};
            const double rise = random.real(2.4, 3.4);
            for (const Flight& flight : flightsInClear(size, rise)) {
                shapes.insert(flight.shape);
                const Steps steps = stepsOf(flight, rise);
                QCOMPARE_LT(std::abs(steps.riser * static_cast<double>(steps.treads.size() + 1) - rise),
                            hair);
                QVERIFY(steps.riser < homeStairs.riser + hair && steps.going > homeStairs.going - hair &&
                        steps.width > homeStairs.width - hair);
                for (const Polygon& tread : steps.treads) {
                    const Box bounds = Box::around(tread);
                    QVERIFY(bounds.low.x > -hair && bounds.low.y > -hair && bounds.high.x < size.x + hair &&
                            bounds.high.y < size.y + hair);
                    QCOMPARE_GT(signedArea(tread), homeStairs.going * homeStairs.width - hair);
                }
                std::vector<std::size_t> inOrder(steps.treads.size());
                std::iota(inOrder.begin(), inOrder.end(), 0U);
                QCOMPARE(treadsWalked(steps), inOrder);
            }
        }
        QCOMPARE(shapes.size(), 3U);
    }

    void aStraightFlightFitsJustWhereItsTreadsDo() {
        // 2.8 m is 15 risers of 0.187 m, so 14 treads of 0.25 m.
        QCOMPARE(flightsInClear({0.85, 3.5}, 2.8).at(0).shape, StairShape::Straight);
        QVERIFY(flightsInClear({0.85, 3.45}, 2.8).empty() && flightsInClear({0.8, 3.5}, 2.8).empty());
        QVERIFY(flightsInClear({0.85, 3.5}, 2.9).empty());
    }

    void aHalfTurnLeavesSpaceForAHandrail() {
        const auto halfTurns = [](double width) {
            return std::ranges::count(flightsInClear({width, 2.8}, 2.8), StairShape::HalfTurn,
                                      &Flight::shape);
        };
        QVERIFY(halfTurns(2 * homeStairs.width) == 0 && halfTurns(2 * homeStairs.width + 0.06) > 0);
    }
};

QTEST_APPLESS_MAIN(FlightsTest)
#include "flights_test.moc"

// The one least-squares loop, against minima that are known.
#include "core/base/least_squares.h"

#include <QTest>

#include <array>
#include <cmath>

using namespace rectiplan;

class LeastSquaresTest : public QObject {
    Q_OBJECT
private slots:
    /// Rosenbrock's valley has its floor at (1, 1). Whole steps overshoot it.
    void itFollowsACurvedValley() {
        const auto valley = [](Values at, const AddMiss& add) {
            add(10 * (at[1] - at[0] * at[0]), std::array{Slope{0, -20 * at[0]}, Slope{1, 10}});
            add(1 - at[0], std::array{Slope{0, -1}});
        };
        for (const std::size_t mostDense : {0U, 2U}) {
            std::vector values{-1.2, 1.0};
            const LeastSquares fit{
                .measure = valley, .mostSteps = 50, .mostHalvings = 10, .mostDense = mostDense};
            QVERIFY(fit.minimise(values) < 1e-18);
            QVERIFY(std::abs(values[0] - 1) + std::abs(values[1] - 1) < 1e-9);
        }
    }

    void itGoesOnlyWhereItIsAccepted() {
        std::vector values{0.0};
        const LeastSquares fit{
            .measure = [](Values at, const AddMiss& add) { add(at[0] - 8, std::array{Slope{0, 1}}); },
            .mostSteps = 1,
            .mostHalvings = 5,
            .accepts = [](Values next) { return next[0] < 3; }};
        QCOMPARE(fit.minimise(values), 36.0);
        QCOMPARE(values[0], 2.0);
    }
};

QTEST_APPLESS_MAIN(LeastSquaresTest)
#include "least_squares_test.moc"

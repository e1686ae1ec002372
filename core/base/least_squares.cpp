#include "core/base/least_squares.h"

#include "core/base/sparse_system.h"

#include <Eigen/Cholesky>

namespace rectiplan {
namespace {

/// A step is not expected to gain more than this times what its linear model promises.
constexpr double luckiestGain = 1.3;

/// The normal equations of one step. `matrix_` is empty if they are sparse.
class NormalEquations {
public:
    NormalEquations(std::size_t count, bool isDense)
        : count_(static_cast<Eigen::Index>(count)),
          matrix_(Eigen::MatrixXd::Zero(isDense ? count_ : 0, isDense ? count_ : 0)),
          pull_(Eigen::VectorXd::Zero(count_)) {}

    void add(double miss, std::span<const Slope> slopes) {
        for (const auto& [row, rate] : slopes) {
            pull_[static_cast<Eigen::Index>(row)] -= rate * miss;
            for (const auto& [column, other] : slopes) {
                addEntry(static_cast<int>(row), static_cast<int>(column), rate * other);
            }
        }
    }

    Eigen::VectorXd solve(double damping) {
        for (int i = 0; i < count_; ++i) {
            addEntry(i, i, damping);
        }
        if (matrix_.size() > 0) {
            return Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>>(matrix_).solve(pull_);
        }
        SparseSystem system(static_cast<int>(count_), places_);
        if (!system.factorise(entries_)) {
            return Eigen::VectorXd::Zero(count_);
        }
        return Eigen::VectorXd::Map(system.solve({pull_.data(), static_cast<std::size_t>(count_)}).data(),
                                    count_);
    }

    /// By how much the step would lower the sum if the misses were linear.
    double promiseOf(const Eigen::VectorXd& step) const { return step.dot(pull_); }

private:
    void addEntry(int row, int column, double value) {
        if (matrix_.size() > 0) {
            matrix_(row, column) += value;
        } else if (row >= column) {
            places_.push_back({row, column});
            entries_.push_back(value);
        }
    }

    Eigen::Index count_;
    Eigen::MatrixXd matrix_;
    Eigen::VectorXd pull_;
    std::vector<SparseSystem::Place> places_;
    std::vector<double> entries_;
};

} // namespace

double LeastSquares::minimise(std::vector<double>& values) const {
    const auto sumAt = [&](Values at, NormalEquations* equations) {
        double sum = 0;
        measure(at, [&](double miss, std::span<const Slope> slopes) {
            sum += miss * miss;
            if (equations != nullptr) {
                equations->add(miss, slopes);
            }
        });
        return sum;
    };
    double sum = 0;
    std::vector<double> next(values.size());
    for (int step = 0; step < mostSteps && goesOn(values); ++step) {
        NormalEquations equations(values.size(), values.size() <= mostDense);
        const double before = sum = sumAt(values, &equations);
        const Eigen::VectorXd way = equations.solve(damping);
        if (step > 0 && before - luckiestGain * equations.promiseOf(way) > limit) {
            break;
        }
        for (int halvings = 0; halvings < mostHalvings && sum == before; ++halvings) {
            for (std::size_t i = 0; i < values.size(); ++i) {
                next[i] = values[i] + std::ldexp(way[static_cast<Eigen::Index>(i)], -halvings);
            }
            if (const double after = sumAt(next, nullptr); after < before && accepts(next)) {
                values.swap(next);
                sum = after;
            }
        }
        if (!(before - sum > smallGain * before)) {
            break;
        }
    }
    return sum;
}

} // namespace rectiplan

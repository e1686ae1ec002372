#include "core/sizing/simplex.h"

#include "core/base/control.h"

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>

#include <algorithm>
#include <cmath>

namespace rectiplan::lp {
namespace {

/// A Program in Clp's terms: each tier of a penalty is a column.
class Tableau {
public:
    explicit Tableau(const Program& program) {
        // With hardly any costs most pivots are ties, and Clp loses its way. So each variable then gets a
        // cost, too small to outweigh a row.
        const double rate = program.worstRate > 0 ? 0 : 0.5 / program.variableCount;
        for (int i = 0; i < program.variableCount; ++i) {
            addColumn(unbounded, rate);
        }
        const int worst = addColumn(unbounded, program.worstRate);
        for (const Row& row : program.rows) {
            checkpoint();
            Sum sum = row.sum;
            Sum miss{{worst, -1}};
            for (const auto& [bound, sign] : {std::pair(row.least, 1.0), std::pair(row.most, -1.0)}) {
                for (const Tier& tier : row.penalty) {
                    if (tier.width > 0 && std::abs(bound) < unbounded) {
                        sum.push_back({addColumn(tier.width, tier.rate), sign});
                        miss.push_back({sum.back().variable, 1});
                    }
                }
            }
            addRow(sum, row.least, row.most);
            if (row.countsForWorst) {
                addRow(miss, -unbounded, 0);
            }
        }
    }

    /// Clp aborts on numbers far beyond this, and cannot tell them from their neighbours anyway.
    bool isWithinRange() const {
        constexpr double largest = 1e20;
        const auto moderate = [](double value) { return std::abs(value) < largest; };
        return std::ranges::all_of(rates_, moderate) && std::ranges::all_of(factors_, moderate) &&
               std::ranges::all_of(least_, [](double least) { return least < largest; }) &&
               std::ranges::all_of(most_, [](double most) { return most > -largest; });
    }

    void loadInto(ClpSimplex& model) const {
        CoinPackedMatrix matrix(true, rowOf_.data(), columnOf_.data(), factors_.data(),
                                static_cast<int>(factors_.size()));
        matrix.setDimensions(static_cast<int>(least_.size()), static_cast<int>(rates_.size()));
        model.loadProblem(matrix, nullptr, widths_.data(), rates_.data(), least_.data(), most_.data());
    }

private:
    static double finite(double bound) { return std::clamp(bound, -COIN_DBL_MAX, COIN_DBL_MAX); }

    int addColumn(double width, double rate) {
        widths_.push_back(finite(width));
        rates_.push_back(rate);
        return static_cast<int>(rates_.size()) - 1;
    }

    void addRow(const Sum& sum, double least, double most) {
        for (const Term& term : sum) {
            rowOf_.push_back(static_cast<int>(least_.size()));
            columnOf_.push_back(term.variable);
            factors_.push_back(term.factor);
        }
        least_.push_back(finite(least));
        most_.push_back(finite(most));
    }

    std::vector<double> widths_;
    std::vector<double> rates_;
    std::vector<double> least_;
    std::vector<double> most_;
    std::vector<int> rowOf_;
    std::vector<int> columnOf_;
    std::vector<double> factors_;
};

class StopWhenCancelled : public ClpEventHandler {
public:
    int event(Event which) override {
        constexpr int stop = 0;
        constexpr int goOn = -1;
        return which == endOfIteration && Obeying::cancelled() ? stop : goOn;
    }
    ClpEventHandler* clone() const override { return new StopWhenCancelled(*this); }
};

} // namespace

std::optional<Optimum> Simplex::solve(const Program& program) {
    const Tableau tableau(program);
    if (!tableau.isWithinRange()) {
        throw NumericalFailure(tooFarApart);
    }
    // No lock is needed: all that two models share is a counter for debugging, in CoinFactorization.
    ClpSimplex model;
    model.setLogLevel(0);
    const StopWhenCancelled stopper;
    model.passInEventHandler(&stopper);
    tableau.loadInto(model);
    model.scaling(0);
    model.setPrimalTolerance(tolerance);
    model.setDualTolerance(1e-8);
    const auto columns = static_cast<std::size_t>(model.numberColumns());
    const auto rows = static_cast<std::size_t>(model.numberRows());
    if (!columnStatus_.empty()) {
        columnStatus_.resize(columns, ClpSimplex::atLowerBound);
        rowStatus_.resize(rows, ClpSimplex::basic);
        columnStatus_.insert(columnStatus_.end(), rowStatus_.begin(), rowStatus_.end());
        model.copyinStatus(columnStatus_.data());
    }
    model.dual();
    checkpoint();
    if (!model.isProvenOptimal() && !model.isProvenPrimalInfeasible()) {
        model.allSlackBasis(true);
        model.primal();
        checkpoint();
    }
    columnStatus_.assign(model.statusArray(), model.statusArray() + columns);
    rowStatus_.assign(model.statusArray() + columns, model.statusArray() + columns + rows);
    if (model.isProvenPrimalInfeasible()) {
        const std::unique_ptr<double[]> ray(model.infeasibilityRay());
        proofRows_.clear();
        for (std::size_t row = 0; ray && row < rows; ++row) {
            if (std::abs(ray[row]) > tolerance) {
                proofRows_.push_back(row);
            }
        }
        return std::nullopt;
    }
    if (!model.isProvenOptimal()) {
        throw NumericalFailure(tooFarApart);
    }
    return Optimum{{model.getColSolution(), model.getColSolution() + program.variableCount},
                   model.objectiveValue()};
}

} // namespace rectiplan::lp

#include "core/drawing/layout/log_fit.h"

#include "core/base/sparse_system.h"

#include <Eigen/Cholesky>
#include <cmath>

namespace rectiplan {
namespace {

/// Up to this many coordinates a dense factorisation is the quicker.
constexpr Eigen::Index mostDense = 70;
constexpr int mostHalvings = 12;
constexpr double smallGain = 1e-3;
/// The terms see only differences; this much damping holds the whole in place.
constexpr double damping = 1e-6;

double quantityOf(const LogTerm& term, std::span<const double> values) {
    double area = 0;
    for (const auto& [first, second] : term.products) {
        area += first.at(values) * second.at(values);
    }
    const double ratio =
        term.span.at(values) / (term.divisor.low == term.divisor.high ? 1 : term.divisor.at(values));
    return term.products.empty() ? ratio : area;
}

using Slopes = std::vector<std::pair<int, double>>;

void findSlopes(const LogTerm& term, std::span<const double> values, Slopes& slopes) {
    slopes.clear();
    const auto add = [&](Span span, double slope) {
        if (span.low != span.high) {
            slopes.emplace_back(static_cast<int>(span.high), term.weight * slope);
            slopes.emplace_back(static_cast<int>(span.low), -term.weight * slope);
        }
    };
    const double quantity = quantityOf(term, values);
    for (const auto& [first, second] : term.products) {
        add(first, second.at(values) / quantity);
        add(second, first.at(values) / quantity);
    }
    add(term.span, 1 / term.span.at(values));
    add(term.divisor, -1 / term.divisor.at(values));
}

Eigen::VectorXd newtonStep(std::span<const LogTerm> terms, std::span<const double> values) {
    const auto count = static_cast<Eigen::Index>(values.size());
    const bool dense = count <= mostDense;
    Eigen::MatrixXd matrix = Eigen::MatrixXd::Zero(dense ? count : 0, dense ? count : 0);
    std::vector<SparseSystem::Place> places;
    std::vector<double> entries;
    const auto add = [&](int row, int column, double value) {
        if (dense) {
            matrix(row, column) += value;
        } else if (row >= column) {
            places.push_back({row, column});
            entries.push_back(value);
        }
    };
    Eigen::VectorXd pull = Eigen::VectorXd::Zero(count);
    Slopes slopes;
    for (const LogTerm& term : terms) {
        const double miss = term.miss(values);
        if (term.atLeast && miss == 0) {
            continue;
        }
        findSlopes(term, values, slopes);
        for (const auto& [row, slope] : slopes) {
            pull[row] -= slope * miss;
            for (const auto& [column, other] : slopes) {
                add(row, column, slope * other);
            }
        }
    }
    for (int i = 0; i < count; ++i) {
        add(i, i, damping);
    }
    if (dense) {
        return matrix.llt().solve(pull);
    }
    SparseSystem system(static_cast<int>(count), places);
    if (!system.factorise(entries)) {
        return Eigen::VectorXd::Zero(count);
    }
    return Eigen::VectorXd::Map(system.solve({pull.data(), values.size()}).data(), count);
}

} // namespace

double LogTerm::miss(std::span<const double> values) const {
    const double quantity = quantityOf(*this, values);
    if (!(quantity > 0) || (products.empty() && span.at(values) <= 0)) {
        return std::numeric_limits<double>::infinity();
    }
    const double off = std::log(quantity) - target;
    return atLeast && off > 0 ? 0 : weight * off;
}

double totalMiss(std::span<const LogTerm> terms, std::span<const double> values) {
    double total = 0;
    for (const LogTerm& term : terms) {
        const double miss = term.miss(values);
        total += miss * miss;
    }
    return total;
}

bool improve(std::span<const LogTerm> terms, std::vector<double>& values,
             const std::function<bool(std::span<const double>)>& isSound) {
    const double before = totalMiss(terms, values);
    const Eigen::VectorXd step = newtonStep(terms, values);
    std::vector<double> next(values.size());
    for (int halvings = 0; halvings < mostHalvings; ++halvings) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            next[i] = values[i] + std::ldexp(step[static_cast<Eigen::Index>(i)], -halvings);
        }
        if (const double after = totalMiss(terms, next); after < before && isSound(next)) {
            values = std::move(next);
            return before - after > smallGain * before;
        }
    }
    return false;
}

} // namespace rectiplan

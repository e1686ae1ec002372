#include "core/base/sparse_system.h"

#include <Eigen/SparseCholesky>

#include <algorithm>

namespace rectiplan {
namespace {

using Matrix = Eigen::SparseMatrix<double>;

Matrix upperPattern(int size, std::span<const SparseSystem::Place> places, const Eigen::VectorXi& rank) {
    std::vector<Eigen::Triplet<double>> ones;
    ones.reserve(places.size());
    for (const auto [row, column] : places) {
        ones.emplace_back(std::min(rank[row], rank[column]), std::max(rank[row], rank[column]), 1);
    }
    Matrix pattern(size, size);
    pattern.setFromTriplets(ones.begin(), ones.end());
    return pattern;
}

} // namespace

/// The matrix is kept in the order of elimination, which saves Eigen a copy at each factorisation.
struct SparseSystem::Factors {
    Eigen::VectorXi rank;
    Matrix matrix;
    std::vector<int> slots;
    Eigen::SimplicialLDLT<Matrix, Eigen::Upper, Eigen::NaturalOrdering<int>> cholesky;
};

SparseSystem::SparseSystem(int size, std::span<const Place> places) : factors_(std::make_unique<Factors>()) {
    auto& [rank, matrix, slots, cholesky] = *factors_;
    rank = Eigen::VectorXi::LinSpaced(size, 0, size - 1);
    matrix = upperPattern(size, places, rank);
    Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
    Eigen::AMDOrdering<int>()(matrix.selfadjointView<Eigen::Upper>(), order);
    for (int i = 0; i < size; ++i) {
        rank[order.indices()[i]] = i;
    }
    matrix = upperPattern(size, places, rank);
    slots.reserve(places.size());
    for (const auto [row, column] : places) {
        const auto [low, high] = std::minmax(rank[row], rank[column]);
        slots.push_back(static_cast<int>(&matrix.coeffRef(low, high) - matrix.valuePtr()));
    }
    cholesky.analyzePattern(matrix);
}

SparseSystem::SparseSystem(SparseSystem&&) noexcept = default;
SparseSystem& SparseSystem::operator=(SparseSystem&&) noexcept = default;
SparseSystem::~SparseSystem() = default;

bool SparseSystem::factorise(std::span<const double> entries) {
    auto& [rank, matrix, slots, cholesky] = *factors_;
    matrix.coeffs().setZero();
    for (std::size_t i = 0; i < entries.size(); ++i) {
        matrix.valuePtr()[slots[i]] += entries[i];
    }
    cholesky.factorize(matrix);
    return cholesky.info() == Eigen::Success;
}

std::vector<double> SparseSystem::solve(std::span<const double> rightSide) const {
    const std::span rank(factors_->rank.data(), rightSide.size());
    Eigen::VectorXd ranked(factors_->rank.size());
    for (std::size_t i = 0; i < rank.size(); ++i) {
        ranked[rank[i]] = rightSide[i];
    }
    const Eigen::VectorXd found = factors_->cholesky.solve(ranked);
    std::vector<double> solution(rank.size());
    std::ranges::transform(rank, solution.begin(), [&](int at) { return found[at]; });
    return solution;
}

} // namespace rectiplan

#include "core/base/sparse_system.h"

#include "core/base/control.h"
#include "core/base/groups.h"
#include "core/base/interruptible.h"

#include <Eigen/SparseCholesky>

#include <algorithm>

template <>
struct Eigen::NumTraits<rectiplan::Interruptible<double>>
    : Eigen::GenericNumTraits<rectiplan::Interruptible<double>> {
    static constexpr int RequireInitialization = 0; // NOLINT(readability-identifier-naming): Eigen's name.
};

namespace rectiplan {

/// Eigen's code for LL^T needs this to compile, though only LDL^T is used.
static Interruptible<double> sqrt(Interruptible<double> square) {
    return std::sqrt(square.value());
}

namespace {

/// A factorisation divides once for each entry of the factor, so it passes checkpoints often.
using Entry = Interruptible<double>;
using Matrix = Eigen::SparseMatrix<Entry>;
using Place = SparseSystem::Place;

/// The places without repeats, and for each given place its index among the distinct ones.
struct DistinctPlaces {
    std::vector<Place> places;
    std::vector<int> numbers;
};

DistinctPlaces distinctAmong(int size, std::span<const Place> places) {
    using Column = Index<struct ColumnTag>;
    const Groups<Column, std::uint32_t> byColumn(static_cast<std::size_t>(size), [&](const auto& add) {
        for (std::uint32_t i = 0; i < places.size(); ++i) {
            checkpoint();
            add(Column(static_cast<std::size_t>(std::max(places[i].row, places[i].column))), i);
        }
    });
    DistinctPlaces distinct{{}, std::vector<int>(places.size())};
    std::vector<int> lastInRow(byColumn.size(), -1);
    for (int column = 0; column < size; ++column) {
        checkpoint();
        const auto firstInColumn = static_cast<int>(distinct.places.size());
        for (const std::uint32_t i : byColumn[Column(static_cast<std::size_t>(column))]) {
            const int row = std::min(places[i].row, places[i].column);
            int& last = lastInRow[static_cast<std::size_t>(row)];
            if (last < firstInColumn) {
                last = static_cast<int>(distinct.places.size());
                distinct.places.push_back({row, column});
            }
            distinct.numbers[i] = last;
        }
    }
    return distinct;
}

Matrix upperPattern(int size, std::span<const Place> places, const Eigen::VectorXi& rank) {
    std::vector<Eigen::Triplet<Entry>> ones;
    ones.reserve(places.size());
    for (const auto [row, column] : places) {
        ones.emplace_back(std::min(rank[row], rank[column]), std::max(rank[row], rank[column]), 1);
    }
    Matrix pattern(size, size);
    pattern.setFromTriplets(ones.begin(), ones.end());
    checkpoint();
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
    DistinctPlaces distinct = distinctAmong(size, places);
    rank = Eigen::VectorXi::LinSpaced(size, 0, size - 1);
    matrix = upperPattern(size, distinct.places, rank);
    Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
    Eigen::AMDOrdering<int>()(matrix.selfadjointView<Eigen::Upper>(), order);
    checkpoint();
    for (int i = 0; i < size; ++i) {
        rank[order.indices()[i]] = i;
    }
    matrix = upperPattern(size, distinct.places, rank);
    std::vector<int> distinctSlots;
    for (const auto [row, column] : distinct.places) {
        const auto [low, high] = std::minmax(rank[row], rank[column]);
        distinctSlots.push_back(static_cast<int>(&matrix.coeffRef(low, high) - matrix.valuePtr()));
    }
    slots = std::move(distinct.numbers);
    for (int& slot : slots) {
        slot = distinctSlots[static_cast<std::size_t>(slot)];
    }
    checkpoint();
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
    using Vector = Eigen::Matrix<Entry, Eigen::Dynamic, 1>;
    Vector ranked(factors_->rank.size());
    for (std::size_t i = 0; i < rank.size(); ++i) {
        ranked[rank[i]] = rightSide[i];
    }
    const Vector found = factors_->cholesky.solve(ranked);
    std::vector<double> solution(rank.size());
    std::ranges::transform(rank, solution.begin(), [&](int at) { return found[at].value(); });
    return solution;
}

} // namespace rectiplan

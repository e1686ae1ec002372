// Linear equations with a sparse, symmetric, positive definite matrix, by Eigen's Cholesky factorisation.
#pragma once

#include <memory>
#include <span>
#include <vector>

namespace rectiplan {

/// The places of the matrix's entries are fixed, so the order of elimination is found once. For a planar
/// pattern, a factorisation is about O(n^1.5) and a solution O(n log n).
class SparseSystem {
public:
    /// The position of an entry, which also stands for (column, row). Entries that share a place add up.
    struct Place {
        int row = 0;
        int column = 0;
    };

    /// `places` includes the whole diagonal.
    SparseSystem(int size, std::span<const Place> places);
    SparseSystem(SparseSystem&&) noexcept;
    SparseSystem& operator=(SparseSystem&&) noexcept;
    ~SparseSystem();

    /// `entries` has one value for each of the constructor's places. Returns false if the matrix is singular.
    bool factorise(std::span<const double> entries);
    std::vector<double> solve(std::span<const double> rightSide) const;

private:
    struct Factors;
    std::unique_ptr<Factors> factors_;
};

} // namespace rectiplan

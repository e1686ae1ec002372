// Solves a linear program with Clp's simplex method, which lands on exact values and can prove that there are
// none. The time grows about as the square of the program's size.
#pragma once

#include "core/base/errors.h"
#include "core/sizing/lp.h"

namespace rectiplan::lp {

/// What a NumericalFailure of this method says.
constexpr auto tooFarApart =
    "The sizes lie too far apart to compute with. Look for one that is tiny or huge.";

struct Optimum {
    std::vector<double> values; ///< None is negative.
    double cost = 0;
};

/// Starts each program from the basis of the one before, which pays if they differ only in their numbers and
/// in rows added at the end. Each thread needs its own.
class Simplex {
public:
    /// Nothing only if the rows are proved to conflict. Throws NumericalFailure, and Cancelled after any
    /// pivot.
    std::optional<Optimum> solve(const Program& program);

    /// After `solve` found that a program of only hard rows has no solution: the indices of the rows that its
    /// proof uses, in order. May be empty.
    const std::vector<std::size_t>& proofRows() const { return proofRows_; }

private:
    std::vector<std::size_t> proofRows_;
    std::vector<unsigned char> columnStatus_;
    std::vector<unsigned char> rowStatus_;
};

} // namespace rectiplan::lp

// Least squares over the logarithms of lengths, by Gauss-Newton steps. A length that appears in a term never
// reaches zero, so the order of the coordinates holds by construction.
#pragma once

#include <functional>
#include <span>
#include <vector>

namespace rectiplan {

/// From one coordinate up to another.
struct Span {
    std::size_t low = 0;
    std::size_t high = 0;

    double at(std::span<const double> values) const { return values[high] - values[low]; }
};

/// Wants the logarithm of a quantity to be `target`, or with `atLeast` no less.
struct LogTerm {
    /// The quantity is the first, divided by `divisor` if that is not empty ...
    Span span{};
    Span divisor{};
    /// ... or, if there are any, the sum of these products, each of two differences: an area.
    std::vector<std::pair<Span, Span>> products{};
    double target = 0;
    double weight = 1;
    bool atLeast = false;

    /// Weighted; infinite where the quantity is not positive.
    double miss(std::span<const double> values) const;
};

/// The sum of the squared misses.
double totalMiss(std::span<const LogTerm> terms, std::span<const double> values);

/// Takes one step towards a local minimum, to values that `isSound` accepts. Returns false if it gains next
/// to nothing. O(n cubed) for a few coordinates, and a sparse factorisation for many.
bool improve(std::span<const LogTerm> terms, std::vector<double>& values,
             const std::function<bool(std::span<const double>)>& isSound);

} // namespace rectiplan

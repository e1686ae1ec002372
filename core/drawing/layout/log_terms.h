// Misses for `LeastSquares` in the logarithms of lengths, ratios and areas. A length that appears in a term
// never reaches zero, so the order of the coordinates holds by construction.
#pragma once

#include "core/base/least_squares.h"
#include "core/drawing/layout/segments.h"

#include <variant>

namespace rectiplan {

struct Ratio {
    Span dividend;
    Span divisor;
};

/// An area, as the sum of these products.
using Products = std::vector<std::pair<Span, Span>>;

/// Wants the logarithm of a quantity to be `target`, or with `atLeast` no less.
struct LogTerm {
    std::variant<Span, Ratio, Products> quantity;
    double target = 0;
    double weight = 1;
    bool atLeast = false;
};

/// A miss is infinite where its quantity is not positive. O(terms).
void measureTerms(std::span<const LogTerm> terms, Values values, const AddMiss& add);

} // namespace rectiplan

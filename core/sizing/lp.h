// Linear programs whose rows may be missed at a price.
#pragma once

#include <array>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace rectiplan::lp {

constexpr double unbounded = std::numeric_limits<double>::infinity();
/// By how much a solver may miss a hard row.
constexpr double tolerance = 1e-9;

struct Term {
    int variable = 0;
    double factor = 0;
};
using Sum = std::vector<Term>;

double valueOf(std::span<const Term> sum, std::span<const double> values);
Sum scaled(Sum sum, double factor);
Sum joined(Sum first, const Sum& second);

/// The next `width` of a miss costs `rate` for each unit.
struct Tier {
    double width = 0;
    double rate = 0;
};
/// Rates must rise. A miss wider than all tiers together is not allowed.
using Penalty = std::array<Tier, 3>;

struct Row {
    Sum sum;
    double least = -unbounded;
    double most = unbounded;
    Penalty penalty{};
    bool countsForWorst = false;
    bool isCurved = false; ///< It is the tangent of a product or a ratio of a length in x and one in y.

    /// How far beyond its bounds the tiers let the row go.
    double leeway() const;
    bool isBrokenAt(std::span<const double> values) const;
};

/// Minimises the penalties of all rows, plus `worstRate` times the largest miss among those that count for
/// it. The rows see only differences of variables.
struct Program {
    int variableCount = 0;
    std::vector<Row> rows{};
    double worstRate = 0;
    int firstAlongY = 0; ///< The variables before it are coordinates in x.

    double costAt(std::span<const double> values) const;
    /// The program with only the bounds that may not be passed at any price, and without costs.
    Program hardPart() const;
};

} // namespace rectiplan::lp

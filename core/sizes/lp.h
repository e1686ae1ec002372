// Linear programs whose rows may be missed at a price, solved by Clp.
#pragma once

#include <array>
#include <limits>
#include <optional>
#include <span>
#include <vector>

namespace rectiplan::lp {

constexpr double unbounded = std::numeric_limits<double>::infinity();

struct Term {
    int variable = 0;
    double factor = 0;
};
using Sum = std::vector<Term>;

double valueOf(const Sum& sum, std::span<const double> values);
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
};

/// Minimises the penalties of all rows, plus `worstRate` times the largest miss among those that count for
/// it, over variables that are not negative.
struct Program {
    int variableCount = 0;
    std::vector<Row> rows{};
    double worstRate = 0;

    double costAt(std::span<const double> values) const;
};

struct Optimum {
    std::vector<double> values;
    double cost = 0;
};

/// Starts each program from the basis of the one before, which pays if they differ only in their numbers and
/// in rows added at the end.
class Solver {
public:
    /// Nothing if the rows cannot be met. Throws InputError for numbers that are NaN or vast.
    std::optional<Optimum> solve(const Program& program);

private:
    std::vector<unsigned char> columnStatus_;
    std::vector<unsigned char> rowStatus_;
};

} // namespace rectiplan::lp

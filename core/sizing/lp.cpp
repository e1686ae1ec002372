#include "core/sizing/lp.h"

#include "core/base/control.h"

#include <algorithm>

namespace rectiplan::lp {
double valueOf(std::span<const Term> sum, std::span<const double> values) {
    double total = 0;
    for (const Term& term : sum) {
        total += term.factor * values[static_cast<std::size_t>(term.variable)];
    }
    return total;
}

Sum scaled(Sum sum, double factor) {
    for (Term& term : sum) {
        term.factor *= factor;
    }
    return sum;
}

Sum joined(Sum first, const Sum& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

double Row::leeway() const {
    double total = 0;
    for (const Tier& tier : penalty) {
        total += std::max(tier.width, 0.0);
    }
    return total;
}

bool Row::isBrokenAt(std::span<const double> values) const {
    const double value = valueOf(sum, values);
    return !(std::max(least - value, value - most) <= leeway() + tolerance);
}

Program Program::hardPart() const {
    Program hard{variableCount};
    for (const Row& row : rows) {
        checkpoint();
        if (const double leeway = row.leeway(); leeway < unbounded) {
            hard.rows.push_back({row.sum, row.least - leeway, row.most + leeway});
        }
    }
    return hard;
}

double Program::costAt(std::span<const double> values) const {
    double cost = 0;
    double worst = 0;
    for (const Row& row : rows) {
        const double value = valueOf(row.sum, values);
        double miss = std::max({row.least - value, value - row.most, 0.0});
        worst = row.countsForWorst ? std::max(worst, miss) : worst;
        for (const Tier& tier : row.penalty) {
            cost += tier.rate * std::min(miss, tier.width);
            miss -= std::min(miss, tier.width);
        }
    }
    return cost + worstRate * worst;
}

} // namespace rectiplan::lp

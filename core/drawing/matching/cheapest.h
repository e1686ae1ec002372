// The solution of least cost, by LEMON's network simplex.
#pragma once

#include "core/drawing/matching/problem.h"

#include <optional>

namespace rectiplan::matching {

/// Lets a bin hand any number of its tokens on to another, at a positive cost for each.
struct Transfer {
    BinIndex from;
    BinIndex to;
    Cost cost = 0;
};

struct PricedAssignment {
    Assignment assignment;
    std::vector<int> transferred; ///< For each Transfer, how often it is used.
    Cost cost = 0;
};

/// Nothing if there is no solution. Exact; in practice a little above linear up to some thousand tokens
/// and near quadratic beyond.
std::optional<PricedAssignment> cheapest(const Problem& problem, const Allowed& allowed, const Costs& costs,
                                         std::span<const Transfer> transfers = {});

} // namespace rectiplan::matching

// Small proofs that a Problem has no solution, in the sense of Hall's theorem. The search that keeps them
// small is our own.
#pragma once

#include "core/drawing/matching/problem.h"

namespace rectiplan::matching {

/// A connected set of bins that must hold more tokens than it demands (`surplus` > 0), or cannot get as many
/// (`surplus` < 0), wherever the tokens go. `surplus` is as near to zero as any assignment gets it.
struct Violator {
    std::vector<BinIndex> bins;
    int surplus = 0;
};

/// Disjoint violators that do not contain `exempt`, small ones first, of at most about `largest` bins. If
/// `largest` covers all bins and there is no solution, there is at least one. The search starts at each bin
/// whose demand `assignment` misses, in a radius that doubles, so a small fault is found quickly. At worst it
/// takes O(options) for each misplaced token.
std::vector<Violator> findViolators(const Problem& problem, Assignment assignment, BinIndex exempt,
                                    std::size_t largest);

} // namespace rectiplan::matching

// A maximum matching of a bipartite graph, by J. E. Hopcroft and R. M. Karp, SIAM J. Comput. 2, 1973.
//
// Each phase sorts the nodes into layers by their distance from an unmatched one, and flips a maximal set of
// disjoint augmenting paths that run down the layers. There are O(sqrt(nodes)) phases of O(edges) each.
// Boost.Graph holds the graph, but its own matching is for general graphs and far slower.
#pragma once

#include "core/base/index.h"

#include <functional>

namespace rectiplan::matching {

using NodeIndex = Index<struct NodeTag>;

/// No node is both the `left` of one edge and the `right` of another.
struct BipartiteEdge {
    NodeIndex left;
    NodeIndex right;
};

/// For each node the one that it is matched to; invalid if it is unmatched.
using Mates = IndexedVector<NodeIndex, NodeIndex>;

/// Called with each augmenting path, which starts at its left end, and with the phase, counted from 1.
using PathObserver = std::function<void(std::span<const NodeIndex> path, int phase)>;

/// Extends the matching `start`, which has an entry for each node. A node that is matched stays matched.
Mates maximumMatching(std::span<const BipartiteEdge> edges, Mates start, const PathObserver& observer = {});

/// Matches the first node of an augmenting path to the second, the third to the fourth, and so on. O(path).
void augment(Mates& mates, std::span<const NodeIndex> path);

} // namespace rectiplan::matching

// Boost.Graph's matching for general graphs: the reference for our bipartite one.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace rectiplan::testing {

using NodePairs = std::vector<std::pair<std::size_t, std::size_t>>;

/// The size of a maximum matching, by Edmonds' algorithm.
std::size_t edmondsMatchingSize(std::size_t nodeCount, const NodePairs& edges);

/// Whether `matching` is a matching of the graph, and passes Boost's test of being a maximum one.
bool isMaximumMatching(std::size_t nodeCount, const NodePairs& edges, const NodePairs& matching);

} // namespace rectiplan::testing

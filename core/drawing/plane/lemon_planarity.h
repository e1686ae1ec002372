// LEMON's Boyer-Myrvold test, which on large graphs is twenty times as fast as Boost's. Its maps do not
// compile as C++20, so this header and its source are C++17 and know nothing of plans.
#pragma once

#include <optional>
#include <utility>
#include <vector>

namespace rectiplan {

/// Embeds a simple graph whose vertices are numbered from 0. The ends of edge e are numbered 2e and 2e + 1.
/// For each end, the result gives the next end round the same vertex. Nothing if the graph is not planar.
/// O(n).
std::optional<std::vector<int>> nextEndsByLemon(int vertexCount,
                                                const std::vector<std::pair<int, int>>& edges);

/// The sorted numbers of the edges of a Kuratowski subgraph. The graph must not be planar. O(n).
std::vector<std::size_t> witnessByLemon(int vertexCount, const std::vector<std::pair<int, int>>& edges);

} // namespace rectiplan

// LEMON's Boyer-Myrvold test, which on large graphs is twenty times as fast as Boost's. Its maps do not
// compile as C++20, so this header and its source are C++17 and know nothing of plans.
#pragma once

#include <optional>
#include <utility>
#include <vector>

namespace rectiplan {

/// For a simple graph whose vertices are numbered from 0: for each edge's two ends, the first at twice its
/// number, the end that comes next round the same vertex. Nothing if the graph is not planar. O(n).
std::optional<std::vector<int>> nextEndsByLemon(int vertexCount,
                                                const std::vector<std::pair<int, int>>& edges);

/// For such a graph that is not planar: the numbers of the edges of a Kuratowski subgraph, in order. O(n).
std::vector<std::size_t> witnessByLemon(int vertexCount, const std::vector<std::pair<int, int>>& edges);

} // namespace rectiplan

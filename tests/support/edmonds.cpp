#include "tests/support/edmonds.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>

namespace rectiplan::testing {
namespace {

using Undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

} // namespace

std::size_t edmondsMatchingSize(std::size_t nodeCount, const NodePairs& edges) {
    const Undirected graph(edges.begin(), edges.end(), nodeCount);
    std::vector<std::size_t> mates(nodeCount);
    boost::edmonds_maximum_cardinality_matching(graph, mates.data());
    return boost::matching_size(graph, mates.data());
}

bool isMaximumMatching(std::size_t nodeCount, const NodePairs& edges, const NodePairs& matching) {
    const Undirected graph(edges.begin(), edges.end(), nodeCount);
    std::vector<std::size_t> mates(nodeCount, Undirected::null_vertex());
    for (const auto& [a, b] : matching) {
        if (!boost::edge(a, b, graph).second || mates[a] != Undirected::null_vertex() ||
            mates[b] != Undirected::null_vertex()) {
            return false;
        }
        mates[a] = b;
        mates[b] = a;
    }
    const auto numbers = boost::get(boost::vertex_index, graph);
    return boost::maximum_cardinality_matching_verifier<
        Undirected, std::size_t*, std::remove_const_t<decltype(numbers)>>::verify_matching(graph,
                                                                                           mates.data(),
                                                                                           numbers);
}

} // namespace rectiplan::testing

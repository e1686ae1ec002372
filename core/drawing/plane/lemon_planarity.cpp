#include "core/drawing/plane/lemon_planarity.h"

#include "core/base/control.h"

#include <lemon/planarity.h>
#include <lemon/smart_graph.h>

namespace rectiplan {
namespace {

/// Every stage of the test follows arcs, so that is where it can be stopped.
class InterruptibleGraph : public lemon::SmartGraph {
public:
    InterruptibleGraph(int vertexCount, const std::vector<std::pair<int, int>>& edges) {
        for (int v = 0; v < vertexCount; ++v) {
            addNode();
        }
        for (const auto& [from, to] : edges) {
            addEdge(nodeFromId(from), nodeFromId(to));
        }
    }

    Node target(Arc arc) const {
        checkpoint();
        return SmartGraph::target(arc);
    }
};

} // namespace

std::optional<std::vector<int>> nextEndsByLemon(int vertexCount,
                                                const std::vector<std::pair<int, int>>& edges) {
    using Graph = InterruptibleGraph;
    const Graph graph(vertexCount, edges);
    lemon::PlanarEmbedding<Graph> embedding(graph);
    if (!embedding.run(false)) {
        return std::nullopt;
    }
    const auto endOf = [](Graph::Arc arc) {
        return 2 * Graph::id(Graph::Edge(arc)) + (Graph::direction(arc) ? 0 : 1);
    };
    std::vector<int> next(2 * edges.size());
    for (Graph::ArcIt arc(graph); arc != lemon::INVALID; ++arc) {
        next[static_cast<std::size_t>(endOf(arc))] = endOf(embedding.next(arc));
    }
    return next;
}

std::vector<std::size_t> witnessByLemon(int vertexCount, const std::vector<std::pair<int, int>>& edges) {
    const InterruptibleGraph graph(vertexCount, edges);
    lemon::PlanarEmbedding<InterruptibleGraph> embedding(graph);
    embedding.run(true);
    std::vector<std::size_t> witness;
    for (int e = 0; e < graph.edgeNum(); ++e) {
        if (embedding.kuratowski(InterruptibleGraph::edgeFromId(e))) {
            witness.push_back(static_cast<std::size_t>(e));
        }
    }
    return witness;
}

} // namespace rectiplan

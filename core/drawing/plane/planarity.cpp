#include "core/drawing/plane/planarity.h"

#include "core/base/groups.h"
#include "core/drawing/plane/boost_graph.h"
#include "core/drawing/plane/lemon_planarity.h"

#include <boost/graph/boyer_myrvold_planar_test.hpp>

namespace rectiplan {
namespace {

namespace parameter = boost::boyer_myrvold_params;

constexpr std::size_t mostVerticesForBoost = 3000;

std::vector<std::pair<int, int>> pairsOf(const Edges& edges) {
    return transformed(
        edges, [](const Edge& edge) { return std::pair<int, int>(edge.from.value(), edge.to.value()); });
}

std::vector<EdgeIndex> indicesOf(const BoostGraph& graph,
                                 const std::vector<BoostGraph::edge_descriptor>& edges) {
    return transformed(
        edges, [&](const auto& edge) { return EdgeIndex(boost::get(boost::edge_index, graph, edge)); });
}

std::optional<std::vector<int>> nextEndsOf(std::size_t vertexCount, const Edges& edges) {
    return nextEndsByLemon(static_cast<int>(vertexCount), pairsOf(edges));
}

std::optional<Rotation> rotationByLemon(std::size_t vertexCount, const Edges& edges) {
    auto next = nextEndsOf(vertexCount, edges);
    if (!next) {
        return std::nullopt;
    }
    Rotation rotation(vertexCount);
    for (std::size_t first = 0; first < next->size(); ++first) {
        const Edge& edge = edges[EdgeIndex(first / 2)];
        for (std::size_t end = first; (*next)[end] >= 0;
             end = static_cast<std::size_t>(std::exchange((*next)[end], -1))) {
            rotation[first % 2 == 0 ? edge.from : edge.to].emplace_back(end / 2);
        }
    }
    return rotation;
}

void keepFrom(std::size_t first, std::size_t last, std::vector<std::size_t>& kept,
              const std::function<bool(std::span<const std::size_t>)>& accepts) {
    const std::size_t known = kept.size();
    for (std::size_t i = first; i < last; ++i) {
        kept.push_back(i);
    }
    if (first == last || accepts(kept)) {
        return;
    }
    kept.resize(known);
    if (last - first > 1) {
        keepFrom(first, std::midpoint(first, last), kept, accepts);
        keepFrom(std::midpoint(first, last), last, kept, accepts);
    }
}

} // namespace

bool isPlanar(std::size_t vertexCount, const Edges& edges) {
    return edges.size() < 9 || (edges.size() <= 3 * vertexCount && nextEndsOf(vertexCount, edges));
}

std::optional<Rotation> planarRotation(std::size_t vertexCount, const Edges& edges, Embedder embedder) {
    if (embedder == Embedder::Lemon || (embedder == Embedder::BySize && vertexCount > mostVerticesForBoost)) {
        return rotationByLemon(vertexCount, edges);
    }
    Rotation rotation(vertexCount);
    if (edges.empty()) {
        return rotation;
    }
    const BoostGraph graph = graphOf(vertexCount, edges);
    BoostRotation found(vertexCount);
    const bool planar = boost::boyer_myrvold_planarity_test(
        parameter::graph = graph, parameter::vertex_index_map = interruptibleIndices(),
        parameter::embedding = found.data());
    if (!planar) {
        return std::nullopt;
    }
    for (const VertexIndex v : rotation.indices()) {
        rotation[v] = indicesOf(graph, found[v.value()]);
    }
    return rotation;
}

std::vector<EdgeIndex> roughWitness(std::size_t vertexCount, const Edges& edges) {
    if (vertexCount > mostVerticesForBoost) {
        const std::vector<std::size_t> found = witnessByLemon(static_cast<int>(vertexCount), pairsOf(edges));
        return {found.begin(), found.end()};
    }
    const BoostGraph graph = graphOf(vertexCount, edges);
    std::vector<BoostGraph::edge_descriptor> found;
    boost::boyer_myrvold_planarity_test(parameter::graph = graph,
                                        parameter::kuratowski_subgraph = std::back_inserter(found));
    std::vector<EdgeIndex> witness = indicesOf(graph, found);
    sortUnique(witness);
    return witness;
}

std::vector<std::size_t> keepGreedily(std::size_t count,
                                      const std::function<bool(std::span<const std::size_t>)>& accepts) {
    std::vector<std::size_t> kept;
    keepFrom(0, count, kept, accepts);
    return kept;
}

std::vector<Triangle> trianglesOf(std::size_t vertexCount, const Edges& edges) {
    IndexedVector<VertexIndex, int> degree(vertexCount);
    for (const Edge& edge : edges) {
        ++degree[edge.from];
        ++degree[edge.to];
    }
    // Each edge is listed at its end of lower degree, which keeps the lists that are scanned short.
    const Groups<VertexIndex, EdgeIndex> upward(vertexCount, [&](const auto& add) {
        for (const EdgeIndex e : edges.indices()) {
            const auto [from, to, chosen] = edges[e];
            add(std::pair(degree[from], from) < std::pair(degree[to], to) ? from : to, e);
        }
    });
    std::vector<Triangle> triangles;
    IndexedVector<VertexIndex, EdgeIndex> edgeTo(vertexCount);
    for (const VertexIndex u : degree.indices()) {
        for (const EdgeIndex e : upward[u]) {
            edgeTo[edges[e].otherEnd(u)] = e;
        }
        for (const EdgeIndex e : upward[u]) {
            const VertexIndex v = edges[e].otherEnd(u);
            for (const EdgeIndex onward : upward[v]) {
                if (const EdgeIndex back = edgeTo[edges[onward].otherEnd(v)];
                    back.valid() && edges[back].touches(u)) {
                    triangles.push_back({e, onward, back});
                }
            }
        }
    }
    return triangles;
}

} // namespace rectiplan

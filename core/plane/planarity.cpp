#include "core/plane/planarity.h"

#include "core/plan/lookup.h"
#include "core/plane/boost_graph.h"
#include "core/plane/lemon_planarity.h"

#include <boost/graph/boyer_myrvold_planar_test.hpp>

#include <unordered_map>

namespace rectiplan {
namespace {

namespace parameter = boost::boyer_myrvold_params;

constexpr std::size_t mostVerticesForBoost = 3000;

std::vector<std::pair<int, int>> pairsOf(const Edges& edges) {
    std::vector<std::pair<int, int>> pairs;
    pairs.reserve(edges.size());
    for (const Edge& edge : edges) {
        pairs.emplace_back(edge.from.value(), edge.to.value());
    }
    return pairs;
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

/// Tests some of the edges, in time that does not grow with the vertices they leave out.
bool arePlanar(const Edges& edges, std::span<const EdgeIndex> some, const Control& control) {
    control.checkpoint();
    std::unordered_map<std::size_t, VertexIndex> renumbered;
    const auto number = [&](VertexIndex v) {
        return renumbered.try_emplace(v.value(), VertexIndex(renumbered.size())).first->second;
    };
    Edges subgraph;
    for (const EdgeIndex e : some) {
        checkpoint();
        subgraph.add({number(edges[e].from), number(edges[e].to)});
    }
    return isPlanar(renumbered.size(), subgraph);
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
        rotation[v].reserve(found[v.value()].size());
        for (const auto& edge : found[v.value()]) {
            rotation[v].emplace_back(boost::get(boost::edge_index, graph, edge));
        }
    }
    return rotation;
}

namespace {

/// The paths into which `some` edges fall where they branch or end, in the order of their first edges.
std::vector<std::vector<EdgeIndex>> chainsAmong(std::size_t vertexCount, const Edges& edges,
                                                std::span<const EdgeIndex> some) {
    Edges subgraph;
    for (const EdgeIndex e : some) {
        subgraph.add(edges[e]);
    }
    const EdgeLookup lookup(vertexCount, subgraph);
    IndexedVector<EdgeIndex, bool> taken(subgraph.size());
    std::vector<std::vector<EdgeIndex>> chains;
    for (const EdgeIndex first : subgraph.indices()) {
        if (taken[first]) {
            continue;
        }
        chains.emplace_back();
        for (std::vector open{first}; !open.empty();) {
            const EdgeIndex e = open.back();
            open.pop_back();
            if (taken[e]) {
                continue;
            }
            taken[e] = true;
            chains.back().push_back(some[e.value()]);
            for (const VertexIndex v : {subgraph[e].from, subgraph[e].to}) {
                if (const auto around = lookup.around(v); around.size() == 2) {
                    open.push_back(around[around[0].edge == e ? 1 : 0].edge);
                }
            }
        }
    }
    return chains;
}

/// For a graph that is not planar. It is sorted, and can have stray edges.
std::vector<EdgeIndex> roughWitness(std::size_t vertexCount, const Edges& edges) {
    if (vertexCount > mostVerticesForBoost) {
        const std::vector<std::size_t> found = witnessByLemon(static_cast<int>(vertexCount), pairsOf(edges));
        return {found.begin(), found.end()};
    }
    const BoostGraph graph = graphOf(vertexCount, edges);
    std::vector<BoostGraph::edge_descriptor> found;
    boost::boyer_myrvold_planarity_test(parameter::graph = graph,
                                        parameter::kuratowski_subgraph = std::back_inserter(found));
    std::vector<EdgeIndex> witness;
    witness.reserve(found.size());
    for (const auto& edge : found) {
        witness.emplace_back(boost::get(boost::edge_index, graph, edge));
    }
    std::ranges::sort(witness);
    witness.erase(std::unique(witness.begin(), witness.end()), witness.end());
    return witness;
}

/// For a graph that is not planar.
std::vector<EdgeIndex> anyWitness(std::size_t vertexCount, const Edges& edges, const Control& control) {
    const std::vector<EdgeIndex> witness = roughWitness(vertexCount, edges);
    // It may be very long, but it has few chains.
    const auto chains = chainsAmong(vertexCount, edges, witness);
    const auto without = [&](std::span<const std::size_t> strays) {
        std::vector<EdgeIndex> rest;
        for (std::size_t i = 0; i < chains.size(); ++i) {
            if (!std::ranges::binary_search(strays, i)) {
                rest.insert(rest.end(), chains[i].begin(), chains[i].end());
            }
        }
        std::ranges::sort(rest);
        return rest;
    };
    return without(keepGreedily(chains.size(),
                                [&](auto strays) { return !arePlanar(edges, without(strays), control); }));
}

/// A witness among the fewest edges around `centre` that hold one.
std::vector<EdgeIndex> witnessNear(std::size_t vertexCount, const Edges& edges, const EdgeLookup& lookup,
                                   VertexIndex centre, const Control& control) {
    IndexedVector<VertexIndex, VertexIndex> rank(vertexCount);
    std::vector<VertexIndex> queue{centre};
    std::vector<EdgeIndex> order;
    rank[centre] = VertexIndex(0);
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const auto [other, e] : lookup.around(queue[next])) {
            if (!rank[other].valid()) {
                rank[other] = VertexIndex(queue.size());
                queue.push_back(other);
            } else if (rank[other].value() < next) {
                order.push_back(e);
            }
        }
    }
    const auto last = std::ranges::partition_point(
        order, [&](const EdgeIndex& e) { return arePlanar(edges, {order.data(), &e + 1}, control); });
    Edges near;
    std::for_each(order.begin(), last + 1, [&](EdgeIndex e) { near.add(edges[e]); });
    std::vector<EdgeIndex> witness = anyWitness(vertexCount, near, control);
    std::ranges::transform(witness, witness.begin(), [&](EdgeIndex e) { return order[e.value()]; });
    std::ranges::sort(witness);
    return witness;
}

} // namespace

std::vector<EdgeIndex> kuratowskiEdges(std::size_t vertexCount, const Edges& edges, const Control& control) {
    constexpr std::size_t effort = 20'000;
    if (isPlanar(vertexCount, edges)) {
        return {};
    }
    // The first witness may wander all over the graph, but it passes through where the trouble is.
    const std::vector<EdgeIndex> first = anyWitness(vertexCount, edges, control);
    const EdgeLookup lookup(vertexCount, edges);
    std::vector<EdgeIndex> smallest = first;
    const std::size_t stride = 1 + first.size() * edges.size() / effort;
    for (std::size_t i = 0; i < first.size(); i += stride) {
        if (auto witness = witnessNear(vertexCount, edges, lookup, edges[first[i]].from, control);
            witness.size() < smallest.size()) {
            smallest = std::move(witness);
        }
    }
    return smallest;
}

std::vector<EdgeIndex> edgesToDrop(std::size_t vertexCount, const Edges& edges,
                                   const IndexedVector<EdgeIndex, double>& weights, const Control& control) {
    const std::vector<EdgeIndex> witness = kuratowskiEdges(vertexCount, edges, control);
    if (witness.empty()) {
        return {};
    }
    // Of equal weights, an edge in few triangles is the likeliest to be the odd one out, so it is offered
    // last.
    IndexedVector<EdgeIndex, int> triangles(edges.size());
    for (const Triangle& triangle : trianglesOf(vertexCount, edges)) {
        for (const EdgeIndex e : triangle) {
            ++triangles[e];
        }
    }
    std::vector<EdgeIndex> order(edges.indices().begin(), edges.indices().end());
    std::ranges::stable_sort(order, std::greater(),
                             [&](EdgeIndex e) { return std::pair(weights[e], triangles[e]); });
    const auto accepts = [&](std::span<const std::size_t> kept) {
        control.step();
        Edges subgraph;
        for (const std::size_t i : kept) {
            subgraph.add(edges[order[i]]);
        }
        return isPlanar(vertexCount, subgraph);
    };
    std::vector<EdgeIndex> dropped = order;
    for (const std::size_t i : keepGreedily(order.size(), accepts)) {
        dropped[i] = {};
    }
    std::erase(dropped, EdgeIndex());
    double lost = 0;
    for (const EdgeIndex e : dropped) {
        lost = std::max(lost, weights[e]);
    }
    // An edge that will do on its own lies in every witness.
    for (std::size_t i = 0; i < order.size() && dropped.size() > 1; ++i) {
        if (std::ranges::binary_search(witness, order[i]) && weights[order[i]] <= lost) {
            std::vector<std::size_t> others(order.size());
            std::iota(others.begin(), others.end(), 0);
            std::erase(others, i);
            if (accepts(others)) {
                return {order[i]};
            }
        }
    }
    std::ranges::sort(dropped);
    return dropped;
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
    // Each edge leads to its end of higher degree, so that no list that is scanned often is long.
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

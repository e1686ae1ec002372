#include "core/drawing/plane/obstructions.h"

#include "core/base/control.h"
#include "core/model/lookup.h"

#include <unordered_map>

namespace rectiplan {
namespace {

Edges subgraphOf(const Edges& edges, std::span<const EdgeIndex> some) {
    Edges subgraph;
    for (const EdgeIndex e : some) {
        subgraph.add(edges[e]);
    }
    return subgraph;
}

/// Tests a subgraph, in time that depends only on its own size.
bool arePlanar(const Edges& edges, std::span<const EdgeIndex> some) {
    checkpoint();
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

/// The paths into which `some` edges fall where they branch or end, in the order of their first edges.
std::vector<std::vector<EdgeIndex>> chainsAmong(std::size_t vertexCount, const Edges& edges,
                                                std::span<const EdgeIndex> some) {
    const Edges subgraph = subgraphOf(edges, some);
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

/// A witness with no edge to spare. The graph must not be planar.
std::vector<EdgeIndex> anyWitness(std::size_t vertexCount, const Edges& edges) {
    const std::vector<EdgeIndex> witness = roughWitness(vertexCount, edges);
    // The rough witness may be very long, but it has few chains, so spare edges are dropped chain by chain.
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
    return without(
        keepGreedily(chains.size(), [&](auto strays) { return !arePlanar(edges, without(strays)); }));
}

/// A witness within the smallest breadth-first neighbourhood of `centre` that is not planar.
std::vector<EdgeIndex> witnessNear(std::size_t vertexCount, const Edges& edges, const EdgeLookup& lookup,
                                   VertexIndex centre) {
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
        order, [&](const EdgeIndex& e) { return arePlanar(edges, {order.data(), &e + 1}); });
    std::vector<EdgeIndex> witness = anyWitness(vertexCount, subgraphOf(edges, {order.begin(), last + 1}));
    std::ranges::transform(witness, witness.begin(), [&](EdgeIndex e) { return order[e.value()]; });
    std::ranges::sort(witness);
    return witness;
}

/// One of the sorted `suspects` whose removal alone makes the graph planar; invalid if there is none. If
/// removing a whole group does not help, no member of it does, so halving takes about O(log n) tests.
EdgeIndex soleCulprit(std::size_t vertexCount, const Edges& edges, std::span<const EdgeIndex> suspects) {
    countStep();
    if (suspects.empty() || !isPlanar(vertexCount, edgesBut(edges, suspects))) {
        return {};
    }
    if (suspects.size() == 1) {
        return suspects.front();
    }
    const EdgeIndex found = soleCulprit(vertexCount, edges, suspects.first(suspects.size() / 2));
    return found.valid() ? found : soleCulprit(vertexCount, edges, suspects.subspan(suspects.size() / 2));
}

} // namespace

Edges edgesBut(const Edges& edges, std::span<const EdgeIndex> dropped) {
    return subgraphOf(edges, filtered(edges.indices(),
                                      [&](EdgeIndex e) { return !std::ranges::binary_search(dropped, e); }));
}

std::vector<EdgeIndex> kuratowskiEdges(std::size_t vertexCount, const Edges& edges) {
    constexpr std::size_t effort = 20'000;
    if (isPlanar(vertexCount, edges)) {
        return {};
    }
    // The first witness may wander all over the graph, but it passes through where the trouble is.
    const std::vector<EdgeIndex> first = anyWitness(vertexCount, edges);
    const EdgeLookup lookup(vertexCount, edges);
    std::vector<EdgeIndex> smallest = first;
    const std::size_t stride = 1 + first.size() * edges.size() / effort;
    for (std::size_t i = 0; i < first.size(); i += stride) {
        if (auto witness = witnessNear(vertexCount, edges, lookup, edges[first[i]].from);
            witness.size() < smallest.size()) {
            smallest = std::move(witness);
        }
    }
    return smallest;
}

std::vector<EdgeIndex> edgesToDrop(std::size_t vertexCount, const Edges& edges,
                                   const IndexedVector<EdgeIndex, double>& weights) {
    const std::vector<EdgeIndex> witness = kuratowskiEdges(vertexCount, edges);
    if (witness.empty()) {
        return {};
    }
    // In a large graph, keeping one stray edge can cost hundreds of others, and many tests for each.
    constexpr std::size_t mostEdgesTriedInTurn = 3000;
    if (edges.size() > mostEdgesTriedInTurn) {
        const double least = std::ranges::min(weights);
        const auto lightest = filtered(witness, [&](EdgeIndex e) { return weights[e] <= least; });
        if (const EdgeIndex culprit = soleCulprit(vertexCount, edges, lightest); culprit.valid()) {
            return {culprit};
        }
    }
    // Of equal weights, an edge in few triangles is the likeliest to be the odd one out, so it is offered
    // last.
    IndexedVector<EdgeIndex, int> triangles(edges.size());
    for (const Triangle& triangle : trianglesOf(vertexCount, edges)) {
        for (const EdgeIndex e : triangle) {
            ++triangles[e];
        }
    }
    std::vector<EdgeIndex> order = listOf(edges.indices());
    std::ranges::stable_sort(order, std::greater(),
                             [&](EdgeIndex e) { return std::pair(weights[e], triangles[e]); });
    const auto accepts = [&](std::span<const std::size_t> kept) {
        countStep();
        return isPlanar(vertexCount,
                        subgraphOf(edges, transformed(kept, [&](std::size_t i) { return order[i]; })));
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
    // Look for one edge that will do instead of several. Such an edge lies in every witness.
    for (std::size_t i = 0; i < order.size() && dropped.size() > 1; ++i) {
        if (std::ranges::binary_search(witness, order[i]) && weights[order[i]] <= lost &&
            soleCulprit(vertexCount, edges, {&order[i], 1}).valid()) {
            return {order[i]};
        }
    }
    std::ranges::sort(dropped);
    return dropped;
}

} // namespace rectiplan

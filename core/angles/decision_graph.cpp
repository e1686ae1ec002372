#include "core/angles/decision_graph.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>

namespace rectiplan {

using namespace matching;
using Role = DecisionGraph::Role;

namespace {

void addGadget(const AngleNetwork& network, BinIndex bin, std::span<const OptionIndex> options,
               DecisionGraph& graph) {
    // In a face's own gadget the corner nodes take the ports that no vertex took. In the gadget for a
    // reflex count they take those that one did, so a link lies between.
    const bool reflex = bin.value() >= network.reflexBin.size();
    std::vector<NodeIndex> ports;
    for (const OptionIndex o : options) {
        const DartIndex angle = network.widening[o].angle;
        ports.push_back(graph.nodes.add({Role::Port, angle, bin}));
        graph.entry[o] = reflex ? graph.nodes.add({Role::Link, angle, bin}) : ports.back();
        graph.edges.emplace_back(NodeIndex(network.problem.token(o).value()), graph.entry[o]);
        if (reflex) {
            graph.edges.emplace_back(graph.entry[o], ports.back());
        }
    }
    const int demand = network.problem.demand(bin);
    const int portCount = static_cast<int>(ports.size());
    graph.sound = graph.sound && demand >= 0 && demand <= portCount;
    const int corners = std::clamp(reflex ? demand : portCount - demand, 0, portCount + 4);
    for (int i = 0; i < corners; ++i) {
        const NodeIndex corner = graph.nodes.add({Role::Corner, {}, bin});
        for (const NodeIndex port : ports) {
            graph.edges.emplace_back(port, corner);
        }
    }
}

/// Matches the vertices as in `start`, then each gadget greedily.
Mates initialMatching(const DecisionGraph& graph, const Assignment& start) {
    Mates mates(graph.nodes.size());
    const auto match = [&](NodeIndex a, NodeIndex b) {
        if (!mates[a].valid() && !mates[b].valid()) {
            mates[a] = b;
            mates[b] = a;
        }
    };
    for (const TokenIndex t : start.indices()) {
        match(NodeIndex(t.value()), graph.entry[start[t]]);
    }
    for (const auto& [a, b] : graph.edges) {
        match(a, b);
    }
    return mates;
}

} // namespace

DecisionGraph buildDecisionGraph(const AngleNetwork& network) {
    const Problem& problem = network.problem;
    DecisionGraph graph;
    graph.entry.resize(problem.options().size());
    for (const TokenIndex t : problem.tokens()) {
        graph.nodes.add({Role::Vertex, network.widening[problem.optionsOf(t).front()].angle});
    }
    const auto optionsInto = problem.optionsByBin();
    for (const BinIndex bin : problem.bins()) {
        addGadget(network, bin, optionsInto[bin], graph);
    }
    return graph;
}

Mates maximumMatching(const DecisionGraph& graph, const Assignment& start, const Control& control) {
    using Undirected = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    Undirected boostGraph(graph.nodes.size());
    for (const auto& [a, b] : graph.edges) {
        boost::add_edge(a.value(), b.value(), boostGraph);
    }
    std::vector<std::size_t> mateOf;
    for (const NodeIndex mate : initialMatching(graph, start)) {
        mateOf.push_back(mate.valid() ? mate.value() : Undirected::null_vertex());
    }
    const auto numbering = boost::get(boost::vertex_index, boostGraph);
    boost::edmonds_augmenting_path_finder<Undirected, std::size_t*, std::remove_const_t<decltype(numbering)>>
        edmonds(boostGraph, mateOf.data(), numbering);
    while (edmonds.augment_matching()) {
        control.checkpoint();
    }
    edmonds.get_current_matching(mateOf.data());

    Mates mates;
    for (const std::size_t mate : mateOf) {
        mates.add(mate == Undirected::null_vertex() ? NodeIndex() : NodeIndex(mate));
    }
    return mates;
}

std::optional<Assignment> matchDecisionGraph(const AngleNetwork& network, const Assignment& start,
                                             const Control& control) {
    const DecisionGraph graph = buildDecisionGraph(network);
    if (!graph.sound) {
        return std::nullopt;
    }
    const Mates mates = maximumMatching(graph, start, control);
    if (!std::ranges::all_of(mates, &NodeIndex::valid)) {
        return std::nullopt;
    }
    Assignment assignment(start.size());
    for (const OptionIndex o : network.problem.options()) {
        const TokenIndex t = network.problem.token(o);
        if (mates[NodeIndex(t.value())] == graph.entry[o]) {
            assignment[t] = o;
        }
    }
    return assignment;
}

} // namespace rectiplan

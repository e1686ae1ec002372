#include "core/drawing/angles/decision_graph.h"

#include "core/base/control.h"

namespace rectiplan {

using Role = DecisionGraph::Role;

namespace {

/// The user may type any count of corners. A gadget with more corner nodes than ports fails anyway, so the
/// excess is capped.
constexpr int mostSpareCorners = 100;

void addGadget(const AngleNetwork& network, matching::BinIndex bin,
               std::span<const matching::OptionIndex> options, DecisionGraph& graph) {
    // In a face's own gadget, the corner nodes match the ports that no vertex took. In the gadget for a
    // reflex count they must match the ports that a vertex did take. So there a link lies between vertex and
    // port, and ports and corners change sides.
    const bool reflex = bin.value() >= network.reflexBin.size();
    std::vector<NodeIndex> ports;
    for (const matching::OptionIndex o : options) {
        const DartIndex angle = network.widening[o].angle;
        ports.push_back(graph.nodes.add({Role::Port, angle, bin}));
        graph.entry[o] = reflex ? graph.nodes.add({Role::Link, angle, bin}) : ports.back();
        graph.edges.push_back({NodeIndex(network.problem.token(o).value()), graph.entry[o]});
        if (reflex) {
            graph.edges.push_back({ports.back(), graph.entry[o]});
        }
    }
    const int demand = network.problem.demand(bin);
    const int portCount = static_cast<int>(ports.size());
    graph.sound = graph.sound && demand >= 0 && demand <= portCount;
    const int corners = std::clamp(reflex ? demand : portCount - demand, 0, portCount + mostSpareCorners);
    for (int i = 0; i < corners; ++i) {
        checkpoint();
        const NodeIndex corner = graph.nodes.add({Role::Corner, {}, bin});
        for (const NodeIndex port : ports) {
            graph.edges.push_back(reflex ? matching::BipartiteEdge{port, corner}
                                         : matching::BipartiteEdge{corner, port});
        }
    }
}

} // namespace

DecisionGraph buildDecisionGraph(const AngleNetwork& network, FaceIndex sketched) {
    const matching::Problem& problem = network.problem;
    DecisionGraph graph;
    graph.entry.resize(problem.options().size());
    for (const matching::TokenIndex t : problem.tokens()) {
        graph.nodes.add({Role::Vertex, network.widening[problem.optionsOf(t).front()].angle});
    }
    const auto optionsInto = problem.optionsByBin();
    for (const matching::BinIndex bin : problem.bins()) {
        if (bin == AngleNetwork::binOf(sketched)) {
            graph.sound = graph.sound && problem.demand(bin) == 0;
        } else {
            addGadget(network, bin, optionsInto[bin], graph);
        }
    }
    return graph;
}

Mates matchingOf(const DecisionGraph& graph, const matching::Assignment& assignment, const Mates& like) {
    Mates mates(graph.nodes.size());
    const auto match = [&](NodeIndex a, NodeIndex b) {
        if (!mates[a].valid() && !mates[b].valid()) {
            augment(mates, std::array{a, b});
        }
    };
    for (const matching::TokenIndex t : assignment.indices()) {
        match(NodeIndex(t.value()), graph.entry[assignment[t]]);
    }
    for (const auto [left, right] : graph.edges) {
        if (graph.nodes[right].role == Role::Link) { // A link that no vertex took can only match its port.
            match(left, right);
        }
    }
    for (const NodeIndex n : like.indices()) {
        if (like[n].valid()) {
            match(n, like[n]);
        }
    }
    for (const auto [left, right] : graph.edges) {
        match(left, right);
    }
    return mates;
}

std::optional<matching::Assignment> matchDecisionGraph(const AngleNetwork& network,
                                                       const matching::Assignment& start) {
    const DecisionGraph graph = buildDecisionGraph(network);
    if (!graph.sound) {
        return std::nullopt;
    }
    const Mates mates = maximumMatching(graph.edges, matchingOf(graph, start));
    if (!std::ranges::all_of(mates, &NodeIndex::valid)) {
        return std::nullopt;
    }
    // Each vertex takes the option that it is matched to.
    return network.problem.greedyBy([&](matching::OptionIndex o) {
        return mates[NodeIndex(network.problem.token(o).value())] != graph.entry[o];
    });
}

} // namespace rectiplan

#include "core/drawing/matching/cheapest.h"

#include "core/base/control.h"
#include "core/base/interruptible.h"

#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

namespace rectiplan::matching {
namespace {

/// LEMON's solver copies the graph before it starts. The checkpoint lets that copy be cancelled.
class Graph : public lemon::StaticDigraph {
public:
    Node source(Arc arc) const {
        checkpoint();
        return StaticDigraph::source(arc);
    }
};

} // namespace

std::optional<PricedAssignment> cheapest(const Problem& problem, const Allowed& allowed, const Costs& costs,
                                         std::span<const Transfer> transfers) {
    const auto binNode = [&](BinIndex b) { return static_cast<int>(problem.tokens().size() + b.value()); };

    // The graph wants its arcs sorted by source: options by token, then transfers by bin.
    std::vector<std::pair<int, int>> arcs;
    std::vector<OptionIndex> options;
    for (const OptionIndex o : problem.options()) {
        if (allowed[o] != 0) {
            arcs.emplace_back(static_cast<int>(problem.token(o).value()), binNode(problem.bin(o)));
            options.push_back(o);
        }
    }
    std::vector<std::size_t> transferOrder(transfers.size());
    std::iota(transferOrder.begin(), transferOrder.end(), 0);
    std::ranges::stable_sort(transferOrder, {}, [&](std::size_t i) { return transfers[i].from; });
    for (const std::size_t i : transferOrder) {
        arcs.emplace_back(binNode(transfers[i].from), binNode(transfers[i].to));
    }
    checkpoint();
    Graph graph;
    graph.build(binNode(BinIndex(problem.bins().size())), arcs.begin(), arcs.end());
    const auto arc = [](std::size_t i) { return Graph::arc(static_cast<int>(i)); };

    Graph::NodeMap<int> supply(graph, 1);
    for (const BinIndex b : problem.bins()) {
        supply[Graph::node(binNode(b))] = -problem.demand(b);
    }
    Graph::ArcMap<Cost> price(graph);
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        price[arc(i)] =
            i < options.size() ? costs[options[i]] : transfers[transferOrder[i - options.size()]].cost;
    }
    // Each pivot compares flows, so interruptible flows let the solver be cancelled.
    using Simplex = lemon::NetworkSimplex<Graph, Interruptible<int>, Cost>;
    Simplex simplex(graph);
    if (simplex.supplyMap(supply).costMap(price).run() != Simplex::OPTIMAL) {
        return std::nullopt;
    }

    PricedAssignment result{Assignment(problem.tokens().size()), std::vector<int>(transfers.size())};
    for (std::size_t i = 0; i < arcs.size(); ++i) {
        const int flow = simplex.flow(arc(i)).value();
        result.cost += flow * price[arc(i)];
        if (i >= options.size()) {
            result.transferred[transferOrder[i - options.size()]] = flow;
        } else if (flow > 0) {
            result.assignment[problem.token(options[i])] = options[i];
        }
    }
    return result;
}

} // namespace rectiplan::matching

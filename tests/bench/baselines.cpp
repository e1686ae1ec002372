// Library solvers on the same problem. Building their graphs is not timed, though building ours is.
#include "core/base/stopwatch.h"
#include "core/drawing/angles/decision_graph.h"
#include "core/solve/solve.h"
#include "tests/bench/harness.h"
#include "tests/support/edmonds.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>

namespace rectiplan::bench {
namespace {

struct Arc {
    int from;
    int to;
    int capacity;
};

/// The source is node 0 and the sink the last; arcs are sorted by their start.
struct FlowProblem {
    std::vector<Arc> arcs;
    int sink;
    int tokens;
};

AngleNetwork networkOf(const Subject& subject) {
    const auto space = embed(subject.plan(), Scope::WholePlan).space();
    return {space->embedding(), space->rules()};
}

FlowProblem flowProblemOf(const Subject& subject) {
    const matching::Problem problem = networkOf(subject).problem;
    const int tokens = static_cast<int>(problem.tokens().size());
    const auto binNode = [&](matching::BinIndex bin) { return 1 + tokens + static_cast<int>(bin.value()); };
    FlowProblem flow{{}, binNode(matching::BinIndex(problem.bins().size())), tokens};
    for (int token = 1; token <= tokens; ++token) {
        flow.arcs.push_back({0, token, 1});
    }
    for (const auto option : problem.options()) {
        flow.arcs.push_back(
            {1 + static_cast<int>(problem.token(option).value()), binNode(problem.bin(option)), 1});
    }
    for (const auto bin : problem.bins()) {
        flow.arcs.push_back({binNode(bin), flow.sink, problem.demand(bin)});
    }
    return flow;
}

double boostPushRelabel(const FlowProblem& flow) {
    using namespace boost;
    using Arrow = adjacency_list_traits<vecS, vecS, directedS>::edge_descriptor;
    using Network =
        adjacency_list<vecS, vecS, directedS, no_property,
                       property<edge_capacity_t, long,
                                property<edge_residual_capacity_t, long, property<edge_reverse_t, Arrow>>>>;
    const auto node = [](int number) { return static_cast<std::size_t>(number); };
    Network graph(node(flow.sink + 1));
    for (const Arc& arc : flow.arcs) {
        const Arrow there = add_edge(node(arc.from), node(arc.to), graph).first;
        const Arrow back = add_edge(node(arc.to), node(arc.from), graph).first;
        put(edge_capacity, graph, there, arc.capacity);
        put(edge_reverse, graph, there, back);
        put(edge_reverse, graph, back, there);
    }
    Stopwatch watch;
    expect(push_relabel_max_flow(graph, 0, node(flow.sink)) == flow.tokens);
    return watch.lap();
}

double lemonPreflow(const FlowProblem& flow) {
    using Network = lemon::StaticDigraph;
    std::vector<std::pair<int, int>> ends;
    std::ranges::transform(flow.arcs, std::back_inserter(ends),
                           [](const Arc& arc) { return std::pair(arc.from, arc.to); });
    Network graph;
    graph.build(flow.sink + 1, ends.begin(), ends.end());
    Network::ArcMap<int> capacity(graph);
    for (std::size_t i = 0; i < ends.size(); ++i) {
        capacity[Network::arc(static_cast<int>(i))] = flow.arcs[i].capacity;
    }
    Stopwatch watch;
    lemon::Preflow<Network> preflow(graph, capacity, Network::node(0), Network::node(flow.sink));
    preflow.run();
    expect(preflow.flowValue() == flow.tokens);
    return watch.lap();
}

double boostEdmonds(const DecisionGraph& decision) {
    testing::NodePairs edges;
    for (const auto [left, right] : decision.edges) {
        edges.emplace_back(left.value(), right.value());
    }
    Stopwatch watch;
    expect(2 * testing::edmondsMatchingSize(decision.nodes.size(), edges) == decision.nodes.size());
    return watch.lap();
}

} // namespace

void addBaselines(const Subject& subject) {
    const std::string prefix = subject.name() + "baseline/";
    if (subject.vertices <= 10'000) {
        add(prefix + "edmonds", [=]() -> Run {
            useLargeHeap();
            return std::bind_front(boostEdmonds, buildDecisionGraph(networkOf(subject)));
        });
    }
    if (subject.vertices <= 100'000) {
        add(prefix + "push-relabel", [=]() -> Run {
            useLargeHeap();
            return std::bind_front(boostPushRelabel, flowProblemOf(subject));
        });
        add(prefix + "preflow", [=]() -> Run {
            useLargeHeap();
            return std::bind_front(lemonPreflow, flowProblemOf(subject));
        });
    }
}

} // namespace rectiplan::bench

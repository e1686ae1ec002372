#include "core/io/results/explanation_file.h"

namespace rectiplan {
namespace {

void writeNode(JsonWriter& json, NodeIndex n) {
    json.text(std::string("n").append(std::to_string(n.value())));
}

void writeNodes(JsonWriter& json, std::span<const NodeIndex> nodes) {
    json.array();
    for (const NodeIndex n : nodes) {
        writeNode(json, n);
    }
    json.close();
}

void writeDecisionGraph(JsonWriter& json, const Proof& proof) {
    constexpr std::array roles{"vertex", "link", "port", "corner"};
    const DecisionGraph& graph = proof.graph();
    json.object(eachEntry).key("nodes").array(eachEntry);
    for (const NodeIndex n : graph.nodes.indices()) {
        const DecisionGraph::Node& node = graph.nodes[n];
        writeNode(json.object().key("id"), n);
        if (node.role == DecisionGraph::Role::Vertex) {
            json.key("vertex").text(proof.walls()->plan->id(proof.embedding().tail(node.angle)));
        }
        json.key("role").text(roles[static_cast<std::size_t>(node.role)]).close();
    }
    json.close().key("edges").array(eachEntry);
    for (const auto [left, right] : graph.edges) {
        writeNodes(json, std::array{left, right});
    }
    json.close().key("matching").array(eachEntry);
    for (const auto [left, right] : graph.edges) {
        if (proof.mates()[left] == right) {
            writeNodes(json, std::array{left, right});
        }
    }
    json.close();
    if (const HallViolator violator = proof.violator(proof.mates()); !violator.nodes.empty()) {
        writeNodes(json.key("violator").object().key("nodes"), violator.nodes);
        writeNodes(json.key("neighbours"), violator.neighbours);
        json.close();
    }
    json.close();
}

void writeNetwork(JsonWriter& json, const Proof& proof) {
    const Graph& plan = *proof.walls()->plan;
    json.object(eachEntry).key("supplies").object();
    for (const VertexIndex v : plan.vertices.indices()) {
        if (const int supply = proof.supplyOf(v); supply > 0) {
            json.key(plan.id(v)).number(supply);
        }
    }
    json.close().key("demands").array(eachEntry);
    for (const FaceIndex f : proof.embedding().faces()) {
        if (proof.embedding().isRoom(f)) {
            json.object().key("face").array();
            for (const VertexIndex v : proof.embedding().verticesOf(f)) {
                json.text(plan.id(v));
            }
            json.close().key("demand").number(proof.demandOf(f)).close();
        }
    }
    json.close().close();
}

} // namespace

void writeExplanation(JsonWriter& json, const Proof& proof) {
    json.object(eachEntry).key("theorem").number(static_cast<int>(proof.theorem()));
    writeDecisionGraph(json.key("decision_graph"), proof);
    if (proof.theorem() == Theorem::Sketch) {
        writeNetwork(json.key("network"), proof);
    }
    json.close();
}

} // namespace rectiplan

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/text/json.h"

namespace rectiplan {
namespace {

/// networkx writes a tuple as a list.
std::string idText(JsonValue id) {
    std::string text;
    id.appendTo(text);
    return id.type() < JsonType::Array ? std::string(id.text()) : text;
}

GraphBuilder::Attributes attributesIn(JsonValue object) {
    GraphBuilder::Attributes attributes;
    for (JsonValue key = object.begin(); object.type() == JsonType::Object && key != object.end(); ++ ++key) {
        if (const JsonValue value = key.end();
            value.type() != JsonType::Null && value.type() != JsonType::Object) {
            attributes.emplace_back(key.text(), idText(value));
        }
    }
    return attributes;
}

void failingAt(JsonValue place, const std::function<void()>& read) {
    try {
        read();
    } catch (const InputError& error) {
        place.fail(error.what());
    }
}

} // namespace

void readNodeLink(std::string_view text, GraphBuilder& graph, Notes& /*notes*/) {
    const JsonDocument document(text);
    JsonMembers file(document.root(), "the graph");
    if (const auto directed = file.take("directed"); directed && directed->text() == "true") {
        graph.noteDirected();
    }
    if (const auto own = file.take("graph")) {
        failingAt(*own, [&] { graph.setGraphAttributes(attributesIn(*own)); });
    }
    for (const JsonValue node : file.require("nodes").asArray(R"("nodes")")) {
        // Without ids, links go by the nodes' places in the list.
        const auto id = JsonMembers(node, "a node").take("id");
        failingAt(node, [&] {
            const VertexIndex v = graph.newNode(id ? idText(*id) : std::to_string(graph.plan().rooms.size()));
            for (const auto& [key, value] : attributesIn(node)) {
                graph.setAttribute(v, key, value);
            }
        });
    }
    const auto edges = file.take("edges");
    for (const JsonValue link : (edges ? *edges : file.require("links")).asArray("the links")) {
        JsonMembers ends(link, "a link");
        const std::string source = idText(ends.require("source"));
        const std::string target = idText(ends.require("target"));
        const auto weight = ends.take("weight");
        failingAt(link, [&] {
            graph.addEdgeBetween(source, target, weight ? parseNumber(weight->text()).value_or(1) : 1);
        });
    }
}

} // namespace rectiplan

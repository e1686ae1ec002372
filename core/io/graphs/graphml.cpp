#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/graphs/attributes.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/text/xml.h"

#include <map>
#include <sstream>

namespace rectiplan {
namespace {

using pugi::xml_node;

class GraphMlReader {
public:
    GraphMlReader(std::string_view text, GraphBuilder& graph) : text_(text), graph_(graph) {}

    void read(xml_node root) {
        if (!isCalled(root, "graphml")) {
            throw InputError(placeOf(root) + ": the root element is " + inQuotes(root.name()) +
                             ", not \"graphml\".");
        }
        readChildren(root, 0);
        for (const xml_node edge : edges_) {
            atPlace([&] { return placeOf(edge); },
                    [&] {
                        graph_.addEdgeBetween(edge.attribute("source").value(),
                                              edge.attribute("target").value());
                    });
        }
    }

private:
    std::string placeOf(xml_node element) const {
        return lineAt(text_, static_cast<std::size_t>(std::max<std::ptrdiff_t>(element.offset_debug(), 0)));
    }

    void readChildren(xml_node parent, std::size_t depth) {
        if (depth > limits::nesting) {
            throw InputError(placeOf(parent) + ": groups are nested more than " +
                             std::to_string(limits::nesting / 2) + " deep.");
        }
        for (const xml_node child : parent.children()) {
            atPlace([&] { return placeOf(child); }, [&] { readElement(child); });
            if (isCalled(child, "graph") || isCalled(child, "node")) {
                readChildren(child, depth + 1);
            }
        }
    }

    void readElement(xml_node element) {
        if (isCalled(element, "key")) {
            const std::string name =
                element.attribute("attr.name").as_string(element.attribute("id").value());
            keys_[element.attribute("id").value()] = name;
            const std::string_view scope = element.attribute("for").as_string("all");
            const xml_node fallback = firstWithin(element, "default");
            if (fallback && (sameWord(scope, "node") || sameWord(scope, "all"))) {
                defaults_.emplace_back(name, fallback.text().get());
            }
            if (fallback && (sameWord(scope, "graph") || sameWord(scope, "all"))) {
                graphDefaults_.emplace_back(name, fallback.text().get());
            }
        } else if (isCalled(element, "graph") && isCalled(element.parent(), "graphml")) {
            readGraphData(element);
        } else if (isCalled(element, "node") && element.attribute("yfiles.foldertype")) {
            graph_.addGroup(element.attribute("id").value());
        } else if (isCalled(element, "node")) {
            readNode(element);
        } else if (isCalled(element, "edge")) {
            edges_.push_back(element);

        } else if (isCalled(element, "hyperedge")) {
            throw InputError("a hyperedge cannot be a wall or an adjacency.");
        }
        if (sameWord(element.attribute("edgedefault").value(), "directed") ||
            element.attribute("directed").as_bool()) {
            graph_.noteDirected();
        }
    }

    std::string_view keyOf(xml_node data) const {
        const auto key = keys_.find(data.attribute("key").value());
        return key == keys_.end() ? std::string_view(data.attribute("key").value()) : key->second;
    }

    /// Before its nodes, wherever it stands.
    void readGraphData(xml_node graph) {
        GraphBuilder::Attributes attributes = graphDefaults_;
        for (const xml_node data : graph.children()) {
            if (isCalled(data, "data")) {
                attributes.emplace_back(keyOf(data), data.text().get());
            }
        }
        graph_.setGraphAttributes(attributes);
    }

    void readNode(xml_node node) {
        const VertexIndex v = graph_.newNode(node.attribute("id").value());
        for (const xml_node data : node.children()) {
            if (isCalled(data, "data")) {
                graph_.setAttribute(v, keyOf(data), data.text().get());
                readGraphics(v, data);
            }
        }
        for (const auto& fallback : defaults_) {
            if (!node.find_child(
                    [&](xml_node data) { return isCalled(data, "data") && keyOf(data) == fallback.first; })) {
                graph_.setAttribute(v, fallback.first, fallback.second);
            }
        }
    }

    /// yEd gives the top left corner, with y growing downward.
    void readGraphics(VertexIndex v, xml_node data) {
        if (const xml_node box = firstWithin(data, "Geometry"); box.attribute("x") && box.attribute("y")) {
            const auto number = [&](const char* name) {
                return readCoordinate(box.attribute(name).as_string("0"));
            };
            graph_.setPosition(v, {number("x") + number("width") / 2, -(number("y") + number("height") / 2)});
        }
        graph_.setAttribute(v, "label", firstWithin(data, "NodeLabel").text().get());
    }

    std::string_view text_;
    GraphBuilder& graph_;
    std::map<std::string, std::string, std::less<>> keys_;
    GraphBuilder::Attributes defaults_;
    GraphBuilder::Attributes graphDefaults_;
    std::vector<xml_node> edges_;
};

/// XML has no way to write most control characters.
std::string printable(std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t'; }, ' ');
    return text;
}

} // namespace

void readGraphMl(std::string_view text, GraphBuilder& graph, Notes& /*notes*/) {
    pugi::xml_document document;
    parseXml(text, document);
    GraphMlReader(text, graph).read(document.document_element());
}

std::string writeGraphMl(const Plan& plan) {
    pugi::xml_document document;
    xml_node declaration = document.append_child(pugi::node_declaration);
    declaration.append_attribute("version") = "1.0";
    declaration.append_attribute("encoding") = "UTF-8";
    xml_node root = document.append_child("graphml");
    root.append_attribute("xmlns") = "http://graphml.graphdrawing.org/xmlns";
    xml_node graph = root.append_child("graph");
    graph.append_attribute("edgedefault") = "undirected";
    std::vector<std::string_view> declared;
    const auto addData = [&](xml_node owner, const std::vector<Attribute>& attributes) {
        for (const Attribute& attribute : attributes) {
            const std::string name(attribute.key);
            if (std::ranges::count(declared, attribute.key) == 0) {
                declared.push_back(attribute.key);
                xml_node key = root.insert_child_before("key", graph);
                key.append_attribute("id") = name.c_str();
                key.append_attribute("for") = owner.name();
                key.append_attribute("attr.name") = name.c_str();
                key.append_attribute("attr.type") = attribute.isNumber ? "double" : "string";
            }
            xml_node data = owner.append_child("data");
            data.append_attribute("key") = name.c_str();
            data.text() = printable(attribute.value).c_str();
        }
    };
    addData(graph, graphAttributes(plan));
    for (const VertexIndex v : plan.base().vertices.indices()) {
        xml_node node = graph.append_child("node");
        node.append_attribute("id") = printable(plan.base().id(v)).c_str();
        if (hasPosition(plan, v)) {
            addData(node, {{"x", numberText(plan.base().position(v).x), true},
                           {"y", numberText(plan.base().position(v).y), true}});
        }
        addData(node, vertexAttributes(plan, v));
    }
    for (const Edge& edge : plan.base().edges) {
        xml_node element = graph.append_child("edge");
        element.append_attribute("source") = printable(plan.base().id(edge.from)).c_str();
        element.append_attribute("target") = printable(plan.base().id(edge.to)).c_str();
    }
    std::ostringstream text;
    document.save(text, "  ");
    return std::move(text).str();
}

} // namespace rectiplan

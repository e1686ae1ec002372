#include "core/base/errors.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/io/graphs/attributes.h"
#include "core/io/graphs/graph_formats.h"

#include <pugixml.hpp>

#include <map>
#include <sstream>

namespace rectiplan {
namespace {

using pugi::xml_node;

bool isCalled(xml_node element, std::string_view name) {
    const std::string_view full = element.name();
    return element.type() == pugi::node_element && full.substr(full.find(':') + 1) == name;
}

xml_node firstWithin(xml_node element, std::string_view name) {
    return element.find_node([&](xml_node inner) { return isCalled(inner, name); });
}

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
                        const VertexIndex source = endOf(edge, "source");
                        graph_.addEdge(source, endOf(edge, "target"));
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
            if (const xml_node fallback = firstWithin(element, "default");
                fallback && sameWord(element.attribute("for").value(), "node")) {
                defaults_.emplace_back(name, fallback.text().get());
            }
        } else if (isCalled(element, "node")) {
            readNode(element);
        } else if (isCalled(element, "edge")) {
            edges_.push_back(element);
        } else if (isCalled(element, "data") && isCalled(element.parent(), "graph")) {
            graph_.setGraphAttribute(keyOf(element), element.text().get());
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

    void readNode(xml_node node) {
        const std::string_view id = node.attribute("id").value();
        if (id.empty() || graph_.find(id).valid()) {
            throw InputError(id.empty() ? "a node has no id." : "the id " + inQuotes(id) + " is used twice.");
        }
        const VertexIndex v = graph_.node(id);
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

    /// yEd gives the top left corner, with y growing downward; of a group's two looks the open one is first.
    void readGraphics(VertexIndex v, xml_node data) {
        if (const xml_node box = firstWithin(data, "Geometry"); box.attribute("x") && box.attribute("y")) {
            const auto number = [&](const char* name) {
                return readCoordinate(box.attribute(name).as_string("0"));
            };
            graph_.setPosition(v, {number("x") + number("width") / 2, -(number("y") + number("height") / 2)});
        }
        graph_.setAttribute(v, "label", firstWithin(data, "NodeLabel").text().get());
    }

    VertexIndex endOf(xml_node edge, const char* end) const {
        const VertexIndex v = graph_.find(edge.attribute(end).value());
        if (!v.valid()) {
            throw InputError(std::string("the edge's ") + end + " " + inQuotes(edge.attribute(end).value()) +
                             " is no node's id.");
        }
        return v;
    }

    std::string_view text_;
    GraphBuilder& graph_;
    std::map<std::string, std::string, std::less<>> keys_;
    std::vector<std::pair<std::string, std::string>> defaults_;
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
    // pugixml skips a DOCTYPE and expands no entity that one declares.
    pugi::xml_document document;
    if (const auto result =
            document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
        !result) {
        throw InputError(lineAt(text, static_cast<std::size_t>(result.offset)) + ": not valid XML. " +
                         result.description() + ".");
    }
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

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/base/platform.h"
#include "core/base/words.h"
#include "core/io/graphs/attributes.h"
#include "core/io/graphs/dot_size.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/text/markup.h"

#include <cgraph.h>

#include <cstdio>
#include <memory>
#include <mutex>

namespace rectiplan {
namespace {

using DotGraph = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

/// cgraph reports through a plain function, and parses with global state.
std::string& complaints() {
    static std::string text;
    return text;
}

// The parameter's type gained a const in later versions of Graphviz.
constexpr auto collectComplaint = [](auto* message) {
    complaints() += message;
    return 0;
};

/// Null after the last graph. A stop cuts the text short, since nothing may be thrown through cgraph.
DotGraph nextGraphIn(std::FILE* stream) {
    // A graph keeps pointers to both.
    static Agiodisc_t input{[](void* file, char* buffer, int size) {
                                return Obeying::cancelled() ? 0 : AgIoDisc.afread(file, buffer, size);
                            },
                            AgIoDisc.putstr, AgIoDisc.flush};
    static Agdisc_t discipline = AgDefaultDisc;
    discipline.io = &input;
    return {agread(stream, &discipline), agclose};
}

/// cgraph's scanner stays within a comment or a string that `text` leaves open, or that a stop cuts off. This
/// closes any of them, and opens nothing.
void resetScannerAfter(std::string_view text) {
    const std::string closing =
        std::string(static_cast<std::size_t>(std::ranges::count(text, '<')), '>') + R"( /* " /* */)";
    const DotGraph none(agmemread(closing.c_str()), agclose);
}

/// From "Error: syntax error in line 3 near 'x'".
std::string syntaxFault() {
    const std::string& text = complaints();
    const std::size_t line = text.find("in line ", text.find("Error"));
    if (line == std::string::npos) {
        return "Line 1: the file holds no DOT graph.";
    }
    const std::string_view rest = std::string_view(text).substr(line + 8);
    const std::size_t digits = std::min(rest.find_first_not_of("0123456789"), rest.size());
    return "Line " + std::string(rest.substr(0, digits)) + ": not valid DOT" +
           std::string(rest.substr(digits, rest.find('\n') - digits)) + ".";
}

/// Graphviz leaves its escapes in a label: \N and \G are the names of node and graph, and \n, \l and \r end a
/// line. A record has fields, each of which may start with a port.
std::string labelText(char* label, Agnode_t* node) {
    if (aghtmlstr(label) != 0) {
        return plainTextOfHtml(label);
    }
    std::string shapeKey = "shape";
    const char* shape = agget(node, shapeKey.data());
    const bool isRecord = shape != nullptr && std::string_view(shape).ends_with("record");
    const std::string_view graphName = agnameof(agraphof(node));
    const std::string_view source = label;
    std::string text;
    for (std::size_t i = 0; i < source.size(); ++i) {
        if (isRecord && std::string_view("<|{}").find(source[i]) != std::string_view::npos) {
            i = source[i] == '<' ? std::min(source.find('>', i), source.size()) : i;
            text += ' ';
        } else if (source[i] != '\\' || i + 1 == source.size()) {
            text += source[i];
        } else if (const char code = source[++i];
                   code == 'N' || code == 'G') { // cgraph starts the name of a graph that has none with %.
            text += code == 'N' ? agnameof(node)
                                : graphName.substr(0, graphName.starts_with('%') ? 0 : graphName.size());
        } else {
            text += code == 'n' || code == 'l' || code == 'r' ? ' ' : code;
        }
    }
    return withoutEntities(isRecord ? singleSpaced(text) : text);
}

void copyGraph(Agraph_t* source, GraphBuilder& graph) {
    if (agisdirected(source) != 0) {
        graph.noteDirected();
    }
    GraphBuilder::Attributes attributes;
    for (Agsym_t* key = agnxtattr(source, AGRAPH, nullptr); key != nullptr;
         key = agnxtattr(source, AGRAPH, key)) {
        attributes.emplace_back(key->name, agxget(source, key));
    }
    graph.setGraphAttributes(attributes);
    for (Agnode_t* node = agfstnode(source); node != nullptr; node = agnxtnode(source, node)) {
        const std::string name = agnameof(node);
        const VertexIndex v = graph.node(name);
        for (Agsym_t* key = agnxtattr(source, AGNODE, nullptr); key != nullptr;
             key = agnxtattr(source, AGNODE, key)) {
            char* value = agxget(node, key);
            atPlace([&] { return "Node " + inQuotes(name); },
                    [&] {
                        graph.setAttribute(v, key->name,
                                           sameWord(key->name, "label") ? labelText(value, node) : value);
                    });
        }
    }
    for (Agnode_t* node = agfstnode(source); node != nullptr; node = agnxtnode(source, node)) {
        const VertexIndex from = graph.node(agnameof(node));
        for (Agedge_t* edge = agfstout(source, node); edge != nullptr; edge = agnxtout(source, edge)) {
            graph.addEdge(from, graph.node(agnameof(edge->node)));
        }
    }
}

/// In an id a backslash is an ordinary character unless a quotation mark follows; in a label it never is.
std::string dotString(std::string_view text, bool isLabel = false) {
    std::string result = "\"";
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::size_t after = text.find_first_not_of('\\', i);
        const bool wouldEscape = after == std::string_view::npos || text[after] == '"' || text[after] == '\n';
        if (text[i] == '"' || (text[i] == '\\' && (isLabel || wouldEscape))) {
            result += '\\';
        }
        result += text[i] == '\0' ? ' ' : text[i];
        result += isLabel && text[i] == '&' ? "amp;" : "";
    }
    return result + '"';
}

std::string attributeList(const std::vector<Attribute>& attributes) {
    std::string list;
    for (const Attribute& attribute : attributes) {
        list.append(list.empty() ? " [" : ", ")
            .append(attribute.key)
            .append("=")
            .append(dotString(attribute.value, attribute.key == "label"));
    }
    return list + (list.empty() ? ";\n" : "];\n");
}

} // namespace

void readDot(std::string_view text, GraphBuilder& graph, Notes& notes) {
    checkDotSize(text);
    static std::mutex oneAtATime;
    const std::scoped_lock lock(oneAtATime);
    std::string buffer = std::string(text) + "\n";
    const File stream = fileReading(buffer);
    complaints().clear();
    agseterrf(collectComplaint);
    agreadline(1);
    const DotGraph first = nextGraphIn(stream.get());
    const bool failed = !first || complaints().find("Error") != std::string::npos;
    const std::string fault = syntaxFault();
    // Reading on to the end also leaves the parser's buffer empty for the next file.
    long long others = 0;
    while (nextGraphIn(stream.get())) {
        ++others;
    }
    const bool endsBadly = complaints().find("Error") != std::string::npos;
    const std::string laterFault = syntaxFault();
    resetScannerAfter(text);
    checkpoint();
    if (failed) {
        throw InputError(fault);
    }
    if (others > 0) {
        notes.push_back("Read the first graph, and passed over " + counted(others, "other") + ".");
    }
    if (endsBadly) {
        notes.push_back(laterFault + " It follows the graph, and was passed over.");
    }
    copyGraph(first.get(), graph);
}

std::string writeDot(const Plan& plan) {
    std::string text = "graph plan {\n  graph" + attributeList(graphAttributes(plan));
    for (const VertexIndex v : plan.base().vertices.indices()) {
        std::vector<Attribute> attributes = vertexAttributes(plan, v);
        if (hasPosition(plan, v)) {
            attributes.push_back(
                {"pos", numberText(plan.base().position(v).x) + "," + numberText(plan.base().position(v).y)});
        }
        text.append("  ").append(dotString(plan.base().id(v))).append(attributeList(attributes));
    }
    for (const Edge& edge : plan.base().edges) {
        text.append("  ")
            .append(dotString(plan.base().id(edge.from)))
            .append(" -- ")
            .append(dotString(plan.base().id(edge.to)))
            .append(";\n");
    }
    return text + "}\n";
}

} // namespace rectiplan

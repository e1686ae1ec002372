#include "core/base/words.h"
#include "core/io/graphs/graph_formats.h"
#include "core/io/graphs/link_labels.h"
#include "core/io/graphs/mermaid_syntax.h"
#include "core/io/graphs/mermaid_text.h"

namespace rectiplan {
namespace {

/// Dotted is near, and a cross for a head apart. An invisible link only steers Mermaid's layout.
Rating ratingOfStroke(std::string_view stroke) {
    if (stroke.starts_with('~')) {
        return {};
    }
    if (stroke.ends_with('x')) {
        return {Tie::Apart};
    }
    return {stroke.find('.') != std::string_view::npos ? Tie::Near : Tie::Adjacent};
}

void addMentioned(const Flowchart& chart, GraphBuilder& graph) {
    std::map<VertexIndex, std::string_view> lastLabels;
    for (const auto& [id, label] : chart.mentions) {
        if (!chart.subgraphs.contains(id) && !chart.linkIds.contains(id)) {
            std::string_view& last = lastLabels[graph.node(id)];
            last = label.empty() ? last : label;
        }
    }
    for (const auto& [v, label] : lastLabels) {
        graph.setCaption(v, linesOfMermaidLabel(label));
    }
}

} // namespace

bool looksLikeMermaid(std::string_view text) {
    const std::string_view start = startOfMermaid(text.substr(0, 20'000));
    const std::string_view header = trimmed(start.substr(0, start.find_first_of(";\n")));
    const std::string_view kind = header.substr(0, header.find(' '));
    const std::string_view way = trimmed(header.substr(kind.size()));
    // DOT and GML start with "graph" too, but go on with a bracket.
    const bool opensBracket = trimmed(start.substr(header.size())).find_first_of("{[") == 0;
    return (kind == "graph" || kind.starts_with("flowchart")) && !opensBracket &&
           (way.empty() ||
            (way.find_first_of("{[") > 3 &&
             std::ranges::count(std::array{"TB", "TD", "BT", "LR", "RL"}, trimmed(way.substr(0, 3))) > 0));
}

void readMermaid(std::string_view text, GraphBuilder& graph, Notes& notes) {
    const Flowchart chart = parseFlowchart(text);
    for (const std::string_view id : chart.subgraphs) {
        graph.addGroup(id);
    }
    addMentioned(chart, graph);
    LinkLabels labels;
    long long ofSubgraphs = 0;
    for (const Flowchart::Link& link : chart.links) {
        const Rating rating = labels.rate(linesOfMermaidLabel(link.label), ratingOfStroke(link.stroke));
        for (std::size_t i = link.first; rating.tie && i < link.middle; ++i) {
            for (std::size_t j = link.middle; j < link.last; ++j) {
                const VertexIndex from = graph.find(chart.mentions[i].id);
                if (const VertexIndex to = graph.find(chart.mentions[j].id); from.valid() && to.valid()) {
                    graph.addTie(from, to, *rating.tie, rating.weight);
                } else {
                    ++ofSubgraphs;
                }
            }
        }
    }
    if (chart.moreFollow) {
        notes.emplace_back("Read the first flowchart, and passed over the diagrams after it.");
    }
    if (ofSubgraphs > 0) {
        notes.push_back("Passed over " + counted(ofSubgraphs, "link") +
                        " to a subgraph. Link the rooms in it instead.");
    }
    labels.report(notes);
    graph.suggest(PlanKind::Rooms);
    graph.loosenOrder();
}

} // namespace rectiplan

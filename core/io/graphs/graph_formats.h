// Readers and writers of graph formats. A reader takes UTF-8, fills a GraphBuilder with y growing upward, and
// throws InputError with the line at fault. Nothing is ever fetched. All are O(n).
#pragma once

#include "core/io/graphs/graph_builder.h"

namespace rectiplan {

/// Plain, or as networkx, Gephi and yEd write it. yEd's groups are no vertices, here or in GML.
void readGraphMl(std::string_view text, GraphBuilder& graph, Notes& notes);
void readGml(std::string_view text, GraphBuilder& graph, Notes& notes);
/// The file's first graph.
void readDot(std::string_view text, GraphBuilder& graph, Notes& notes);
/// The file's first graph. O(vertices squared), as is the format.
void readGraph6(std::string_view text, GraphBuilder& graph, Notes& notes);

/// As networkx and d3 write it.
void readNodeLink(std::string_view text, GraphBuilder& graph, Notes& notes);
/// The first page with rooms of a draw.io file, compressed or not, or of the copy that its SVG carries.
/// O(n) times the shapes that one upright line meets.
void readDrawIo(std::string_view text, GraphBuilder& graph, Notes& notes);
bool looksLikeDrawIo(std::string_view text);
/// A Mermaid flowchart, bare or the first in a Markdown text.
void readMermaid(std::string_view text, GraphBuilder& graph, Notes& notes);
bool looksLikeMermaid(std::string_view text);

std::string writeGraphMl(const Plan& plan);
std::string writeDot(const Plan& plan);

} // namespace rectiplan

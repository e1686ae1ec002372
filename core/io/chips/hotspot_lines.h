// What HotSpot's files share: lines of words, in which three words say how densely two blocks are wired.
#pragma once

#include "core/io/graphs/graph_builder.h"
#include "core/io/tables/table.h"

namespace rectiplan {

struct HotSpotLines {
    /// A line that starts with # is a comment.
    explicit HotSpotLines(std::string_view text);

    /// Ties the blocks of each wire, which must be in the graph. Throws InputError with the line at fault.
    void addWires(GraphBuilder& graph, const std::function<Tie(VertexIndex, VertexIndex)>& tieOf) const;

    std::vector<TableRow> blocks;
    std::vector<TableRow> wires;
};

} // namespace rectiplan

// Edge lists and adjacency matrices in CSV, TSV or plain text. docs/formats.md says what is recognised.
#pragma once

#include "core/io/graphs/graph_builder.h"
#include "core/io/tables/table_layout.h"

namespace rectiplan {

/// Throws AmbiguousTable rather than guess, and InputError with the line at fault.
void readTable(std::string_view text, const TableOptions& options, GraphBuilder& graph, Notes& notes);

/// Returns false, and adds nothing, if the table is no adjacency matrix.
bool readMatrix(const Table& table, GraphBuilder& graph);

/// Sets the size that `heading` names from a cell, if that has one. A unit in the heading holds for its
/// column, and that of the first size is the plan's.
void readSizeCell(const TableRow& row, std::size_t column, std::string_view heading, VertexIndex room,
                  GraphBuilder& graph);

} // namespace rectiplan

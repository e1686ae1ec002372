#pragma once

#include "core/io/tables/reading.h"

namespace rectiplan {

/// For a table whose headings say nothing, or that has none: the two columns that share their values hold
/// pairs of rooms, unless the options name two. Whatever else it could be is a doubt. O(n log n).
Reading pairsReading(const Table& table, const TableOptions& options);

/// Whether a name in those columns of the first row comes again below it, so that the row is no header.
bool recursBelow(Rows rows, const std::vector<std::size_t>& columns);

/// Whether the column runs 1, 2, 3, perhaps anew for each storey.
bool countsRows(Rows rows, std::size_t column);

} // namespace rectiplan

// Matrices in the many ways that people lay them out.
#pragma once

#include "core/io/tables/reading.h"

namespace rectiplan {

/// Without the totals, remarks and legends at its end.
Rows withoutFooter(Rows rows);

/// A staircase, or a matrix that lacks the names along a side, as one with both. Any other table as it is.
Table withMatrixSquaredUp(Table table);

/// Nothing unless the top row and one column stand for the same rooms, by name, by number or by their order.
/// O(cells).
std::optional<Reading> matrixReading(const Table& table);

/// For each of the Matrix columns of a reading, the row that it stands for; nothing for a room that only the
/// top names. Throws InputError if top and side disagree.
std::vector<std::optional<std::size_t>> rowsOfColumns(const Table& table, const Reading& reading);

} // namespace rectiplan

// Gives each column of a table its role, from its heading and its values.
#pragma once

#include "core/io/tables/reading.h"

namespace rectiplan {

/// For a table that is tidied up. Throws InputError only if the options name a column that it lacks. O(n log
/// n).
Reading readingOf(const Table& table, const TableOptions& options);

} // namespace rectiplan

// Tables that are laid out in an unusual way, brought into the usual one.
#pragma once

#include "core/io/tables/table.h"

namespace rectiplan {

/// Gives a matrix a header and a column of names, turns a schedule whose rooms run along the top, stacks
/// lists that stand side by side, and keeps names with spaces whole in a plain list of them. O(cells).
Table tidiedUp(Table table);

} // namespace rectiplan

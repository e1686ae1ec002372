// In DOT, {a b c} -- {d e f} stands for nine edges, so a small file can ask for more than memory holds.
// cgraph cannot be stopped once it has begun.
#pragma once

#include <string_view>

namespace rectiplan {

/// Throws InputError, with the line, if the groups of `text` multiply out to more edges than the limit. O(n).
void checkDotSize(std::string_view text);

} // namespace rectiplan

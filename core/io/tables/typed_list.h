// Rooms as they are typed in a mail: with bullets, numbers, counts and sentences round them.
#pragma once

#include "core/io/tables/table.h"

#include <optional>

namespace rectiplan {

/// A schedule with a header, or nothing if the text is a table, a list of pairs or too long to be typed.
/// Throws InputError with the line at fault. O(n + sentences x rooms).
std::optional<Table> typedList(std::string_view text);

} // namespace rectiplan

// What people write round a size, and in place of one. Each function is O(length).
#pragma once

#include <array>
#include <optional>
#include <string>

namespace rectiplan {

/// Whether a word, in lower case, only softens a size: "about", "approx", "ca".
bool isHedge(std::string_view word);

/// With plain signs, and without "about", "~" or "each", or the same size in brackets after it.
std::string bareSize(std::string_view cell);

/// The two lengths of a bare size such as "3 x 4 m" or "10' by 12'". A unit after the second is given to
/// both.
std::optional<std::array<std::string, 2>> extentsIn(std::string_view size);

/// Whether it is a date or a time, which spreadsheets make of "12.5" or "3-4" as they are typed.
bool isDate(std::string_view cell);

} // namespace rectiplan

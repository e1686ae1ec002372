// Small pieces of English for messages.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace rectiplan {

/// "1 room", "3 rooms". Knows the plurals of "vertex" and "adjacency".
std::string counted(long long count, std::string_view noun);

/// "a", "a and b", "a, b and c"; a long list ends in "and 7 more".
std::string listed(const std::vector<std::string>& items);

/// The text in quotation marks, cut short if it is very long.
std::string inQuotes(std::string_view text);

/// Without surrounding spaces, no-break spaces, tabs and line ends.
std::string_view trimmed(std::string_view text);

/// Compares ASCII letters without regard to case or to surrounding spaces, in any locale.
bool sameWord(std::string_view a, std::string_view b);

/// The same on every machine: Fowler, Noll and Vo's hash 1a.
std::uint64_t hashOf(std::string_view text);

/// A sentence about walls and rooms, in the words of graph theory: edges and faces. What stands in quotation
/// marks is the user's, and stays.
std::string inGraphWords(std::string_view text);

} // namespace rectiplan

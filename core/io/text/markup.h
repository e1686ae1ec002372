// Text that is spelled as HTML does. Each function is O(n).
#pragma once

#include <string>

namespace rectiplan {

/// With character references and the entities of Latin-1 decoded. Anything else stays as it is.
std::string withoutEntities(std::string_view text);

/// The same, without tags, and with a line end for each break, block and cell.
std::string plainLinesOfHtml(std::string_view html);
/// The same, with one space for each run of spaces and line ends.
std::string plainTextOfHtml(std::string_view html);

void appendUtf8(std::string& text, char32_t character);
/// With one space for each run of white space, and none at the ends.
std::string singleSpaced(std::string_view text);

} // namespace rectiplan

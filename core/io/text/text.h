// The one place where a file's bytes become text.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace rectiplan {

/// Sentences for the user about what a reader assumed or left out.
using Notes = std::vector<std::string>;

/// Throws InputError if the file cannot be read or is over the size limit.
std::string readBytes(const std::filesystem::path& path);

/// UTF-8 without a byte-order mark. Knows UTF-8, UTF-16 and UTF-32, with or without a mark. Anything else is
/// taken as Windows-1252, with a note; or all of it as `encoding`, if that is given by one of iconv's names.
/// Throws InputError for bytes that are no text. O(n).
std::string decodeText(std::string bytes, Notes& notes, const std::string& encoding = {});

/// "Line 3", for the line that holds the byte at `offset`. O(offset).
std::string lineAt(std::string_view text, std::size_t offset);

} // namespace rectiplan

#pragma once

#include "core/io/tables/table.h"

namespace rectiplan {

/// The visible sheets of an .xlsx or .ods file, with the values that formulas had when it was saved. Throws
/// InputError for any other archive, and for damage. O(unpacked size).
std::vector<Sheet> sheetsOfWorkbook(std::string_view bytes);

class Archive;
/// The name of the part that lists the sheets; empty if the archive is no Office document.
std::string mainPartOf(Archive& archive);
std::vector<Sheet> sheetsOfXlsx(Archive& archive);
std::vector<Sheet> sheetsOfOds(Archive& archive);

} // namespace rectiplan

#pragma once

#include <string_view>

namespace rectiplan {

/// Throws InputError that names the format, if these bytes or this text are of one that is known and not
/// read.
void refuseKnownStranger(std::string_view content, std::string_view extension);
/// The same for a ZIP archive that is known to be no workbook. It also throws for a damaged one.
void refuseKnownArchive(std::string_view bytes);

} // namespace rectiplan

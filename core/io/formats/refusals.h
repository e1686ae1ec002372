#pragma once

#include <string_view>

namespace rectiplan {

/// Throws InputError that names the format, if these bytes or this text are of one that is known and not
/// read.
void refuseKnownStranger(std::string_view content, std::string_view extension);

} // namespace rectiplan

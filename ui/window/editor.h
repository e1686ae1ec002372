#pragma once

#include "core/io/formats/load.h"

#include <QString>

namespace rectiplan::ui {

/// Opens the window, with `file` if that is not empty, and returns the exit status when it closes. Throws
/// InputError if there is no display.
int runEditor(char* program, const QString& file, const LoadOptions& options);

} // namespace rectiplan::ui

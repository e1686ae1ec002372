#pragma once

#include "ui/paint/theme.h"

namespace rectiplan::ui {

/// Sets the application's style, palette and style sheet.
void applyLook(const Theme& theme);

} // namespace rectiplan::ui

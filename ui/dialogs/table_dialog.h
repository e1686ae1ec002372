#pragma once

#include "core/io/tables/table_layout.h"

class QWidget;

namespace rectiplan::ui {

/// Shows the start of a table that could be read in several ways, and asks which columns hold the rooms and
/// whether there is a header. Nothing if the user cancels.
std::optional<TableOptions> askAboutTable(const AmbiguousTable& doubt, QWidget* parent);

} // namespace rectiplan::ui

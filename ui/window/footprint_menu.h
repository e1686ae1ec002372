#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace rectiplan::ui {

/// Make Footprint and Release Footprint. `workspace` must outlive the menu.
void addFootprintCommands(Workspace& workspace, QMenu* menu);

} // namespace rectiplan::ui

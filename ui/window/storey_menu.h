// The commands for storeys.
#pragma once

#include "ui/document/workspace.h"

#include <QMenu>

namespace rectiplan::ui {

/// Renaming and the view side by side are left for the window to connect.
void addStoreyCommands(Workspace& workspace, QMenu* menu);

/// A submenu with the storeys that the selected rooms can go to.
QAction* addSendToStorey(Document& document, QMenu* menu);

} // namespace rectiplan::ui

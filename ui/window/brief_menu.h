// The commands that only a bubble diagram has. `workspace` must outlive the menus.
#pragma once

#include "ui/document/workspace.h"

class QAction;
class QMenu;

namespace rectiplan::ui {

/// Those that act on the selection, which are returned.
QList<QAction*> addBriefEdits(Workspace& workspace, QMenu* menu);
void addBriefCommands(Workspace& workspace, QMenu* menu);

} // namespace rectiplan::ui

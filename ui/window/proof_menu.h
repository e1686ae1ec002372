// The commands that show the papers at work: the lessons, and the overlays.
#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace rectiplan::ui {

void addProofCommands(Workspace& workspace, QMenu* menu);

} // namespace rectiplan::ui

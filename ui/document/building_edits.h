// The edits of doors and windows. Each is one undo step.
#pragma once

#include "core/building/opening_edits.h"
#include "ui/document/workspace.h"

namespace rectiplan::ui {

/// For the floorplan that the solver has now. A brief keeps that floorplan as its choice, and gets the links
/// and wishes that keep the openings in its alternatives too.
void setOpenings(Workspace& workspace, const QString& title, const OpeningRequests& requests);
void resetOpenings(Document& document);

} // namespace rectiplan::ui

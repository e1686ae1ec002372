// The walls of the storey below, which show faintly through the one that is edited.
#pragma once

#include "ui/document/workspace.h"

namespace rectiplan::ui {

/// In the coordinates of the sketch on show; empty unless that is one of walls. O(n).
std::vector<Line> underlayOfSketch(const Workspace& workspace);
/// In those of the floorplan.
std::vector<Line> underlayOfFloorplan(const Workspace& workspace);

void paintUnderlay(const Stage& stage, std::span<const Line> walls);

} // namespace rectiplan::ui

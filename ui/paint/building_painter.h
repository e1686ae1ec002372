// Thick walls, and the symbols of doors and windows.
#pragma once

#include "core/building/building.h"
#include "ui/paint/style.h"

namespace rectiplan::ui {

/// O(n) to find what is visible. Openings show only where they are large enough to be made out.
void paintBuilding(const Stage& stage, const Building& building);

} // namespace rectiplan::ui

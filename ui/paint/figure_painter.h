// How a Figure looks. No two roles differ in colour alone.
#pragma once

#include "core/teach/figure.h"
#include "ui/paint/style.h"

namespace rectiplan::ui {

/// Without its names. Nodes and labels shrink with the view. O(its size).
void paintFigure(const Stage& stage, const Figure& figure);

} // namespace rectiplan::ui

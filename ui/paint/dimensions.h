// Dimension lines along the south and west sides of a floorplan with sizes, and a scale bar under them.
#pragma once

#include "core/layout/annotations.h"
#include "ui/paint/style.h"

#include <QMarginsF>

namespace rectiplan::ui {

constexpr QMarginsF dimensionMargins(44, 0, 0, 76);

void paintDimensions(const Stage& stage, const Floorplan& floorplan, const SizeText& sizes);

} // namespace rectiplan::ui

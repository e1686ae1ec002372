#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

/// Says of each room that is no rectangle why it is not. Every room must have a spec. O(n log n).
std::vector<Remark> bendRemarks(const Floorplan& floorplan);

} // namespace rectiplan

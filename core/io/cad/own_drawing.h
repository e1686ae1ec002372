// A DXF that Rectiplan wrote. Its rooms are whole outlines on centre lines, so nothing has to be traced.
#pragma once

#include "core/io/cad/dxf_drawing.h"
#include "core/model/walls_plan.h"

namespace rectiplan {

/// Nothing for any other drawing, and for one whose rooms have been edited so that they no longer fit
/// together. O(walls squared).
std::optional<WallsPlan> planOfOwnDrawing(const DxfDrawing& drawing);

} // namespace rectiplan

#pragma once

#include "core/drawing/plane/embedding.h"
#include "core/io/cad/dxf_drawing.h"

namespace rectiplan {

/// Whether its name says that it holds dimensions, furniture or the like.
bool isAnnotationLayer(std::string_view layer);

/// Gives each room of the plan a spec with an id of its own, the name that lies in it and, if the drawing has
/// a unit, its area. A number or a size is no name, unless there is no other. O(rooms times texts).
void describeRooms(const DxfDrawing& drawing, const Embedding& embedding, WallsPlan& plan);

} // namespace rectiplan

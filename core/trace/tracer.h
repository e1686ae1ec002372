// Finds the rooms in the lines of a drawing: squares the lines, bridges the gaps, fills the spaces, and
// shares the walls out. The time grows with the product of the distinct x and y of the lines, which is
// capped.
#pragma once

#include "core/trace/linework.h"

namespace rectiplan {

Tracing traceRooms(const Linework& linework);

} // namespace rectiplan

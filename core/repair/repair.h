// Turns any plan into one that has a drawing.
#pragma once

#include "core/repair/revision.h"

namespace rectiplan {

/// Keeps every vertex and room, and changes nothing in a plan that can be drawn. It first untangles and
/// closes the walls. For the angles it then tries, in this order: changing marks, adding vertices to the
/// outline, bending rooms, and giving up the outline asked for. Where marks alone suffice, it changes the
/// fewest possible. A rooms plan that is not planar loses a few adjacencies. Where sizes conflict, upper
/// limits are cleared first. Throws what `solve` does.
RevisionOf<Plan> repair(Plan plan);
Revision repair(WallsPlan plan);
RevisionOf<RoomsPlan> repair(RoomsPlan plan);

} // namespace rectiplan

// Turns any plan into one that has a drawing.
#pragma once

#include "core/repair/revision.h"

namespace rectiplan {

/// Keeps every vertex and room, and changes nothing in a plan that can be drawn. It untangles and closes the
/// walls first. Then it prefers changed marks to vertices added to the outline, those to bent rooms, and all
/// of them to giving up the outline asked for. Where marks alone suffice, it changes the fewest possible.
/// A rooms plan that is not planar loses few adjacencies. Of sizes that conflict, upper limits are cleared.
/// Throws what `solve` does.
RevisionOf<Plan> repair(Plan plan);
Revision repair(WallsPlan plan);
RevisionOf<RoomsPlan> repair(RoomsPlan plan);

} // namespace rectiplan

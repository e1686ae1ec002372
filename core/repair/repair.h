// Turns any plan into one that has a drawing.
#pragma once

#include "core/base/control.h"
#include "core/repair/revision.h"

namespace rectiplan {

/// Keeps every vertex and room, and changes nothing in a plan that can be drawn. It untangles and closes the
/// walls first. Then it prefers changed marks to vertices added to the outline, those to bent rooms, and all
/// of them to giving up the outline asked for. Where marks alone suffice, it changes the fewest possible.
/// A rooms plan that is not planar loses few adjacencies. Of sizes that conflict, upper limits are cleared.
/// Throws what `solve` does.
RevisionOf<Plan> repair(Plan plan, const Control& control = {});
Revision repair(WallsPlan plan, const Control& control = {});
RevisionOf<RoomsPlan> repair(RoomsPlan plan, const Control& control = {});

} // namespace rectiplan

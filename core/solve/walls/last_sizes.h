// The first answer to a changed area or a dragged wall: the last floorplan, with its walls nudged.
//
// Nudged lengths depend on the floorplan before, so a plan that is saved without its lengths would not get
// them back when it is opened. They are therefore only shown while the user waits for the exact ones.
#pragma once

#include "core/space/options.h"

namespace rectiplan {

/// Whether the two have the same walls, each heading the same way. O(n).
bool liesAlike(const Floorplan& a, const Floorplan& b);

/// Whether a quick picture is worth making: `onProgress` is set, and `options.earlier` has real sizes and so
/// many rooms that exact sizing takes a while.
bool wantsFirstPicture(const SolveOptions& options);

/// For a walls plan: passes the nudged floorplan to `options.onProgress`, if `wantsFirstPicture`, a room's
/// sizes have changed, and `options.earlier` has the walls of `grid`. A few sparse factorisations.
void showFromLastSizes(const Drawn& grid, const SolveOptions& options);

} // namespace rectiplan

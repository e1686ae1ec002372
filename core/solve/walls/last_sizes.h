// The first answer to a changed area or a dragged wall: the last floorplan, with its walls nudged.
//
// Only a searched brief is always saved with its lengths, and may keep these. For another plan they might not
// come back when it is opened again, so they are a picture for the wait, and the exact ones follow.
#pragma once

#include "core/space/options.h"

namespace rectiplan {

/// Whether the two have the same walls, each heading the same way. O(n).
bool liesAlike(const Floorplan& a, const Floorplan& b);

/// Whether anyone watches, and `options.earlier` has real sizes and so many rooms that exact ones take a
/// while.
bool wantsFirstPicture(const SolveOptions& options);

/// For walls. Gives `options.onProgress` that picture if it is wanted, a room's sizes have changed, and
/// `options.earlier` has the walls of `grid`. A few sparse factorisations.
void showFromLastSizes(const Drawn& grid, const SolveOptions& options);

} // namespace rectiplan

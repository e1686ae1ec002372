// The first answer to a changed area or a dragged wall: the last floorplan, with its walls nudged.
//
// Only a searched brief is always saved with its lengths, and may keep these. For another plan they might not
// come back when it is opened again, so they are a picture for the wait, and the exact ones follow.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

/// Whether the two have the same walls, each heading the same way. O(n).
bool liesAlike(const Floorplan& a, const Floorplan& b);

/// Whether anyone watches, and `options.earlier` has real sizes and so many rooms that exact ones take a
/// while.
bool wantsFirstPicture(const SolveOptions& options);

/// For walls. Gives `options.onProgress` that picture if it is wanted, a room's sizes have changed, and
/// `options.earlier` has the walls of `grid`. A few sparse factorisations.
void showFromLastSizes(const Drawn& grid, const SolveOptions& options);

/// Whether `last` has real lengths and the rooms of `plan`, one of which asked for other sizes then. The two
/// functions below need that. O(n).
bool hasNewSizes(const RoomsPlan& plan, const Floorplan& last);

/// `plan` with the sizes that its rooms had in `last`.
RoomsPlan withFormerSizes(const RoomsPlan& plan, const Floorplan& last);

/// The rooms of `last`, nudged to their sizes. Nothing if that does not keep
/// the limits and adjacencies.
std::optional<Floorplan> roomsFromLastSizes(const RoomsPlan& plan, const Floorplan& last);

} // namespace rectiplan

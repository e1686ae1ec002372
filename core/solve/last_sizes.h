// The first answer to a changed area or a dragged wall: the last floorplan, with its walls nudged.
//
// Only a searched brief is saved with its lengths, and may keep these. For any other plan they would not come
// back when it is opened again, so they are a picture for the wait, and the exact ones follow.
#pragma once

#include "core/solve/solve.h"

namespace rectiplan {

/// Whether anyone watches, and `options.earlier` has real sizes and so many rooms that exact ones take a
/// while.
bool wantsFirstPicture(const SolveOptions& options);

/// For walls. Gives `options.onProgress` that picture if it is wanted, a room's sizes have changed, and
/// `options.earlier` has the walls of `grid`. A few sparse factorisations.
void showFromLastSizes(const Drawn& grid, const SolveOptions& options);

/// `plan` with the sizes that its rooms had in `last`. Nothing if they are the same, or the rooms are others.
std::optional<RoomsPlan> withFormerSizes(const RoomsPlan& plan, const Floorplan& last);

/// The rooms of `last`, which must be those of `plan`, nudged to their sizes. Nothing if that does not keep
/// the limits and adjacencies.
std::optional<Floorplan> roomsFromLastSizes(const RoomsPlan& plan, const Floorplan& last);

} // namespace rectiplan

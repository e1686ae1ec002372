// Copy and paste. Both are O(n).
#pragma once

#include "core/model/plan.h"

namespace rectiplan {

/// The given vertices with the walls between them, and the rooms that those close.
WallsPlan pieceOf(const WallsPlan& plan, std::span<const VertexIndex> vertices);
RoomsPlan pieceOf(const RoomsPlan& plan, std::span<const VertexIndex> vertices);

/// The plan with `piece` added and shifted by `offset`. The piece's vertices come
/// last, and get new ids where theirs are taken.
WallsPlan withPiece(WallsPlan plan, const WallsPlan& piece, Point offset);
RoomsPlan withPiece(RoomsPlan plan, const RoomsPlan& piece, Point offset);

} // namespace rectiplan

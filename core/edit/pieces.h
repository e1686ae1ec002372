// Copy and paste. Both are O(n).
#pragma once

#include "core/plan/plan.h"

namespace rectiplan {

/// The given vertices with the walls between them, and the rooms that those close.
Plan pieceOf(const Plan& plan, std::span<const VertexIndex> vertices);

/// The plan with `piece`, which is of its kind, added and shifted by `offset`. The piece's vertices come
/// last, and get new ids where theirs are taken.
Plan withPiece(Plan plan, const Plan& piece, Point offset);

} // namespace rectiplan

// Decides which rooms lie on which side of the building. The rules are our own.
#pragma once

#include "core/rooms/embedding_choice.h"
#include "core/rooms/strategy.h"

namespace rectiplan {

/// Adds the frame to `mesh`, which is a copy of the embedding's: a cycle of four vertices around it, for
/// north, east, south and west. Joins each to the outer rooms along its side, wherever `connectsCleanly`
/// allows. O(n log n).
void addFrame(const RoomsPlan& plan, const RoomsEmbedding& embedding, const Strategy& strategy, Mesh& mesh);

} // namespace rectiplan

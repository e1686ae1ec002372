// Decides which rooms lie on which side of the building.
#pragma once

#include "core/rooms/embedding_choice.h"
#include "core/rooms/strategy.h"

namespace rectiplan {

/// Adds to `mesh`, a copy of the embedding's, a cycle of four vertices around it: north, east, south, west.
/// Joins each to those outer rooms along its side that it can be joined to cleanly. O(n log n).
void addFrame(const RoomsPlan& plan, const RoomsEmbedding& embedding, const Strategy& strategy, Mesh& mesh);

} // namespace rectiplan

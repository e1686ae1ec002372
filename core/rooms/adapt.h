// Embeddings for a changed plan that keep as much of a saved arrangement as they can. The method is our own:
// the saved contacts form the embedding, and new adjacencies are drawn through its faces.
#pragma once

#include "core/rooms/precedent.h"

namespace rectiplan {

/// The plan with its rooms and adjacencies in the order of their ids, and each room where the precedent has
/// it. A new room lies beside its neighbours. O(n log n).
RoomsPlan placedLike(const RoomsPlan& plan, const Precedent& precedent);

/// For a planar plan from `placedLike`: at least one embedding, and first those that keep the most saved
/// contacts. O(n) for each new adjacency.
std::vector<RoomsEmbedding> embeddingsLike(const RoomsPlan& placed, const Precedent& precedent);

} // namespace rectiplan

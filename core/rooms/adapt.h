// Embeddings for a changed plan that keep as much of a saved arrangement as they can.
#pragma once

#include "core/rooms/precedent.h"

namespace rectiplan {

/// The plan with its rooms and adjacencies in the order of their ids, and each room where the precedent has
/// it. A new room lies beside its neighbours. O(n log n).
RoomsPlan placedLike(const RoomsPlan& plan, const Precedent& precedent);

/// For a planar plan from `placedLike`: at least one, and those that keep the most contacts first. O(n) for
/// each new adjacency.
std::vector<RoomsEmbedding> embeddingsLike(const RoomsPlan& placed, const Precedent& precedent);

} // namespace rectiplan

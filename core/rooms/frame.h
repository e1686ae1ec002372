// Decides which rooms lie on which side of the building.
#pragma once

#include "core/rooms/embedding_choice.h"

namespace rectiplan {

/// Adds to `mesh`, a copy of the embedding's, a cycle of four vertices around it: north, east, south, west.
/// Joins each to those outer rooms along its side that it can be joined to cleanly. O(n log n).
void addFrame(const Plan& plan, const RoomsEmbedding& embedding, std::uint32_t variant, Mesh& mesh);

/// A number in [0, 1) that depends on its arguments alone, on every machine.
double noise(std::uint32_t variant, std::size_t index);

} // namespace rectiplan

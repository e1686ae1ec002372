// Improves a seating by simulated annealing. The moves and their odds are our own.
#pragma once

#include "core/brief/sources/rows/seating.h"

namespace rectiplan {

/// Anneals from the temperature `hot`, and leaves the seating at the best that it met.
void anneal(const Brief& brief, Seating& seating, std::size_t steps, double hot, Dice& dice);

} // namespace rectiplan

// What the lines of a typed list say about storeys.
#pragma once

#include "core/io/tables/typed_rooms.h"

namespace rectiplan {

/// Gives each row of the table that was read from these lines the storey that it stands under, and the table
/// the number of storeys that a sentence asks for. O(n log n).
void noteTypedStoreys(std::span<const TypedLine> lines, Table& table);

} // namespace rectiplan

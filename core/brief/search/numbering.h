// Puts rooms that differ only in their number into the order in which one walks past them.
#pragma once

#include "core/brief/sources/shortlist.h"

namespace rectiplan {

/// The candidate's tiles, with such rooms exchanged. The walk starts at the front door and keeps a corridor's
/// wall on its right. Nothing changes unless the brief `designsWays`. O(rooms squared).
PerRoom<Polygon> inOrderOfNumbers(const RoomsPlan& plan, const Brief& brief, const Candidate& candidate);

} // namespace rectiplan

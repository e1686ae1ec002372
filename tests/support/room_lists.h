// Bare lists of rooms, as people bring them: names, types and areas, and no halls or doors. All in metres.
#pragma once

#include "core/model/stack.h"
#include "tests/support/plans.h"

namespace rectiplan::testing {

/// A living room, a kitchen, a bath, one to three bedrooms, and perhaps a WC and a store.
RoomsPlan listOfHome(Random& random);

/// Offices, meeting rooms, classrooms, WCs, stores and stairs.
RoomsPlan listOfFloor(std::size_t rooms, Random& random);

enum class SiteKind : std::uint8_t { Wings, RoundCourt };

/// In a footprint that has a quarter of its floor to spare: an L, or a block round a courtyard. A stair is
/// fixed in one corner.
RoomsPlan onSite(RoomsPlan list, SiteKind kind);

/// Living rooms below and bedrooms above, with a stair that has no size.
Stack houseOf(std::size_t storeys, Random& random);

/// Floors of offices, with two WCs each, round a fixed stair and lift.
Stack blockOf(std::size_t storeys, std::size_t roomsOnEach, Random& random);

VertexIndex addListed(RoomsPlan& plan, const std::string& name, double area);

} // namespace rectiplan::testing

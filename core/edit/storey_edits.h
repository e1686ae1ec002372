// Edits of a building's storeys, and of the rooms that they share. Each is O(n log n).
#pragma once

#include "core/model/stack.h"

#include <functional>

namespace rectiplan {

RoomsPlan withOnlyRooms(const RoomsPlan& plan, const std::function<bool(VertexIndex)>& stays);

/// Adds the rooms of `from` whose ids `plan` lacks, and the links of `from`.
void addRoomsOf(const RoomsPlan& from, RoomsPlan& plan);

/// Adds a room called "Stair" unless the plan has a stair.
void ensureStair(RoomsPlan& plan);

/// A storey above `below`, with its settings. Above a brief it has the stairs and lifts, and a stair is added
/// to both if there is none. Above a sketch it is empty.
Stack withStoreyAbove(Stack stack, std::size_t below);

/// A copy above `original`. Its stairs and lifts are those below, and its other rooms are its own.
Stack withStoreyCopied(Stack stack, std::size_t original);

/// These two let storeys that have their usual names keep the usual names of their new places.
Stack withoutStorey(Stack stack, std::size_t storey);
Stack withStoreyMoved(Stack stack, std::size_t from, std::size_t to);

/// Between two briefs. The rooms keep the links among them, and lose the others. A stair or a lift stays too.
Stack withRoomsSent(Stack stack, std::size_t from, const std::vector<VertexIndex>& rooms, std::size_t to);

/// One id on two storeys is one shaft. So this gives the rooms that are new in `next`, the next state of that
/// storey, other ids where another storey has theirs.
void keepIdsApart(const Stack& stack, std::size_t storey, Plan& next);

} // namespace rectiplan

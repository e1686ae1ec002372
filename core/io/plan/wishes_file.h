// The keys of a plan file that say what a brief wishes. They are later keys; see later_keys.h.
#pragma once

#include "core/io/plan/graph_reader.h"
#include "core/io/text/json_writer.h"
#include "core/io/text/text.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

void readRoomWishes(JsonMembers& members, RoomInfo& room, Notes& notes);
/// Returns the room's unknown keys, without any that it has written itself.
UnknownKeys writeRoomWishes(JsonWriter& json, const RoomInfo& room);

/// For a pair that has a third item.
double weightOfPair(JsonValue entry);
/// `order`, `near`, `apart` and the weights of `adjacent`, for a plan whose graph has been read.
void readPairWishes(JsonMembers& file, const GraphReader& graph, RoomsPlan& plan, Notes& notes);
/// Writes `adjacent` too. Returns the plan's unknown keys, without any that it has written itself.
UnknownKeys writePairWishes(JsonWriter& json, const RoomsPlan& plan);

/// "circulation" and "corridor_width". The writer takes the keys that it writes out of `unknown`.
void readCirculation(JsonMembers& file, RoomsPlan& plan, Notes& notes);
void writeCirculation(JsonWriter& json, const RoomsPlan& plan, UnknownKeys& unknown);

} // namespace rectiplan

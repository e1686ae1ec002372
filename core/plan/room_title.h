#pragma once

#include "core/base/words.h"
#include "core/plan/plan.h"

namespace rectiplan {

/// What a message calls the room left of `wall`: its name in quotation marks, if it has one.
inline std::string roomTitle(const Plan& plan, const RoomInfo& room, WallSide wall) {
    return room.name.empty() ? "the room left of " + plan.wallName(wall) : inQuotes(room.name);
}

} // namespace rectiplan

#pragma once

#include "core/model/plan_base.h"

namespace rectiplan {

/// For a room that was just edited: its type follows its new name, and its colour its new type, unless the
/// user had chosen them.
void followName(const RoomInfo& before, RoomInfo& room);

} // namespace rectiplan

// A plan whose vertices are rooms, and whose edges say which must share a wall.
#pragma once

#include "core/plan/arrangement.h"
#include "core/plan/plan_base.h"

namespace rectiplan {

struct RoomsPlan : PlanBase {
    IndexedVector<VertexIndex, RoomInfo> rooms; ///< One for each vertex.
    RoomsChoice choice;

    /// What a person calls the room: its name if it has one, else its id.
    const std::string& title(VertexIndex v) const { return rooms[v].name.empty() ? id(v) : rooms[v].name; }
    /// 0 for a room without a target.
    double targetArea(VertexIndex v) const { return rooms[v].sizes.area.value_or(0); }

    /// O(n).
    bool hasSizes() const {
        return settings.sizes != PlanSizes() ||
               std::ranges::any_of(rooms, [](const RoomInfo& room) { return room.sizes != RoomSizes(); });
    }
    bool hasChosenAlternative() const { return !std::holds_alternative<std::monostate>(choice); }
    void forgetChosenAlternative() { choice = {}; }

    bool operator==(const RoomsPlan&) const = default;
};

} // namespace rectiplan

// Changes the rooms and adjacencies of a rooms plan. Construction and `finish` are O(n log n), and the rest
// O(log n).
#pragma once

#include "core/edit/fresh_ids.h"
#include "core/model/rooms_plan.h"

#include <set>

namespace rectiplan {

class RoomsEditor {
public:
    explicit RoomsEditor(RoomsPlan plan);

    /// The new room gets an id that is not in use.
    VertexIndex addRoom(Point position);
    /// Removes the room's adjacencies too. Indices hold until `finish`.
    void removeRoom(VertexIndex room) { removedRooms_.insert(room); }
    /// Does nothing if the two are one room, or are adjacent already.
    void link(VertexIndex a, VertexIndex b);
    void unlink(EdgeIndex link) { links_.erase(std::minmax(plan_.edges[link].from, plan_.edges[link].to)); }
    /// Replaces any adjacency or wish between the two rooms. Without a `kind`, it only removes them. O(pair
    /// wishes).
    void tie(VertexIndex a, VertexIndex b, std::optional<Tie> kind);

    /// The well-formed result. If no room was removed, every room keeps its index.
    RoomsPlan finish() &&;

private:
    RoomsPlan plan_;
    FreshIds ids_;
    std::set<std::pair<VertexIndex, VertexIndex>> links_;
    std::set<VertexIndex> removedRooms_;
};

} // namespace rectiplan

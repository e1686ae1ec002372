// Where the rooms of a brief were before: in its saved arrangement, or in the floorplan that was last shown.
#pragma once

#include "core/brief/sources/slicings/slicing_source.h"
#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

class EarlierRooms {
public:
    EarlierRooms() = default;
    /// Rooms are known by their ids, so the floorplan may be of any plan.
    EarlierRooms(const RoomsPlan& plan, const Floorplan& floorplan);
    EarlierRooms(const RoomsPlan& plan, const Arrangement& arrangement);

    /// Nothing if none of the rooms was there.
    std::optional<EarlierLayout> layoutFor(const Brief& brief) const;
    /// Nothing unless just the plan's rooms were there.
    std::optional<Floorplan> floorplanFor(const RoomsPlan& plan) const;
    /// Makes the rooms want to stay.
    void anchor(Brief& brief) const;
    /// Makes the locked ones stay.
    void lock(Brief& brief) const;
    /// Lists the locked rooms whose shape is another in `floorplan`.
    void reportLostLocks(const RoomsPlan& plan, Floorplan& floorplan) const;
    bool hasLocks() const { return !locked_.empty(); }

private:
    void take(const RoomsPlan& plan, const std::vector<std::string>& ids, const std::vector<Polygon>& shapes);

    std::vector<Polygon> tiles_; ///< One for each room of the plan, empty for a new one.
    Polygon outline_;
    bool isWhole_ = false;
    std::vector<VertexIndex> locked_;
};

} // namespace rectiplan

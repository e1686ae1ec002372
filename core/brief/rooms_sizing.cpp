#include "core/brief/rooms_sizing.h"

#include "core/brief/assumed_areas.h"
#include "core/drawing/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/sizing/sizer.h"

namespace rectiplan {
namespace {

bool lacksArea(const RoomInfo& room) {
    return !(room.sizes.area > 0) && !room.sizes.preferredWidth && !room.sizes.preferredHeight;
}
bool suggestsAreas(const RoomInfo& room) {
    return room.sizes.area > 0 || room.wishes.knownType() != nullptr;
}

} // namespace

std::optional<Floorplan> withRoomSizes(const RoomsPlan& plan, const Floorplan& start) {

    if (!assumesAreas(start.edition) || std::ranges::none_of(plan.rooms, lacksArea) ||
        std::ranges::none_of(plan.rooms, suggestsAreas)) {
        return withRealSizes(start);
    }
    RoomsPlan assumed = plan;
    const auto areas = assumedAreas(plan);
    for (const VertexIndex v : areas.indices()) {
        if (lacksArea(plan.rooms[v])) {
            assumed.rooms[v].sizes.area = areas[v];
        }
    }
    auto sized = withRealSizes(floorplanOfRooms(assumed, tilesOf(start), start.measure));
    if (sized) {
        const bool wasCutShort = sized->sizingWasCutShort;
        sized = floorplanOfRooms(plan, tilesOf(*sized), Measure::Real);
        sized->sizingWasCutShort = wasCutShort;
        sized->remarks = start.remarks;
    }
    return sized;
}

} // namespace rectiplan

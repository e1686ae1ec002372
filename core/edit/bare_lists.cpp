#include "core/edit/bare_lists.h"

#include "core/drawing/plane/parts.h"

namespace rectiplan {

bool listsBuilding(const RoomsPlan& plan) {
    double area = 0;
    std::size_t sized = 0;
    std::size_t known = 0;
    for (const VertexIndex v : plan.rooms.indices()) {
        area += plan.targetArea(v);
        sized += plan.targetArea(v) > 0 ? 1U : 0U;
        known += plan.rooms[v].wishes.knownType() != nullptr || roomTypeSuggestedBy(plan.title(v)) != nullptr
                     ? 1U
                     : 0U;
    }
    return sized > 0 ? plan.settings.construction.isBuildingWith(
                           std::sqrt(area / static_cast<double>(sized)) * metresIn(plan.unit()))
                     : 2 * known >= plan.rooms.size();
}

bool leavesRoomsUnconnected(const RoomsPlan& plan) {
    return Parts(plan.rooms.size(), plan.edges).count() > 1;
}

std::size_t takeTypesFromNames(RoomsPlan& plan) {
    std::size_t count = 0;
    for (const VertexIndex v : plan.rooms.indices()) {
        std::string& type = plan.rooms[v].wishes.type;
        if (const RoomType* suggested = type.empty() ? roomTypeSuggestedBy(plan.title(v)) : nullptr) {
            type = suggested->name;
            ++count;
        }
    }
    return count;
}

} // namespace rectiplan

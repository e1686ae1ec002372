#include "core/edit/bare_lists.h"

#include "core/model/lookup.h"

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
    if (plan.rooms.empty()) {
        return false;
    }
    const EdgeLookup edges(plan);
    IndexedVector<VertexIndex, bool> isFound(plan.rooms.size());
    std::vector found{VertexIndex(0)};
    isFound[found.front()] = true;
    for (std::size_t i = 0; i < found.size(); ++i) {
        for (const EdgeLookup::Neighbour next : edges.around(found[i])) {
            if (!isFound[next.vertex]) {
                isFound[next.vertex] = true;
                found.push_back(next.vertex);
            }
        }
    }
    return found.size() < plan.rooms.size();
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

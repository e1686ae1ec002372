#include "core/brief/assumed_areas.h"

#include "core/drawing/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/sizing/sizer.h"

namespace rectiplan {
namespace {

constexpr double ordinaryRoomInSquareMetres = 12;
/// A room gets this many times the least area that its limits allow, so that its shape is not forced.
constexpr double playFactor = 1.3;
/// In square metres: a hall needs about this much floor to reach each of its doors.
constexpr double hallPerDoor = 1.6;

double givenArea(const RoomSizes& sizes) {
    return sizes.area > 0 ? *sizes.area
                          : sizes.preferredWidth.value_or(0) * sizes.preferredHeight.value_or(0);
}

/// The median; of an even number of areas, the geometric mean of the middle two.
double middleOf(std::vector<double> areas) {
    std::ranges::sort(areas);
    return std::sqrt(areas[(areas.size() - 1) / 2]) * std::sqrt(areas[areas.size() / 2]);
}

double withinLimits(double area, const RoomSizes& sizes) {
    const auto leastOf = [&](const std::optional<double>& extent, const std::optional<double>& preferred) {
        return std::max({extent.value_or(0), preferred.value_or(0), sizes.minSide.value_or(0)});
    };
    const double width = leastOf(sizes.minWidth, sizes.preferredWidth);
    const double height = leastOf(sizes.minHeight, sizes.preferredHeight);
    area = std::max({area, playFactor * width * height, std::max(width * width, height * height) / 2});
    const double side = std::sqrt(area);
    const double most = sizes.maxWidth.value_or(2 * side) * sizes.maxHeight.value_or(2 * side);
    return most > 0 ? std::min(area, std::max(most / playFactor, std::sqrt(most * width * height))) : area;
}

/// The area of a typical room in a plan that gives no area at all.
double ordinaryArea(const RoomsPlan& plan) {
    const PlanSizes& sizes = plan.settings.sizes;
    const auto count = static_cast<double>(plan.rooms.size());
    const bool typed = std::ranges::any_of(
        plan.rooms, [](const RoomInfo& room) { return room.wishes.knownType() != nullptr; });
    std::vector<double> implied;
    for (const RoomInfo& room : plan.rooms) {
        if (const double least = std::max(room.sizes.minWidth.value_or(0), room.sizes.minHeight.value_or(0));
            least > 0) {
            implied.push_back(playFactor * least * least);
        }
    }
    if (const double plot = sizes.plotWidth.value_or(0) * sizes.plotHeight.value_or(0); plot > 0 && !typed) {
        return plot / count / playFactor;
    }
    if (!implied.empty() && !typed) {
        return middleOf(implied);
    }
    return sizes.door > 0 && !typed ? std::pow(4 * *sizes.door, 2)
                                    : ordinaryRoomInSquareMetres / std::pow(metresIn(plan.unit()), 2);
}

std::string_view kindOf(const RoomInfo& room) {
    const RoomType* type = room.wishes.knownType();
    return type != nullptr ? type->name : room.wishes.type;
}

/// For a half turn with a landing. At work a stair has floor of its own, behind a door.
std::optional<double> areaOfSteps(const RoomsPlan& plan, VertexIndex v) {
    const auto& stacking = plan.settings.stacking;
    const StoreyStair* stair = stacking ? stacking->stairIn(plan.id(v)) : nullptr;
    if (stair == nullptr) {
        return std::nullopt;
    }
    const auto [inner, outer] = plan.settings.construction.thickness(plan.unit());
    const double walls = plan.settings.construction.isNet ? inner : (inner + 3 * outer) / 4;
    const Point size = spaceFor(StairShape::HalfTurn, false, stair->mostRise, stacking->limits);
    return (size.x + walls) * (size.y + walls + (stacking->use == Use::Home ? 0 : stacking->limits.width));
}

bool lacksArea(const RoomInfo& room) {
    return !(room.sizes.area > 0) && !room.sizes.preferredWidth && !room.sizes.preferredHeight;
}
bool suggestsAreas(const RoomInfo& room) {
    return room.sizes.area > 0 || room.wishes.knownType() != nullptr;
}

} // namespace

IndexedVector<VertexIndex, double> assumedAreas(const RoomsPlan& plan) {
    const double squareMetre = std::pow(metresIn(plan.unit()), -2);
    // The areas by room type. The empty name collects all of them.
    std::map<std::string_view, std::vector<double>> known;
    for (const RoomInfo& room : plan.rooms) {
        const RoomType* type = room.wishes.knownType();
        if (const double area = givenArea(room.sizes); area > 0) {
            known[""].push_back(area);
            if (!room.wishes.type.empty()) {
                known[kindOf(room)].push_back(area);
            }
        } else if (type != nullptr) {
            known[""].push_back(type->area * squareMetre);
        }
    }
    std::map<std::string_view, double> usual{{"", ordinaryArea(plan)}};
    for (const auto& [kind, areas] : known) {
        usual[kind] = middleOf(areas);
    }
    IndexedVector<VertexIndex, double> doors(plan.rooms.size());
    for (const Edge& edge : plan.edges) {
        ++doors[edge.from];
        ++doors[edge.to];
    }
    IndexedVector<VertexIndex, double> areas;
    for (const VertexIndex v : plan.rooms.indices()) {
        const RoomInfo& room = plan.rooms[v];
        const RoomType* type = room.wishes.knownType();
        const double ofType = type != nullptr ? type->area * squareMetre : usual[""];
        const auto fellows = usual.find(kindOf(room));
        const double forDoors =
            type != nullptr && type->isPassage() ? hallPerDoor * doors[v] * squareMetre : 0;
        areas.add(givenArea(room.sizes) > 0
                      ? givenArea(room.sizes)
                      : withinLimits(areaOfSteps(plan, v).value_or(std::max(
                                         fellows != usual.end() ? fellows->second : ofType, forDoors)),
                                     room.sizes));
    }
    return areas;
}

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

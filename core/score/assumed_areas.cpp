#include "core/score/assumed_areas.h"

#include <numeric>

namespace rectiplan {
namespace {

constexpr double ordinaryRoomInSquareMetres = 12;
/// Over the least area that its limits allow, so that the room has some play.
constexpr double playFactor = 1.3;

double givenArea(const RoomSizes& sizes) {
    return sizes.area > 0 ? *sizes.area
                          : sizes.preferredWidth.value_or(0) * sizes.preferredHeight.value_or(0);
}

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

/// For a plan that gives no area at all.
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

} // namespace

IndexedVector<VertexIndex, double> assumedAreas(const RoomsPlan& plan) {
    std::map<std::string, std::vector<double>> given; // By type, and all of them under no type.
    for (const RoomInfo& room : plan.rooms) {
        if (const double area = givenArea(room.sizes); area > 0) {
            given[""].push_back(area);
            if (!room.wishes.type.empty()) {
                given[room.wishes.type].push_back(area);
            }
        }
    }
    std::map<std::string, double> usual{{"", ordinaryArea(plan)}};
    for (const auto& [type, areas] : given) {
        usual[type] = middleOf(areas);
    }
    IndexedVector<VertexIndex, double> areas;
    for (const RoomInfo& room : plan.rooms) {
        const RoomType* type = room.wishes.knownType();
        const double ofType = type != nullptr ? type->area / std::pow(metresIn(plan.unit()), 2) : usual[""];
        const auto fellows = usual.find(room.wishes.type);
        areas.add(givenArea(room.sizes) > 0
                      ? givenArea(room.sizes)
                      : withinLimits(fellows != usual.end() ? fellows->second : ofType, room.sizes));
    }
    return areas;
}

} // namespace rectiplan

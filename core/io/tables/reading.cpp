#include "core/io/tables/reading.h"

namespace rectiplan {
namespace {

std::vector<NamedRole> listRoles() {
    const auto* area = &fieldOf(roomSizeFields, {Quantity::Area, Demand::Target});
    std::vector<NamedRole> roles{
        {{}, "skip", "Pass over"},
        {{Holds::Room}, "room", "Room"},
        {{Holds::Number}, "number", "Room number"},
        {{Holds::OtherRoom}, "other", "Other room"},
        {{Holds::Neighbours}, "adjacent", "Adjacent rooms"},
        {{Holds::NearRooms}, "near", "Rooms near"},
        {{Holds::RoomsApart}, "apart", "Rooms apart"},
        {{Holds::Rating}, "rating", "Rating or weight"},
        {{Holds::Matrix}, "matrix", "Matrix"},
        {{Holds::Quantity}, "quantity", "Quantity"},
        {{Holds::Size, area}, "area", "Area"},
        {{Holds::TotalArea, area}, "total_area", "Area of all"},
        {{Holds::SizeOfOther, area}, "other_area", "Other room's area"},
        {{Holds::Width, &fieldOf(roomSizeFields, {Quantity::Width, Demand::Preferred})}, "width", "Width"},
        {{Holds::Depth, &fieldOf(roomSizeFields, {Quantity::Height, Demand::Preferred})}, "depth", "Depth"},
        {{Holds::Colour}, "color", "Colour"},
        {{Holds::SizesUnit}, "unit", "Unit of the sizes"},
        {{Holds::Open}, "open", "Open to the sky"},
        {{Holds::Storey}, "storey", "Storey"}};
    for (const WishField& wish : wishFields) {
        roles.push_back({{Holds::Wish, nullptr, &wish}, std::string(wish.key), std::string(wish.label)});
    }
    for (const SizeField<RoomSizes>& size : roomSizeFields) {
        if (&size != area) {
            roles.push_back({{Holds::Size, &size}, std::string(size.key), std::string(size.label)});
        }
    }
    return roles;
}

} // namespace

const std::vector<NamedRole>& allRoles() {
    static const std::vector<NamedRole> roles = listRoles();
    return roles;
}

Role roleKeyed(std::string_view key) {
    return std::ranges::find(allRoles(), key, &NamedRole::key)->role;
}

std::optional<std::size_t> Reading::columnOf(Holds holds) const {
    const auto found = std::ranges::find(roles, holds, &Role::holds);
    return found == roles.end() ? std::nullopt
                                : std::optional(static_cast<std::size_t>(found - roles.begin()));
}

} // namespace rectiplan

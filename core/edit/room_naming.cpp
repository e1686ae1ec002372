#include "core/edit/room_naming.h"

#include "core/edit/colours.h"

namespace rectiplan {
namespace {

std::string_view typeSuggestedBy(const std::string& name) {
    const RoomType* type = roomTypeSuggestedBy(name);
    return type != nullptr ? type->name : "";
}

} // namespace

void followName(const RoomInfo& before, RoomInfo& room) {
    const bool typeWasOffered =
        before.wishes.type.empty() || before.wishes.type == typeSuggestedBy(before.name);
    if (room.name != before.name && room.wishes.type == before.wishes.type && typeWasOffered) {
        room.wishes.type = typeSuggestedBy(room.name);
    }
    const bool colourWasOffered =
        room.colour == before.colour && (!room.colour || std::ranges::count(roomPalette, *room.colour) > 0);
    if (const RoomType* type = room.wishes.knownType();
        type != nullptr && type != before.wishes.knownType() && colourWasOffered) {
        room.colour = Rgb{type->colour};
    }
}

} // namespace rectiplan

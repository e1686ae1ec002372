#include "core/model/room_wishes.h"

#include "core/base/words.h"

namespace rectiplan {
namespace {

template <std::optional<bool> RoomWishes::* Flag>
constexpr WishField flagField(std::string_view key, std::string_view label) {
    return {key,
            label,
            "true or false",
            [](const RoomWishes& wishes) -> std::string {
                return wishes.*Flag ? (*(wishes.*Flag) ? "true" : "false") : "";
            },
            [](RoomWishes& wishes, std::string_view text) {
                const bool yes = sameWord(text, "true") || sameWord(text, "yes");
                const bool given = yes || sameWord(text, "false") || sameWord(text, "no");
                if (given || text.empty()) {
                    wishes.*Flag = given ? std::optional(yes) : std::nullopt;
                }
                return given || text.empty();
            },
            true};
}

template <std::string RoomWishes::* Text>
constexpr WishField textField(std::string_view key, std::string_view label, std::string_view expected) {
    return {key, label, expected, [](const RoomWishes& wishes) { return wishes.*Text; },
            [](RoomWishes& wishes, std::string_view text) {
                wishes.*Text = text;
                return true;
            }};
}

bool assignSide(RoomWishes& wishes, std::string_view text) {
    std::optional<Heading> named;
    for (int turns = 0; turns < 4; ++turns) {
        const Heading side = turned(Heading::East, turns);
        named = sameWord(text, nameOf(side)) ? side : named;
    }
    if (named || text.empty()) {
        wishes.side = named;
    }
    return named || text.empty();
}

} // namespace

std::string_view nameOf(Heading side) {
    constexpr std::array<std::string_view, 4> names{"east", "north", "west", "south"};
    return names[static_cast<std::size_t>(side)];
}

const std::array<WishField, 6> wishFields{{
    textField<&RoomWishes::type>("type", "Type", "a word"),
    flagField<&RoomWishes::daylight>("daylight", "Daylight"),
    flagField<&RoomWishes::entrance>("entrance", "Entrance"),
    {"side", "Compass side", "north, east, south or west",
     [](const RoomWishes& wishes) { return std::string(wishes.side ? nameOf(*wishes.side) : ""); },
     assignSide},
    flagField<&RoomWishes::mayBend>("may_bend", "May bend"),
    textField<&RoomWishes::department>("department", "Department", "a name"),
}};

} // namespace rectiplan

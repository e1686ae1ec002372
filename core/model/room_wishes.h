// What a brief wishes for a room, besides its sizes. A plan that misses a wish is drawn all the same.
#pragma once

#include "core/geometry/point.h"
#include "core/model/room_types.h"

#include <optional>
#include <string>

namespace rectiplan {

/// A wish that is not set takes the default of the room's type.
struct RoomWishes {
    std::string type{};
    std::optional<bool> daylight{};
    std::optional<bool> entrance{};
    std::optional<Heading> side{}; ///< Which way one of its outer walls faces.
    std::optional<bool> mayBend{};
    std::string department{}; ///< Its rooms stay together, and share a colour.

    const RoomType* knownType() const { return roomTypeNamed(type); }
    bool wantsDaylight() const { return daylight.value_or(knownType() != nullptr && knownType()->daylight); }
    bool isEntrance() const { return entrance.value_or(false); }
    bool bendsFreely() const { return mayBend.value_or(knownType() != nullptr && knownType()->mayBend); }
    /// Whether any of these wishes affects the floorplan.
    bool matters() const {
        return knownType() != nullptr || wantsDaylight() || isEntrance() || side || mayBend;
    }
    bool operator==(const RoomWishes&) const = default;
};

/// "north" and so on.
std::string_view nameOf(Heading side);

/// One wish as text, for files and tables. Empty text stands for a wish that is not set.
struct WishField {
    std::string_view key; ///< As in plan files.
    std::string_view label;
    std::string_view expected; ///< What a value must be, for messages.
    std::string (*textOf)(const RoomWishes&);
    /// Returns false, and changes nothing, if the text is no such value.
    bool (*assign)(RoomWishes&, std::string_view);
    bool isFlag = false;
};

extern const std::array<WishField, 6> wishFields;

} // namespace rectiplan

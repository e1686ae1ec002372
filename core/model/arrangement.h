// The alternative that the user chose for a rooms plan.
#pragma once

#include "core/legacy/seeded_choice.h"
#include "core/model/graph.h"
#include "core/model/sizes.h"

#include <string>
#include <variant>
#include <vector>

namespace rectiplan {

struct ArrangedRoom {
    std::string id;
    /// Gives the room's walls, their headings and its neighbours. Only the order of the coordinates means
    /// anything.
    Polygon grid;
    /// As the user saw it. Either all rooms have this, or none.
    Polygon drawn{};
    RoomSizes drawnFor{}; ///< What was asked of the room then.
    UnknownKeys unknown{};
    bool locked = false; ///< The search leaves it as it is drawn.

    bool operator==(const ArrangedRoom&) const = default;
};

/// Where each room lies. Ids are unique and rooms do not overlap, but the plan may have changed since: rooms
/// may be missing, or gone from it.
struct Arrangement {
    std::vector<ArrangedRoom> rooms;
    PlanSizes drawnFor{};
    std::string wishesDigest{}; ///< Of the wishes that it was drawn for; see `digestOfWishes`.

    bool operator==(const Arrangement&) const = default;
};

using RoomsChoice = std::variant<std::monostate, Arrangement, SeededChoice>;

} // namespace rectiplan

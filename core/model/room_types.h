// The kinds of room that the program knows, and what is usual for each. Code asks a type for its facts, and
// never for its name.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace rectiplan {

/// What a plan is of.
enum class Use : std::uint8_t { Home, Workplace, Chip };

/// A door opens into the more private of its two rooms.
enum class Privacy : std::uint8_t { Passage, Living, Service, Working, Sleeping, Closed };

/// Sizes are in metres, between the centre lines of the walls.
struct RoomType {
    std::string_view name; ///< As in plan files.
    double area = 0;
    double minSide = 0;
    /// The limit on the room's area over that of the largest square inside. Beyond it, a room is hard to
    /// furnish.
    double mostSlender = 0;
    bool daylight = false;
    bool mayBend = false;
    bool hasPlumbing = false;
    Privacy privacy = Privacy::Closed;
    std::optional<Use> suggests{}; ///< What a building with many such rooms is.
    std::uint32_t colour = 0;
    std::string_view words{}; ///< Other names for the type, separated by spaces.
    /// Further names, which count only if no word of a room's name is clearer.
    std::string_view vagueWords{};

    /// The least side for a room of this area: `minSide`, or less if the room is too small for that. `metre`
    /// is a metre in the plan's unit, and `wall` the thickness that net sizes leave out, or 0.
    double minSideFor(double roomArea, double metre, double wall) const;
    bool isPassage() const { return privacy == Privacy::Passage; }
};

// clang-format off
inline constexpr std::array<RoomType, 8> roomTypes{{
    // name     area side slender light  bends  water  privacy            suggests        colour
    {"bedroom", 13,  2.5, 1.95,   true,  false, false, Privacy::Sleeping, Use::Home,      0xCFCDF0,
     "bed nursery schlafzimmer chambre", "suite"},
    {"living",  26,  3.2, 2.6,    true,  true,  false, Privacy::Living,   Use::Home,      0xF6D9B8,
     "lounge sitting dining family salon wohnzimmer"},
    {"kitchen", 10,  1.9, 2.3,    true,  false, true,  Privacy::Service,  {},             0xCBE5C0,
     "kitchenette cuisine"},
    {"bath",    5.5, 1.4, 2.4,    false, false, true,  Privacy::Closed,   Use::Home,      0xBFDCEE,
     "bathroom shower ensuite bad"},
    {"wc",      2,   1,   2.4,    false, false, true,  Privacy::Closed,   {},             0xB9E3DA,
     "toilet toilets lavatory restroom powder cloakroom"},
    {"hall",    8,   1.1, 12,     false, true,  false, Privacy::Passage,  {},             0xF4EBB4,
     "hallway corridor entrance entry lobby foyer landing passage flur"},
    {"storage", 3,   0.9, 2.5,    false, false, false, Privacy::Closed,   {},             0xE4D8CB,
     "store storeroom closet cupboard pantry utility laundry wardrobe"},
    {"office",  11,  2.4, 2.1,    true,  false, false, Privacy::Working,  Use::Workplace, 0xEBCBDD,
     "study studio meeting"},
}};
// clang-format on

/// By its name or by one of its other words; null for any other word.
const RoomType* roomTypeNamed(std::string_view type);

/// The type that a name such as "Bed 2" suggests, or null. Of several, the last: a "Bedroom closet" is
/// storage.
const RoomType* roomTypeSuggestedBy(std::string_view name);

} // namespace rectiplan

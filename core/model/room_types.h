// The kinds of room that the program knows, and what is usual for each.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace rectiplan {

/// Sizes are in metres, between the centre lines of the walls.
struct RoomType {
    std::string_view name; ///< As in plan files.
    double area = 0;
    double minSide = 0;
    /// The area over that of the largest square inside, beyond which it is hard to furnish.
    double mostSlender = 0;
    bool daylight = false;
    bool mayBend = false;
    std::uint32_t colour = 0;
    std::string_view words{}; ///< What else people call it.

    /// Less than `minSide` for a room too small to have that. `metre` is a metre in the plan's unit, and
    /// `wall` the thickness that net sizes leave out, or 0.
    double minSideFor(double roomArea, double metre, double wall) const;
    bool isPassage() const { return name == "hall"; }
    bool hasPlumbing() const { return name == "bath" || name == "wc" || name == "kitchen"; }
};

inline constexpr std::array<RoomType, 8> roomTypes{{
    {"bedroom", 13, 2.5, 1.95, true, false, 0xCFCDF0, "bed nursery schlafzimmer chambre"},
    {"living", 26, 3.2, 2.6, true, true, 0xF6D9B8, "lounge sitting dining family salon wohnzimmer"},
    {"kitchen", 10, 1.9, 2.3, true, false, 0xCBE5C0, "kitchenette cuisine"},
    {"bath", 5.5, 1.4, 2.4, false, false, 0xBFDCEE, "bathroom shower ensuite suite bad"},
    {"wc", 2, 1, 2.4, false, false, 0xB9E3DA, "toilet toilets lavatory restroom powder cloakroom"},
    {"hall", 8, 1.1, 12, false, true, 0xF4EBB4,
     "hallway corridor entrance entry lobby foyer landing passage flur"},
    {"storage", 3, 0.9, 2.5, false, false, 0xE4D8CB,
     "store storeroom closet cupboard pantry utility laundry wardrobe"},
    {"office", 11, 2.4, 2.1, true, false, 0xEBCBDD, "study studio meeting"},
}};

/// By its name or by one of its other words; null for any other word.
const RoomType* roomTypeNamed(std::string_view type);

/// The type that a name such as "Bed 2" suggests, or null. Of several, the last: a "Bedroom closet" is
/// storage.
const RoomType* roomTypeSuggestedBy(std::string_view name);

} // namespace rectiplan

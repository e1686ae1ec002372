// What a plan asks of the sizes of its rooms, and the units that it can give them in.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace rectiplan {

/// In the plan's unit. Width and height are a room's extent in x and y.
struct RoomSizes {
    std::optional<double> area{}; ///< A target.
    std::optional<double> minWidth{};
    std::optional<double> minHeight{};
    std::optional<double> maxWidth{};
    std::optional<double> maxHeight{};
    std::optional<double> minAspect{}; ///< Width over height.
    std::optional<double> maxAspect{};
    std::optional<double> preferredWidth{}; ///< Followed where neither areas nor limits decide.
    std::optional<double> preferredHeight{};
    bool operator==(const RoomSizes&) const = default;
};

/// The sizes that belong to the plan as a whole.
struct PlanSizes {
    std::optional<double> door{};      ///< The least length of the wall between rooms that must be adjacent.
    std::optional<double> plotWidth{}; ///< The building must fit within the plot.
    std::optional<double> plotHeight{};
    bool operator==(const PlanSizes&) const = default;
};

template <class Owner>
struct SizeField {
    std::string_view key; ///< As in plan files.
    std::string_view label;
    std::optional<double> Owner::* member;
    int dimension; ///< 0 for a ratio, 1 for a length, 2 for an area.
};

inline constexpr std::array<SizeField<RoomSizes>, 9> roomSizeFields{{
    {"area", "Area", &RoomSizes::area, 2},
    {"min_width", "Min width", &RoomSizes::minWidth, 1},
    {"max_width", "Max width", &RoomSizes::maxWidth, 1},
    {"min_height", "Min height", &RoomSizes::minHeight, 1},
    {"max_height", "Max height", &RoomSizes::maxHeight, 1},
    {"min_aspect", "Min aspect", &RoomSizes::minAspect, 0},
    {"max_aspect", "Max aspect", &RoomSizes::maxAspect, 0},
    {"preferred_width", "Preferred width", &RoomSizes::preferredWidth, 1},
    {"preferred_height", "Preferred height", &RoomSizes::preferredHeight, 1},
}};

inline constexpr std::array<SizeField<PlanSizes>, 3> planSizeFields{{
    {"door", "Door width", &PlanSizes::door, 1},
    {"plot_width", "Plot width", &PlanSizes::plotWidth, 1},
    {"plot_height", "Plot height", &PlanSizes::plotHeight, 1},
}};

/// Whether a size is one that any plan can meet by growing.
inline bool isMinimumLength(std::string_view key) {
    return key == "door" || key == "min_width" || key == "min_height";
}

enum class Unit : std::uint8_t { Metre, Centimetre, Millimetre, Foot, Micrometre };
inline constexpr std::array allUnits{Unit::Metre, Unit::Centimetre, Unit::Millimetre, Unit::Foot,
                                     Unit::Micrometre};

/// m, cm, mm, ft or um.
std::string_view nameOf(Unit unit);
/// Knows the symbols, and the words in either spelling.
std::optional<Unit> unitNamed(std::string_view name);
double metresIn(Unit unit);

/// Reads a size as a person types it: "2.4", "2,4", "240 cm", "12 m2", "8'6\"". The result is in `unit` to
/// the power `dimension`. Nothing if it is no such size, is negative, or could be read in two ways, as
/// "1,234".
std::optional<double> parseSize(std::string_view text, Unit unit, int dimension);

} // namespace rectiplan

// How a plan is to be built: its walls, and what its sizes are measured between.
#pragma once

#include "core/model/flight.h"
#include "core/model/room_types.h"
#include "core/model/sizes.h"

namespace rectiplan {

/// Each wall lies evenly on both sides of its centre line.
struct WallThickness {
    double inner = 0;
    double outer = 0; ///< For a wall that has the outside or a courtyard beside it.
};

/// Lengths are in the plan's unit.
struct Construction {
    std::optional<double> wall{};
    std::optional<double> outerWall{};
    std::optional<double> module{}; ///< Walls lie at multiples of it, counted from the lower left.
    std::optional<double> storeyHeight{};
    bool isNet = false; ///< Areas and limits hold between the faces of the walls.
    std::optional<bool> isBuilding{};
    std::optional<double> maxRiser{};
    std::optional<double> minGoing{};
    std::optional<double> stairWidth{};

    /// Whether the plan mentions thick walls at all. If so, the user is shown net areas.
    bool hasThickness() const { return wall || outerWall || isNet; }
    /// A thickness that is not given is that of a usual house, or 0 if the plan says it is no building. But
    /// if only the inner walls are given, the outer walls are as thick as they are.
    WallThickness thickness(Unit unit) const;
    /// The thickness to allow for when sizes are measured: zero unless they are net.
    WallThickness measuredThickness(Unit unit) const { return isNet ? thickness(unit) : WallThickness(); }
    double heightOfStorey(Unit unit) const;
    /// What is not given is usual for a building of that use.
    StairLimits stairLimits(Unit unit, Use use) const;
    /// The length of centre line that a door needs. With net sizes, the door must clear the walls at both
    /// ends.
    double wallForDoor(double door, Unit unit) const;
    /// Whether the plan is of a building, and not of a chip or a map. Unless the plan says which, this is
    /// guessed from the side of a typical room.
    bool isBuildingWith(double sideInMetres) const;
    bool bearsOnSizes() const { return isNet || module > 0; }
    /// Whether a distance from the lower left is a multiple of the module. True if there is no module.
    bool isOnModule(double offset) const;

    bool operator==(const Construction&) const = default;
};

struct ConstructionField {
    std::string_view key; ///< As in plan files.
    std::string_view label;
    std::optional<double> Construction::* member;
    bool isOfStairs = false;
};

inline constexpr std::array<ConstructionField, 7> constructionFields{{
    {"wall", "Inner walls", &Construction::wall},
    {"outer_wall", "Outer walls", &Construction::outerWall},
    {"module", "Module", &Construction::module},
    {"storey_height", "Storey height", &Construction::storeyHeight},
    {"max_riser", "Highest riser", &Construction::maxRiser, true},
    {"min_going", "Least going", &Construction::minGoing, true},
    {"stair_width", "Stair width", &Construction::stairWidth, true},
}};

} // namespace rectiplan

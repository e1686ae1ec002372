// How a plan is to be built: its walls, and what its sizes are measured between.
#pragma once

#include "core/model/sizes.h"

namespace rectiplan {

/// Each wall lies evenly on both sides of its centre line.
struct WallThickness {
    double inner = 0;
    double outer = 0; ///< Of a wall that has the outside or a courtyard beside it.
};

/// Lengths are in the plan's unit.
struct Construction {
    std::optional<double> wall{};
    std::optional<double> outerWall{};
    std::optional<double> module{}; ///< Walls lie at multiples of it, counted from the lower left.
    std::optional<double> storeyHeight{};
    bool isNet = false; ///< Areas and limits hold between the faces of the walls.
    std::optional<bool> isBuilding{};

    /// Whether the plan speaks of thick walls, and so is told its net areas.
    bool hasThickness() const { return wall || outerWall || isNet; }
    /// What is not given is as in a house, though outer walls are like inner ones that are given.
    WallThickness thickness(Unit unit) const;
    /// That of the walls which sizes are measured between: none unless they are net.
    WallThickness measuredThickness(Unit unit) const { return isNet ? thickness(unit) : WallThickness(); }
    double heightOfStorey(Unit unit) const;
    /// The length of centre line that a door needs. Net, it lies clear of the walls at its ends.
    double wallForDoor(double door, Unit unit) const;
    /// Whether rooms whose mean side is so many metres make a building, and neither a chip nor a map. What
    /// the
    /// plan says comes first.
    bool isBuildingWith(double sideInMetres) const;
    bool bearsOnSizes() const { return isNet || module > 0; }
    /// For a distance from the lower left; true without a module.
    bool isOnModule(double offset) const;

    bool operator==(const Construction&) const = default;
};

struct ConstructionField {
    std::string_view key; ///< As in plan files.
    std::string_view label;
    std::optional<double> Construction::* member;
};

inline constexpr std::array<ConstructionField, 4> constructionFields{{
    {"wall", "Inner walls", &Construction::wall},
    {"outer_wall", "Outer walls", &Construction::outerWall},
    {"module", "Module", &Construction::module},
    {"storey_height", "Storey height", &Construction::storeyHeight},
}};

} // namespace rectiplan

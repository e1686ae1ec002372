// The steps of a stair in a rectangular room. Lengths are in the plan's unit.
#pragma once

#include "core/geometry/cells.h"

#include <string_view>

namespace rectiplan {

struct StairLimits {
    double riser = 0; ///< At most.
    double going = 0; ///< At least, and so is the width of a flight.
    double width = 0;

    int risersFor(double rise) const;
    bool operator==(const StairLimits&) const = default;
};

enum class StairShape : std::uint8_t { Straight, QuarterTurn, HalfTurn };

/// As in results.
std::string_view nameOf(StairShape shape);

/// The stretches of a stair's walls, on their centre lines, at which one steps on or off it.
struct Landing {
    std::array<Box, 3> sides{};
    std::size_t count = 1;
    double opening = 0; ///< The length of one of them that must be open.

    std::span<const Box> walls() const { return std::span(sides).first(count); }
    /// Whether the room has floor of its own there, so that a door can open onto it.
    bool isInside() const { return count > 1; }
};

/// One way to lay the steps. It serves any rise up to the one that it was found for.
struct Flight {
    StairShape shape = StairShape::Straight;
    bool hasWinders = false;        ///< Its turn is steps, and no level landing.
    Box room;                       ///< On the centre lines.
    Box clear;                      ///< Between the walls' faces.
    Heading ahead = Heading::North; ///< From the end of the room at which the long run starts.
    bool turnsRight = false;
    bool isReversed = false; ///< A quarter turn that comes first, and not last.
    StairLimits limits;
    int mostRisers = 0;

    Landing foot() const;
    Landing head() const;
    bool operator==(const Flight&) const = default;
};

struct Steps {
    /// From the lowest, each counterclockwise. The floor above is one riser over the last.
    std::vector<Polygon> treads;
    std::vector<Point> walk; ///< The line that one climbs along, from the foot to the head.
    Box well;                ///< What the floor above leaves open.
    Box level;               ///< The largest part of the room that has no steps; may be empty.
    double riser = 0;
    double going = 0;
    double width = 0;
};

/// O(risers).
Steps stepsOf(const Flight& flight, double rise);

/// Every flight that fits, the easiest shapes first. There are a few dozen at most.
std::vector<Flight> flightsIn(const Box& room, const Box& clear, double rise, const StairLimits& limits);

/// The least clear width and length for a shape. A quarter turn needs a width between those of the others.
Point spaceFor(StairShape shape, bool hasWinders, double rise, const StairLimits& limits);

} // namespace rectiplan

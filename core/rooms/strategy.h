// The choices that an adjacency graph leaves open, and that make one dual differ from the next.
#pragma once

#include <cstddef>
#include <cstdint>

namespace rectiplan {

/// Where the building's corners go if the rooms have no positions.
enum class CornerRule : std::uint8_t {
    ByArea,  ///< By the model of ring_corners.h where that applies, and else by share.
    ByShare, ///< So that the sides get about equal shares of the rooms' widths.
};

/// Which of the outer rooms get an outer wall, if the rooms have positions.
enum class Frontage : std::uint8_t {
    Skyline, ///< Only those that no other room hides from that side.
    AllOuter,
};

struct Strategy {
    CornerRule corners = CornerRule::ByArea;
    Frontage frontage = Frontage::Skyline;
    /// Whether shares are measured from a random place on the outline. If not, a corner stays where the
    /// largest rooms meet the smallest.
    bool startsAnywhere = false;
    /// Whether noise moves the corners and breaks the ties of the triangulation.
    bool shaken = false;
    std::uint32_t seed = 0;

    /// A number in [0, 1) that depends on the seed and the index alone, on every machine.
    double noise(std::size_t index) const;
};

/// An endless series of strategies that mixes the rules. Number 0 has no noise, and follows the plan most
/// closely.
Strategy nthStrategy(std::uint32_t number);

} // namespace rectiplan

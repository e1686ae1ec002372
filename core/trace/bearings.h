// How a drawing lies and how large it is, from its lines alone. The methods are our own.
#pragma once

#include "core/trace/linework.h"

namespace rectiplan {

/// The angle by which most of the lines' length is off the axes, in quarter turns, from -0.5 to 0.5. O(n).
double skewOf(std::span<const Line> lines);

/// Lengths that buildings have in common, in the drawing's own unit. Each is 0 where the drawing does not
/// show it.
struct Yardsticks {
    double room = 0;              ///< From a wall to the one opposite.
    double wall = 0;              ///< From one face to the other.
    double gap = 0;               ///< Between two pieces of wall in line.
    double text = 0;              ///< The height of the letters.
    std::vector<double> swings{}; ///< The radii of quarter circles.

    /// How unlike a building the drawing is if its unit is so many metres. A difference of 1 means little,
    /// and one of 3 is clear.
    double oddness(double metres) const;
};

/// All but `text`, for lines that are mostly horizontal or vertical. O(n log n).
Yardsticks yardsticksOf(std::span<const Line> lines, std::span<const Arc> arcs);

} // namespace rectiplan

// What a drawing gives the tracer, and what comes back. Lengths are in metres, and the drawing has been
// turned so that most walls are horizontal or vertical. Nothing here knows a file format.
#pragma once

#include "core/geometry/polygon.h"
#include "core/model/construction.h"
#include "core/model/openings.h"

#include <optional>

namespace rectiplan {

/// Part of a circle. It may be the swing of a door, or a rounded wall.
struct Arc {
    Point centre;
    std::vector<Point> points;
    bool mayBeWall = true;
};

/// Where a wall has a door or a window. Without a kind, the drawing shows only that the wall stops.
struct Gap {
    Line line;
    std::optional<OpeningKind> kind{};
};

struct Linework {
    std::vector<Line> walls; ///< Centre lines or faces, with whatever else lies on their layers.
    std::vector<Arc> arcs;
    std::vector<Gap> frames;       ///< The straight lines of doors and windows.
    std::vector<Box> objects;      ///< Of the small closed shapes among the walls, which may be furniture.
    std::vector<Point> names;      ///< Each lies in a room: a name, or the middle of a room's outline.
    std::vector<Point> closedGaps; ///< The user wants a wall through each.
};

struct TracedRoom {
    Polygon corners; ///< On the centre lines of its walls.
    /// Rooms have the same number if they are parts of one space, which was cut since it surrounds others.
    int space = 0;
};

/// Rooms that tile one simple polygon.
using TracedPlan = std::vector<TracedRoom>;

struct Tracing {
    std::vector<TracedPlan> plans; ///< The largest first.
    std::vector<Gap> gaps;
    WallThickness thickness;   ///< The usual ones; zero where walls are single lines.
    std::vector<Line> slanted; ///< The lines that had to be squared.
};

/// The value that has half of the weight on each side; 0 if there is none. O(n log n).
inline double weightedMedian(std::vector<std::pair<double, double>> valuesAndWeights) {
    std::ranges::sort(valuesAndWeights);
    double rest = 0;
    for (const auto& [value, weight] : valuesAndWeights) {
        rest += weight / 2;
    }
    for (const auto& [value, weight] : valuesAndWeights) {
        if (rest -= weight; rest <= 0) {
            return value;
        }
    }
    return 0;
}

} // namespace rectiplan

// The size that each room would have if nothing stood in its way.
#pragma once

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {

struct RoomWish {
    double area = 1;
    double aspect = 1;      ///< Width over height.
    bool isTarget = false;  ///< The user asked for this area.
    bool preferred = false; ///< The user asked for these proportions.
    PerAxis<double>
        loneExtent{};      ///< A preferred width without a height, or the reverse, in typical sides; else 0.
    double minSide = 0;    ///< In typical sides.
    double underWalls = 0; ///< The part of `area` that a net size does not count.
};

struct SizeWishes {
    double typicalSide = 1; ///< In the plan's unit; the areas are in its square.
    IndexedVector<FaceIndex, RoomWish> rooms;
    /// The size model's values as sketched, if bent rooms are to keep their drawn sides.
    std::optional<std::vector<double>> drawn{};
    double areaScale = 1; ///< Already applied to the targets.
};

/// Where the plan gives no size, a room keeps the area and proportions that it has in `start`; if `start` is
/// on the grid, it is square and of typical size. The wishes are for centre lines, so stated areas grow by
/// `underWalls`, if that is given, in typical areas. O(n).
SizeWishes wishesFor(const Floorplan& start, const IndexedVector<FaceIndex, double>& underWalls = {});

/// Whether the sketch is a drawing to be kept, as opposed to a diagram of which rooms there are.
bool isMeantAsDrawn(const Floorplan& start);

/// The factors on the areas of rooms with a target, and on those of the others, that make them fill a
/// footprint. The others share what the targets leave. The targets are scaled only if there are no others, or
/// if they would leave them too little.
struct AreaFactors {
    AreaFactors(double footprint, double targetSum, double otherSum);

    double targets = 1;
    double others = 1;
};

} // namespace rectiplan

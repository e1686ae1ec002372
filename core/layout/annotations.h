// What is drawn on a floorplan besides its rooms, in its own coordinates, for every output alike.
#pragma once

#include "core/layout/floorplan.h"

namespace rectiplan {

struct Line {
    Point from;
    Point to;
};

/// A large rectangle within a rectilinear room, to put its label in. O(corners cubed), with a bound.
Box labelBoxOf(std::span<const Point> corners);

/// An opening in the middle of each wall that has a door, with the door's first room on its left. As wide as
/// the plan's door, or else a usual one, or less where the wall is short. O(n).
std::vector<Line> doorsOf(const Floorplan& floorplan);

/// Every wall, without the stretches that doors take up if `withOpenings`. O(n).
struct WallLine {
    Line line;
    bool outer = false; ///< It has the outside or an open room beside it.
};
std::vector<WallLine> wallLinesOf(const Floorplan& floorplan, bool withOpenings);

/// Where walls meet the building's south side, for x, or its west side, for y; in order, with both ends.
std::vector<double> dimensionStops(const Floorplan& floorplan, Axis axis);

/// Says that the target areas were scaled to fill the footprint; empty if that is not worth a word.
std::string areaScaleNote(const Floorplan& floorplan);

/// Writes sizes in units that suit the building: no chip in metres, and no house in square millimetres.
class SizeText {
public:
    SizeText(Unit unit, double extent);
    explicit SizeText(const Floorplan& floorplan)
        : SizeText(floorplan.plan().unit(), floorplan.bounds().diagonal()) {}

    std::string number(double length) const;
    std::string length(double length) const;
    std::string area(double area) const;
    /// The largest of 1, 2 and 5 times a power of ten, in the unit shown, that is at most `length`.
    double roundLength(double length) const;

private:
    Unit unit_;
    Unit lengthUnit_;
    Unit areaUnit_;
};

} // namespace rectiplan

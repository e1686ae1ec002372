// What is drawn on a floorplan besides its rooms, in its own coordinates, for every output alike.
#pragma once

#include "core/drawing/layout/floorplan.h"
#include "core/geometry/free_space.h"

namespace rectiplan {

/// Where walls meet the building's south side, for x, or its west side, for y; in order, with both ends.
std::vector<double> dimensionStops(const Floorplan& floorplan, Axis axis);

/// A note that the target areas were scaled to fill the footprint; empty if the change is negligible.
std::string areaScaleNote(const Floorplan& floorplan);

/// Writes sizes in units that suit the building: no chip in metres, and no house in square millimetres.
class SizeText {
public:
    SizeText(Unit unit, double extent, double module = 0);
    explicit SizeText(const Floorplan& floorplan)
        : SizeText(floorplan.plan().unit(), floorplan.bounds().diagonal(),
                   floorplan.plan().settings.construction.module.value_or(0)) {}

    /// Feet come as feet and inches, with their signs.
    std::string number(double length) const;
    /// The length between two stops of a chain of dimensions, both measured from the chain's start. The stops
    /// are rounded, and not the lengths, so the texts of a chain add up.
    std::string dimension(double from, double to) const;
    /// The places after the point that `dimension` gives.
    int decimals() const { return decimals_; }
    /// What a length is multiplied by to be in the unit shown.
    double factor() const { return metresIn(unit_) / metresIn(lengthUnit_); }
    std::string withUnit(const std::string& number) const;
    std::string length(double length) const { return withUnit(number(length)); }
    std::string area(double area) const;
    /// An area for a column of a table: all areas of one building get the same number of decimals.
    std::string listedArea(double area) const;
    /// The largest of 1, 2 and 5 times a power of ten, in the unit shown, that is at most `length`.
    double roundLength(double length) const;

private:
    Unit unit_;
    Unit lengthUnit_;
    Unit areaUnit_;
    int decimals_ = 0;
    int decimalsOfArea_ = 0;
    int partsOfInch_ = 1;
};

} // namespace rectiplan

// The floor that corridors and rows share: an outline, less its courtyards and the rooms that cannot move.
#pragma once

#include "core/brief/layout.h"
#include "core/brief/sources/outlines.h"

namespace rectiplan {

/// Each query is linear in the corners of the site.
class Ground {
public:
    /// `wayWidth` is the least width of a corridor, between centre lines.
    Ground(const Brief& brief, const Polygon& outline, double wayWidth);

    const Perimeter& perimeter() const { return perimeter_; }
    /// Empty if the outline does not hold the locked rooms.
    const Cells& cells() const { return cells_; }
    /// The coordinates of the cells' sides, in order.
    const std::vector<double>& lines(Axis axis) const { return lines_[axis]; }
    double wayWidth() const { return wayWidth_; }
    /// No room fits into a band that is shallower.
    double leastDepth() const { return leastDepth_; }

    /// The nearest of `lines` if it is within `reach`, and else `at` rounded by the brief's ruler.
    double snapped(Axis axis, double at, double reach = 0) const;
    /// The extent across `axis` of a corridor of the least width that has one wall at `wall`.
    Interval wayFrom(Axis axis, double wall, bool upward) const;

    /// Whether the box lies on the floor. It may have no thickness.
    bool holds(const Box& box) const;
    /// Of the stretches along `axis` in which a strip of this extent lies on the floor, the one that has the
    /// most of `wanted`; nothing if none meets it.
    std::optional<Interval> runOf(Axis axis, Interval across, Interval wanted) const;

private:
    Ruler ruler_;
    Perimeter perimeter_;
    Cells cells_;
    Cells obstacles_; ///< The rest of the outline's bounds.
    PerAxis<std::vector<double>> lines_;
    double wayWidth_;
    double leastDepth_;
};

/// Sorts the coordinates, and drops repeats.
inline void sortLines(std::vector<double>& lines) {
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
}

} // namespace rectiplan

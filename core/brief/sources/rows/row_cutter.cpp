#include "core/brief/sources/rows/row_cutter.h"

#include "core/drawing/layout/floorplan.h"

namespace rectiplan {
namespace {

/// A wall moves to be in line with a corner or a column if that changes an area by at most this share.
constexpr double snappingGive = 1.5 * areaGive;
/// The same for a row's front, which changes the areas of all its rooms.
constexpr double frontGive = 0.6 * areaGive;
/// The front never takes more than this share of what lies behind it.
constexpr double mostSpareShare = 0.9;
/// A tucked room is this much deeper than a square, which leaves its host more of the corridor's wall.
constexpr double tuckedStretch = 1.1;

bool isTucked(const Seat& seat) {
    return seat.joint >= Joint::TuckedLow;
}

/// The coordinate that cuts `area` off the cells, counted from their low end or their high one.
double cutOff(std::span<const Box> cells, Axis axis, bool fromLow, double area) {
    return positionFor(cells, axis, along(axis, boundsOf(cells).low), fromLow ? area : areaOf(cells) - area);
}

Interval between(double a, double b) {
    return {std::min(a, b), std::max(a, b)};
}

} // namespace

double RowCutter::areaOf(std::span<const Seat> seats) const {
    double area = 0;
    for (const Seat& seat : seats) {
        area += areas_[seat.room];
    }
    return area;
}

/// A strip that is as wide as a corridor may run on beyond the corridor's end.
Box RowCutter::stripOf(const Band& band, double front) const {
    const bool isWide = std::abs(front - band.front) >= brief_.corridor.narrowest;
    return boxAlong(band.axis(), isWide ? band.whole : band.frontage, between(band.front, front));
}

double RowCutter::frontFor(const Band& band, double area) {
    const Axis across = axisOf(band.inward);
    const double back = along(across, band.sign() > 0 ? band.bounds.high : band.bounds.low);
    double front = band.front;
    for (const Interval length : {band.whole, band.frontage}) {
        scratch_.clear();
        addClipped(band.cells, boxAlong(band.axis(), length, between(band.front, back)), scratch_);
        const double spare = std::min(band.area - area, mostSpareShare * rectiplan::areaOf(scratch_));
        front = spare > 0 ? cutOff(scratch_, across, band.sign() > 0, spare) : band.front;
        if (std::abs(front - band.front) >= brief_.corridor.narrowest ||
            length.length() == band.frontage.length()) {
            break;
        }
    }
    return front;
}

double RowCutter::usualFront(const Band& band, std::span<const Seat> seats) {
    const double area = areaOf(seats);
    if (band.area <= area * (band.steppedEnds > 0 ? 1 + frontGive : 1) || band.frontage.length() == 0) {
        return band.front;
    }
    const double reach = band.cells.size() > 1 ? frontGive * area / band.whole.length() : 0;
    return snapped(band.cells, axisOf(band.inward), frontFor(band, area), reach);
}

/// The nearest side of a cell or line of columns within `reach`, or else `at` rounded.
double RowCutter::snapped(std::span<const Box> cells, Axis axis, double at, double reach) const {
    double best = ruler_.rounded(axis, at);
    reach = std::max(reach, brief_.module > 0 ? 0 : ruler_.step());
    const auto offer = [&](double line) {
        if (std::abs(line - at) <= reach) {
            reach = std::abs(line - at);
            best = line;
        }
    };
    for (const Box& cell : cells) {
        offer(along(axis, cell.low));
        offer(along(axis, cell.high));
    }
    if (const std::vector<Point>& columns = brief_.site.columns; !columns.empty()) {
        const Box bounds = boundsOf(cells);
        for (auto column = std::ranges::lower_bound(columns, bounds.low.x, {}, &Point::x);
             column != columns.end() && column->x <= bounds.high.x; ++column) {
            if (bounds.contains(*column)) {
                offer(along(axis, *column));
            }
        }
    }
    return best;
}

bool RowCutter::cut(const Band& band, std::span<const Seat> seats, double front) {
    rooms_.resize(std::max(rooms_.size(), seats.size()));
    spare_.clear();
    row_.clear();
    if (seats.empty()) {
        spare_ = band.cells;
        return true;
    }
    addClipped(band.cells, stripOf(band, front), spare_);
    addOutside(band.cells, stripOf(band, front), row_);
    const Axis axis = band.axis();
    const Box bounds = boundsOf(row_);
    double left = rectiplan::areaOf(row_);
    double wanted = areaOf(seats);
    const double depth = left / extentOf(bounds, axis);
    double from = along(axis, bounds.low);
    for (std::size_t first = 0, end = 1; first < seats.size(); first = end++) {
        while (end < seats.size() && seats[end].joint != Joint::Beside) {
            ++end;
        }
        const std::span<const Seat> bay = seats.subspan(first, end - first);
        const double area = areaOf(bay);
        const double to = end == seats.size()
                              ? along(axis, bounds.high)
                              : snapped(row_, axis, positionFor(row_, axis, from, area * left / wanted),
                                        snappingGive * std::min(area, wanted - area) / depth);
        Cells& cells = bay.size() == 1 ? rooms_[first] : bay_;
        cells.clear();
        addClipped(row_, boxAlong(axis, {from, to}, rangeOf(bounds, otherAxis(axis))), cells);
        if (cells.empty()) {
            return false;
        }
        left -= rectiplan::areaOf(cells);
        wanted -= area;
        from = to;
        if (bay.size() > 1) {
            cutBay(band, bay, first);
        }
    }
    return std::ranges::none_of(std::span(rooms_).first(seats.size()), &Cells::empty);
}

/// Shares out `bay_`, from the back to the front.
void RowCutter::cutBay(const Band& band, std::span<const Seat> bay, std::size_t first) {
    const Axis across = axisOf(band.inward);
    double wanted = areaOf(bay);
    for (std::size_t i = bay.size() - 1; i > 0; --i) {
        Cells& cells = rooms_[first + i];
        cells.clear();
        if (isTucked(bay[i]) || bay_.empty()) {
            continue;
        }
        const double area = areas_[bay[i].room];
        Box back = boundsOf(bay_);
        along(across, band.sign() > 0 ? &back.low : &back.high) = snapped(
            bay_, across, cutOff(bay_, across, band.sign() < 0, area * rectiplan::areaOf(bay_) / wanted),
            snappingGive * std::min(area, wanted - area) / extentOf(back, band.axis()));
        wanted -= area;
        addClipped(bay_, back, cells);
        scratch_.clear();
        addOutside(bay_, back, scratch_);
        std::swap(bay_, scratch_);
    }
    if (!bay_.empty() && std::ranges::any_of(bay.subspan(1), isTucked)) {
        tuck(band, bay, first);
    }
    rooms_[first] = bay_;
}

/// Takes the tucked rooms out of `bay_`. They stand side by side at one depth, so their host stays an L.
void RowCutter::tuck(const Band& band, std::span<const Seat> bay, std::size_t first) {
    const Axis axis = band.axis();
    const Axis across = otherAxis(axis);
    const Box bounds = boundsOf(bay_);
    double depth = 0;
    for (const Seat& seat : bay.subspan(1)) {
        depth = std::max(depth, isTucked(seat) ? tuckedStretch * std::sqrt(areas_[seat.room]) : 0);
    }
    const double front = along(across, band.sign() > 0 ? bounds.low : bounds.high);
    const Interval strip =
        between(front, snapped(bay_, across, front + band.sign() * depth, brief_.shortestSide));
    const bool atLow = std::ranges::find_if(bay.subspan(1), isTucked)->joint == Joint::TuckedLow;
    for (std::size_t i = 1; i < bay.size(); ++i) {
        scratch_.clear();
        addClipped(bay_, boxAlong(axis, rangeOf(bounds, axis), strip), scratch_);
        if (!isTucked(bay[i]) || scratch_.empty()) {
            continue;
        }
        const double wall = snapped(scratch_, axis, cutOff(scratch_, axis, atLow, areas_[bay[i].room]), 0);
        const Box corner =
            boxAlong(axis, between(along(axis, atLow ? bounds.low : bounds.high), wall), strip);
        addClipped(bay_, corner, rooms_[first + i]);
        scratch_.clear();
        addOutside(bay_, corner, scratch_);
        std::swap(bay_, scratch_);
    }
}

} // namespace rectiplan

#include "core/brief/sources/slicings/cutter.h"

namespace rectiplan {
namespace {

// In metres: how far a cut moves to be in line with a corner of the outline, or with another cut.
constexpr double cornerReach = 0.4;
constexpr double cutReach = 0.7;

} // namespace

Cutter::Cutter(const Brief& brief)
    : brief_(brief), ruler_(brief), layout_{{}, PerRoom<Cells>(brief.rooms.size())} {}

void Cutter::setOutline(const Polygon& outline) {
    outline_ = outline;
    layout_.perimeter = brief_.surroundings ? *brief_.surroundings : Perimeter(brief_.site, outline);
    free_ = brief_.surroundings ? cellsOf(outline) : freeCellsOf(brief_, outline);
}

double Cutter::weigh(SliceIndex node) {
    const SliceNode& here = slicing_->nodes[node];
    return weights_[node] = here.isPiece() ? here.area : weigh(here.parts[0]) + weigh(here.parts[1]);
}

const Layout* Cutter::cut(const Slicing& slicing) {
    slicing_ = &slicing;
    if (slicing.outline != outline_) {
        setOutline(slicing.outline);
    }
    for (const RoomIndex room : layout_.cells.indices()) {
        const std::span<const Box> locked = brief_.rooms[room].lockedCells();
        layout_.cells[room].assign(locked.begin(), locked.end());
    }
    weights_.resize(slicing.nodes.size());
    areas_.resize(slicing.nodes.size());
    weigh(slicing.root);
    lines_.x.clear();
    lines_.y.clear();
    cells_ = free_;
    if (free_.empty() || !divide(slicing.root, {0, free_.size()})) {
        return nullptr;
    }
    if (!brief_.surroundings) {
        layout_.updateCourts(brief_);
    }
    return &layout_;
}

double Cutter::snapped(const SliceNode& node, std::span<const Box> cells, const Box& bounds,
                       double at) const {
    const Axis axis = node.axis;
    double best = at;
    double nearest = std::numeric_limits<double>::infinity();
    const auto offer = [&](double line, double reach) {
        if (const double away = std::abs(line - at); away < std::min(nearest, reach) &&
                                                     along(axis, bounds.low) < line &&
                                                     line < along(axis, bounds.high)) {
            best = line;
            nearest = away;
        }
    };
    for (const Box& cell : cells.size() > 1 ? cells : std::span<const Box>()) {
        const double reach = node.snapsToCorners ? cornerReach * brief_.metre : ruler_.step();
        offer(along(axis, cell.low), reach);
        offer(along(axis, cell.high), reach);
    }
    for (const Line& line : node.snapsToCuts ? lines_[axis] : std::span<const Line>()) {
        if (line.from <= along(otherAxis(axis), bounds.high) &&
            along(otherAxis(axis), bounds.low) <= line.to) {
            offer(line.at, cutReach * brief_.metre);
        }
    }
    for (const Point column : node.snapsToCuts ? brief_.site.columns : std::span<const Point>()) {
        if (bounds.contains(column)) {
            offer(along(axis, column), cutReach * brief_.metre);
        }
    }
    for (const Box& wall :
         node.snapsToCuts&& brief_.stacking ? brief_.stacking->nearWalls : std::span<const Box>()) {
        if (extentOf(wall, axis) == 0 && wall.meets(bounds)) {
            offer(along(axis, wall.low), cornerReach * brief_.metre);
        }
    }
    return best;
}

Cutter::Region Cutter::clip(Region region, Axis axis, double at, bool low) {
    const std::size_t first = cells_.size();
    for (std::size_t i = region.first; i < region.last; ++i) {
        Box cell = cells_[i];
        double& edge = along(axis, low ? &cell.high : &cell.low);
        edge = low ? std::min(edge, at) : std::max(edge, at);
        if (extentOf(cell, axis) <= 0) {
            continue;
        }
        if (cells_.size() > first && cells_.back().high == Point{cell.low.x, cell.high.y} &&
            cells_.back().low.y == cell.low.y) {
            cells_.back().high = cell.high;
        } else {
            cells_.push_back(cell);
        }
    }
    return {first, cells_.size()};
}

bool Cutter::divide(SliceIndex node, Region region) {
    const SliceNode& here = slicing_->nodes[node];
    const std::span<const Box> cells(cells_.data() + region.first, region.last - region.first);
    areas_[node] = areaOf(cells);
    if (here.isPiece()) {
        std::ranges::copy(cells, std::back_inserter(layout_.cells[here.room]));
        return true;
    }
    const Axis axis = here.axis;
    const Box bounds = boundsOf(cells);
    const double share = weights_[here.parts[0]] / weights_[node];
    const double low = along(axis, bounds.low);
    const double exact = cells.size() == 1 ? low + share * extentOf(bounds, axis)
                                           : positionFor(cells, axis, low, share * areas_[node]);
    const double at = snapped(here, cells, bounds, ruler_.rounded(axis, exact));
    const bool isInside = low < at && at < along(axis, bounds.high);
    lines_[axis].push_back({at, along(otherAxis(axis), bounds.low), along(otherAxis(axis), bounds.high)});
    return isInside && divide(here.parts[0], clip(region, axis, at, true)) &&
           divide(here.parts[1], clip(region, axis, at, false));
}

} // namespace rectiplan

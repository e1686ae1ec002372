// A floor as an uneven grid, each of whose cells belongs to one room. Its lines are only those that the
// drawing needs, so a large hall costs no more than a small room.
#pragma once

#include "core/geometry/cells.h"

#include <functional>
#include <numeric>

namespace rectiplan {

class RoomMap {
public:
    using Label = std::int32_t;
    static constexpr Label outside = 0; ///< Rooms have higher labels.
    static constexpr Label wall = -1;

    /// The lines are sorted, with at least two along each axis. All cells are outside.
    explicit RoomMap(PerAxis<std::vector<double>> lines);

    /// Cell i along an axis lies between its lines i and i + 1.
    std::size_t count(Axis axis) const { return lines_[axis].size() - 1; }
    std::size_t size() const { return labels_.size(); }
    double line(Axis axis, std::size_t i) const { return lines_[axis][i]; }
    double width(Axis axis, std::size_t i) const { return line(axis, i + 1) - line(axis, i); }
    std::size_t nearestLine(Axis axis, double at) const;

    /// The i-th along `axis`, in the given row across it.
    std::size_t cell(Axis axis, std::size_t i, std::size_t row) const {
        return axis == Axis::X ? row * count(Axis::X) + i : i * count(Axis::X) + row;
    }
    /// The nearest one, for a point beyond the grid.
    std::size_t cellAt(Point p) const;
    Box boxOf(std::size_t cell) const;
    Label& operator[](std::size_t cell) { return labels_[cell]; }
    Label operator[](std::size_t cell) const { return labels_[cell]; }
    Label at(Axis axis, std::size_t i, std::size_t row) const { return labels_[cell(axis, i, row)]; }
    bool hasWalls() const { return std::ranges::find(labels_, wall) != labels_.end(); }
    Label labelCount() const { return std::ranges::max(labels_) + 1; }

    // Each of these is linear in the cells.

    void addLines(Axis axis, std::vector<double> more);
    /// Drops the lines at which no label changes.
    void compact();
    void relabel(const std::function<Label(Label)>& labelFor);
    /// Calls `visit(axis, low cell, high cell, length)` for each two cells that share a side, along `axis`.
    void forNeighbours(const auto& visit) const {
        for (std::size_t y = 0; y < count(Axis::Y); ++y) {
            for (std::size_t x = 0, here = cell(Axis::X, 0, y); x < count(Axis::X); ++x, ++here) {
                if (x > 0) {
                    visit(Axis::X, here - 1, here, width(Axis::Y, y));
                }
                if (y > 0) {
                    visit(Axis::Y, here - count(Axis::X), here, width(Axis::X, x));
                }
            }
        }
    }
    /// Numbers the sets of cells that hang together, where `joins(axis, low cell, high cell)` says so. The
    /// first cell's set is `outside`. Walls stay walls.
    RoomMap parts(const auto& joins) const {
        std::vector<Label> roots(size());
        std::iota(roots.begin(), roots.end(), 0);
        forNeighbours([&](Axis axis, std::size_t low, std::size_t high, double /*length*/) {
            if (labels_[low] != wall && labels_[high] != wall && joins(axis, low, high)) {
                const auto [least, other] = std::minmax({rootOf(roots, low), rootOf(roots, high)});
                roots[static_cast<std::size_t>(other)] = least;
            }
        });
        return numbered(std::move(roots));
    }
    /// For each label. Walls are left out.
    std::vector<double> areas() const;

private:
    static Label rootOf(std::vector<Label>& roots, std::size_t cell) {
        while (roots[cell] != static_cast<Label>(cell)) {
            cell = static_cast<std::size_t>(roots[cell] = roots[static_cast<std::size_t>(roots[cell])]);
        }
        return roots[cell];
    }
    RoomMap numbered(std::vector<Label> roots) const;
    /// With other lines along the axis. Each new cell takes the label at its low side.
    void resample(Axis axis, std::vector<double> lines);

    PerAxis<std::vector<double>> lines_;
    std::vector<Label> labels_;
};

inline std::size_t slotOf(RoomMap::Label label) {
    return static_cast<std::size_t>(label);
}

} // namespace rectiplan

// A floor as an uneven grid, each of whose cells belongs to one room. Its lines are only those that the
// drawing needs, so a large hall costs no more than a small room.
#pragma once

#include "core/geometry/cells.h"

#include <cstring>
#include <functional>
#include <utility>

namespace rectiplan {

class RoomMap {
public:
    using Label = std::int32_t;
    static constexpr Label outside = 0; ///< Rooms have higher labels.
    static constexpr Label wall = -1;

    /// Cells of one label that follow each other in a row, from `first` up to but without `end`.
    struct Run {
        std::size_t row;
        std::size_t first;
        std::size_t end;
        Label label;
    };
    /// For each axis and cell, nonzero if something parts it from the cell before. Empty if nothing does.
    using Cuts = PerAxis<std::vector<std::int32_t>>;

    /// The lines are sorted, with at least two along each axis. All cells are outside.
    explicit RoomMap(PerAxis<std::vector<double>> lines);

    /// Cell i along an axis lies between its lines i and i + 1.
    std::size_t count(Axis axis) const { return lines_[axis].size() - 1; }
    std::size_t size() const { return labels_.size(); }
    double line(Axis axis, std::size_t i) const { return lines_[axis][i]; }
    double width(Axis axis, std::size_t i) const { return line(axis, i + 1) - line(axis, i); }
    Interval spanOf(Axis axis, const Run& run) const { return {line(axis, run.first), line(axis, run.end)}; }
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
    void fill(Axis axis, const Run& run) {
        for (std::size_t i = run.first; i < run.end; ++i) {
            labels_[cell(axis, i, run.row)] = run.label;
        }
    }

    // Each of these is linear in the cells.

    Label labelCount() const;
    void addLines(Axis axis, std::vector<double> more);
    /// Drops the lines at which no label changes.
    void compact();
    void relabel(const std::function<Label(Label)>& labelFor);
    /// Calls `visit(i, row)` wherever the label of cell i along `axis` is not that of the cell before it.
    void forBorders(Axis axis, const auto& visit) const {
        const std::size_t columns = count(Axis::X);
        const std::size_t step = axis == Axis::X ? 1 : columns;
        for (std::size_t y = axis == Axis::X ? 0 : 1; y < count(Axis::Y); ++y) {
            const std::size_t start = y * columns;
            for (std::size_t here = nextChange(start + (axis == Axis::X ? 1 : 0), start + columns, step);
                 here < start + columns; here = nextChange(here + 1, start + columns, step)) {
                visit(axis == Axis::X ? here - start : y, axis == Axis::X ? y : here - start);
            }
        }
    }
    /// Calls `visit(axis, low cell, high cell, length)` for each two cells that share a side and differ.
    void forNeighbours(const auto& visit) const {
        for (const Axis axis : bothAxes) {
            forBorders(axis, [&](std::size_t i, std::size_t row) {
                visit(axis, cell(axis, i - 1, row), cell(axis, i, row), width(otherAxis(axis), row));
            });
        }
    }
    /// Calls `visit` with each run along `axis`.
    void forRuns(Axis axis, const auto& visit) const {
        std::vector<std::size_t> firsts(count(otherAxis(axis)));
        forBorders(axis, [&](std::size_t i, std::size_t row) {
            visit(Run{row, std::exchange(firsts[row], i), i, at(axis, i - 1, row)});
        });
        for (std::size_t row = 0; row < firsts.size(); ++row) {
            visit(Run{row, firsts[row], count(axis), at(axis, count(axis) - 1, row)});
        }
    }
    /// Numbers the sets of cells that have one label and hang together, unless a cut parts them. The first
    /// cell's set is `outside`. Walls stay walls.
    RoomMap pieces(const Cuts& cuts = {}) &&;
    /// For each label. Walls are left out.
    std::vector<double> areas() const;

private:
    /// The first cell from `here` to `end` whose label is not that of the cell `step` before it. Most of a
    /// map's time goes here, so it compares several at once.
    std::size_t nextChange(std::size_t here, std::size_t end, std::size_t step) const {
        constexpr std::size_t several = 4;
        const Label* labels = labels_.data();
        while (here + several <= end &&
               std::memcmp(labels + here, labels + here - step, several * sizeof(Label)) == 0) {
            here += several;
        }
        while (here < end && labels[here] == labels[here - step]) {
            ++here;
        }
        return here;
    }
    /// With other lines along the axis. Each new cell takes the label at its low side.
    void resample(Axis axis, std::vector<double> lines);

    PerAxis<std::vector<double>> lines_;
    std::vector<Label> labels_;
};

inline std::size_t slotOf(RoomMap::Label label) {
    return static_cast<std::size_t>(label);
}

} // namespace rectiplan

// A skeleton on the grid of its own coordinates, with a label for each cell. A border of blocked cells runs
// all round, so a walk over free cells never leaves the grid.
#pragma once

#include "core/brief/sources/rows/skeleton.h"

#include <functional>

namespace rectiplan {

class FloorGrid {
public:
    using Cell = std::ptrdiff_t;
    /// The number of a band, or one of the constants.
    using Label = std::int16_t;
    static constexpr Label blocked = -1;
    static constexpr Label passable = -2; ///< A locked room that people may pass through.
    static constexpr Label corridor = -3;
    static constexpr Label unclaimed = -4;

    FloorGrid(const Brief& brief, const Skeleton& skeleton);

    Cell size() const { return std::ssize(labels_); }
    Label& operator[](Cell cell) { return labels_[static_cast<std::size_t>(cell)]; }
    Label operator[](Cell cell) const { return labels_[static_cast<std::size_t>(cell)]; }
    Cell step(Heading heading) const { return steps_[static_cast<std::size_t>(heading)]; }
    /// Not for a cell of the border.
    Box boxOf(Cell cell) const {
        const auto x = static_cast<std::size_t>(cell % width_);
        const auto y = static_cast<std::size_t>(cell / width_);
        return {{lines_.x[x - 1], lines_.y[y - 1]}, {lines_.x[x], lines_.y[y]}};
    }
    /// The coordinate of the cell's side that faces that way.
    double edgeOf(Cell cell, Heading heading) const {
        const Axis axis = axisOf(heading);
        const auto line = static_cast<std::size_t>(axis == Axis::X ? cell % width_ : cell / width_);
        return lines_[axis][heading == forwardAlong(axis) ? line : line - 1];
    }

    /// Whether the next cell that way is unclaimed, with no fence before it.
    bool isOpen(Cell cell, Heading heading) const {
        return (*this)[cell + step(heading)] == unclaimed &&
               (fences_[static_cast<std::size_t>(cell)] >> static_cast<unsigned>(heading) & 1U) == 0;
    }
    /// The last cell of a walk from `cell` while the way `isOpen`.
    Cell endOfRay(Cell cell, Heading heading) const {
        while (isOpen(cell, heading)) {
            cell += step(heading);
        }
        return cell;
    }
    /// Labels the cells from `first` to `last`, which lies that way.
    void claim(Cell first, Cell last, Heading heading, Label label);
    void dropFences() { std::ranges::fill(fences_, 0); }

    /// Calls `take(label, box)` for boxes that together cover the floor, and `wall(label, side)` for the
    /// straight walls between a band and a corridor or a passable room. O(cells).
    void trace(const std::function<void(Label, const Box&)>& take,
               const std::function<void(Label, const Box&)>& wall) const;

private:
    Cell cellAt(Point low) const;
    void paint(const Box& box, Label label);
    void addFence(const Fence& fence);

    PerAxis<std::vector<double>> lines_;
    Cell width_ = 0;
    std::array<Cell, 4> steps_{};
    std::vector<Label> labels_;
    std::vector<std::uint8_t> fences_; ///< A bit for each heading.
};

} // namespace rectiplan

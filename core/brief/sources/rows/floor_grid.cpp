#include "core/brief/sources/rows/floor_grid.h"

#include <ranges>

namespace rectiplan {

FloorGrid::FloorGrid(const Brief& brief, const Skeleton& skeleton) {
    const Ground& ground = *skeleton.ground;
    for (const Axis axis : bothAxes) {
        std::vector<double>& lines = lines_[axis] = ground.lines(axis);
        for (const Way& way : skeleton.ways) {
            lines.insert(lines.end(), {along(axis, way.box().low), along(axis, way.box().high)});
        }
        for (const Fence& fence : skeleton.fences) {
            if (fence.axis != axis && ground.perimeter().bounds.contains(fence.through)) {
                lines.push_back(along(axis, fence.through));
            }
        }
        sortLines(lines);
    }
    width_ = std::ssize(lines_.x) + 1;
    steps_ = {1, width_, -1, -width_};
    labels_.assign((lines_.x.size() + 1) * (lines_.y.size() + 1), blocked);
    fences_.assign(labels_.size(), 0);
    for (const RoomBrief& room : brief.rooms) {
        for (const Box& cell : room.isPublic() ? room.lockedCells() : std::span<const Box>()) {
            // Its sides are lines of the grid wherever they meet the floor.
            paint(cell, passable);
        }
    }
    for (const Box& cell : ground.cells()) {
        paint(cell, unclaimed);
    }
    for (const Way& way : skeleton.ways) {
        paint(way.box(), corridor);
    }
    for (const Fence& fence : skeleton.fences) {
        addFence(fence);
    }
}

/// The cell that has the point on its lower left sides, or inside.
FloorGrid::Cell FloorGrid::cellAt(Point low) const {
    return (std::ranges::upper_bound(lines_.x, low.x) - lines_.x.begin()) +
           (std::ranges::upper_bound(lines_.y, low.y) - lines_.y.begin()) * width_;
}

void FloorGrid::paint(const Box& box, Label label) {
    const Cell first = cellAt(box.low);
    const Cell beyond = cellAt(box.high);
    for (Cell row = first / width_; row < beyond / width_; ++row) {
        std::fill(labels_.begin() + row * width_ + first % width_,
                  labels_.begin() + row * width_ + beyond % width_, label);
    }
}

void FloorGrid::addFence(const Fence& fence) {
    const Heading behind = reversed(forwardAlong(otherAxis(fence.axis)));
    const auto runsOn = [&](Cell cell) {
        return (*this)[cell] == unclaimed && (*this)[cell + step(behind)] == unclaimed;
    };
    for (const Heading heading : {forwardAlong(fence.axis), reversed(forwardAlong(fence.axis))}) {
        for (Cell cell = cellAt(fence.through); runsOn(cell); cell += step(heading)) {
            fences_[static_cast<std::size_t>(cell)] |=
                static_cast<std::uint8_t>(1U << static_cast<unsigned>(behind));
            fences_[static_cast<std::size_t>(cell + step(behind))] |=
                static_cast<std::uint8_t>(1U << static_cast<unsigned>(reversed(behind)));
            if ((fences_[static_cast<std::size_t>(cell)] >> static_cast<unsigned>(heading) & 1U) != 0) {
                break;
            }
        }
    }
}

void FloorGrid::claim(Cell first, Cell last, Heading heading, Label label) {
    for (Cell cell = first; cell != last + step(heading); cell += step(heading)) {
        (*this)[cell] = label;
    }
}

void FloorGrid::trace(const std::function<void(Label, const Box&)>& take,
                      const std::function<void(Label, const Box&)>& wall) const {
    std::vector<std::uint8_t> isTaken(labels_.size());
    const auto isLeft = [&](Cell cell, Label label) {
        return (*this)[cell] == label && isTaken[static_cast<std::size_t>(cell)] == 0;
    };
    for (Cell cell = 0; cell < size(); ++cell) {
        const Label label = (*this)[cell];
        if ((label < 0 && label != corridor) || !isLeft(cell, label)) {
            continue;
        }
        Cell count = 1;
        while (isLeft(cell + count, label)) {
            ++count;
        }
        Cell row = cell;
        for (; std::ranges::all_of(std::views::iota(row, row + count),
                                   [&](Cell next) { return isLeft(next, label); });
             row += width_) {
            std::fill_n(isTaken.begin() + row, count, 1);
        }
        take(label, {boxOf(cell).low, boxOf(row - width_ + count - 1).high});
    }
    for (const Heading heading : {Heading::East, Heading::North, Heading::West, Heading::South}) {
        const Axis axis = otherAxis(axisOf(heading));
        const Cell side = step(forwardAlong(axis));
        for (Cell cell = 0; cell < size(); ++cell) {
            const Label label = (*this)[cell];
            const Label beyond = label < 0 ? blocked : (*this)[cell + step(heading)];
            const auto isOnWall = [&](Cell next) {
                return (*this)[next] == label && (*this)[next + step(heading)] == beyond;
            };
            if ((beyond == corridor || beyond == passable) && !isOnWall(cell - side)) {
                Cell last = cell;
                while (isOnWall(last + side)) {
                    last += side;
                }
                const double line = edgeOf(cell, heading);
                wall(label, boxAlong(axis, {along(axis, boxOf(cell).low), along(axis, boxOf(last).high)},
                                     {line, line}));
            }
        }
    }
}

} // namespace rectiplan

#include "core/trace/room_map.h"

#include "core/base/control.h"

namespace rectiplan {

RoomMap::RoomMap(PerAxis<std::vector<double>> lines)
    : lines_(std::move(lines)), labels_(count(Axis::X) * count(Axis::Y), outside) {}

std::size_t RoomMap::nearestLine(Axis axis, double at) const {
    const auto i =
        static_cast<std::size_t>(std::ranges::lower_bound(lines_[axis], at) - lines_[axis].begin());
    return i > count(axis) || (i > 0 && at - line(axis, i - 1) < line(axis, i) - at) ? i - 1 : i;
}

std::size_t RoomMap::cellAt(Point p) const {
    const auto placeAlong = [&](Axis axis) {
        const std::vector<double>& lines = lines_[axis];
        return static_cast<std::size_t>(std::upper_bound(lines.begin() + 1, lines.end() - 1, along(axis, p)) -
                                        lines.begin()) -
               1;
    };
    return cell(Axis::X, placeAlong(Axis::X), placeAlong(Axis::Y));
}

Box RoomMap::boxOf(std::size_t cell) const {
    const std::size_t x = cell % count(Axis::X);
    const std::size_t y = cell / count(Axis::X);
    return {{lines_.x[x], lines_.y[y]}, {lines_.x[x + 1], lines_.y[y + 1]}};
}

void RoomMap::resample(Axis axis, std::vector<double> lines) {
    checkpoint();
    PerAxis<std::vector<double>> both = lines_;
    both[axis] = std::move(lines);
    RoomMap next(std::move(both));
    PerAxis<std::vector<std::size_t>> old;
    for (const Axis either : bothAxes) {
        for (std::size_t i = 0, was = 0; i < next.count(either); ++i) {
            while (line(either, was + 1) <= next.line(either, i)) {
                ++was;
            }
            old[either].push_back(was);
        }
    }
    auto label = next.labels_.begin();
    for (const std::size_t y : old.y) {
        for (const std::size_t x : old.x) {
            *label++ = at(Axis::X, x, y);
        }
    }
    *this = std::move(next);
}

void RoomMap::addLines(Axis axis, std::vector<double> more) {
    more.insert(more.end(), lines_[axis].begin(), lines_[axis].end());
    std::ranges::sort(more);
    more.erase(std::unique(more.begin(), more.end()), more.end());
    if (more.size() > lines_[axis].size()) {
        resample(axis, std::move(more));
    }
}

void RoomMap::compact() {
    PerAxis<std::vector<char>> isNeeded{std::vector<char>(count(Axis::X)), std::vector<char>(count(Axis::Y))};
    forNeighbours([&](Axis axis, std::size_t low, std::size_t high, double /*length*/) {
        if (labels_[low] != labels_[high]) {
            isNeeded[axis][axis == Axis::X ? high % count(Axis::X) : high / count(Axis::X)] = 1;
        }
    });
    for (const Axis axis : bothAxes) {
        std::vector<double> kept;
        for (std::size_t i = 0; i <= count(axis); ++i) {
            if (i == 0 || i == count(axis) || isNeeded[axis][i] != 0) {
                kept.push_back(line(axis, i));
            }
        }
        if (kept.size() < lines_[axis].size()) {
            resample(axis, std::move(kept));
        }
    }
}

void RoomMap::relabel(const std::function<Label(Label)>& labelFor) {
    std::vector<Label> table(slotOf(labelCount()));
    for (std::size_t label = 0; label < table.size(); ++label) {
        table[label] = labelFor(static_cast<Label>(label));
    }
    for (Label& label : labels_) {
        label = label == wall ? wall : table[slotOf(label)];
    }
}

RoomMap RoomMap::numbered(std::vector<Label> roots) const {
    checkpoint();
    RoomMap result = *this;
    Label next = outside;
    // A cell's root comes before it, and so has its number already.
    for (std::size_t here = 0; here < size(); ++here) {
        if (labels_[here] != wall) {
            result[here] = slotOf(roots[here]) == here ? next++ : result[slotOf(roots[here])];
        }
    }
    return result;
}

std::vector<double> RoomMap::areas() const {
    std::vector<double> sums(slotOf(labelCount()));
    for (std::size_t y = 0; y < count(Axis::Y); ++y) {
        for (std::size_t x = 0; x < count(Axis::X); ++x) {
            if (const Label label = at(Axis::X, x, y); label != wall) {
                sums[slotOf(label)] += width(Axis::X, x) * width(Axis::Y, y);
            }
        }
    }
    return sums;
}

} // namespace rectiplan

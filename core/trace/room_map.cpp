#include "core/trace/room_map.h"

#include "core/base/control.h"

#include <numeric>

namespace rectiplan {
namespace {

std::size_t rootOf(std::vector<std::size_t>& roots, std::size_t item) {
    while (roots[item] != item) {
        item = roots[item] = roots[roots[item]];
    }
    return item;
}

} // namespace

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
    PerAxis<std::vector<std::size_t>> old;
    for (const Axis either : bothAxes) {
        for (std::size_t i = 0, was = 0; i + 1 < both[either].size(); ++i) {
            while (line(either, was + 1) <= both[either][i]) {
                ++was;
            }
            old[either].push_back(was);
        }
    }
    std::vector<Label> labels;
    labels.reserve(old.x.size() * old.y.size());
    std::vector<Label> picked(old.x.size());
    for (const std::size_t y : old.y) {
        const Label* row = &labels_[cell(Axis::X, 0, y)];
        if (axis == Axis::X) {
            std::ranges::transform(old.x, picked.begin(), [=](std::size_t x) { return row[x]; });
            row = picked.data();
        }
        labels.insert(labels.end(), row, row + old.x.size());
    }
    lines_ = std::move(both);
    labels_ = std::move(labels);
}

RoomMap::Label RoomMap::labelCount() const {
    Label most = outside;
    forRuns(Axis::X, [&](const Run& run) { most = std::max(most, run.label); });
    return most + 1;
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
    for (const Axis axis : bothAxes) {
        std::vector<char> isNeeded(count(axis));
        forBorders(axis, [&](std::size_t i, std::size_t /*row*/) { isNeeded[i] = 1; });
        std::vector<double> kept;
        for (std::size_t i = 0; i <= count(axis); ++i) {
            if (i == 0 || i == count(axis) || isNeeded[i] != 0) {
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

RoomMap RoomMap::pieces(const Cuts& cuts) && {
    checkpoint();
    const std::size_t columns = count(Axis::X);
    // The first cell from `first` to `end` that is cut off along the axis, or is not.
    const auto firstThat = [&](bool isCut, Axis axis, std::size_t first, std::size_t end) {
        while (!cuts[axis].empty() && first < end && (cuts[axis][first] != 0) != isCut) {
            ++first;
        }
        return cuts[axis].empty() && isCut ? end : first;
    };
    std::vector<std::size_t> starts{0}; // Of the runs, which end at cuts too.
    std::vector<std::size_t> roots;
    for (std::size_t below = 0; starts.back() < size();) {
        const std::size_t first = starts.back();
        const std::size_t end =
            firstThat(true, Axis::X, first + 1, nextChange(first + 1, first - first % columns + columns, 1));
        const std::size_t run = roots.emplace_back(roots.size());
        starts.push_back(end);
        for (; starts[below] + columns < end; ++below) {
            const std::size_t last = std::min(starts[below + 1] + columns, end);
            if (labels_[starts[below]] == labels_[first] &&
                firstThat(false, Axis::Y, std::max(starts[below] + columns, first), last) < last) {
                const auto [least, other] = std::minmax({rootOf(roots, below), rootOf(roots, run)});
                roots[other] = least;
            }
            if (starts[below + 1] + columns > end) {
                break;
            }
        }
    }
    // A run's root comes before it, and so has its number already.
    Label next = outside;
    for (std::size_t run = 0; run < roots.size(); ++run) {
        if (labels_[starts[run]] != wall) {
            std::fill_n(&labels_[starts[run]], starts[run + 1] - starts[run],
                        roots[run] == run ? next++ : labels_[starts[roots[run]]]);
        }
    }
    return std::move(*this);
}

std::vector<double> RoomMap::areas() const {
    std::vector<double> sums;
    forRuns(Axis::X, [&](const Run& run) {
        if (run.label != wall) {
            sums.resize(std::max(sums.size(), slotOf(run.label) + 1));
            sums[slotOf(run.label)] += spanOf(Axis::X, run).length() * width(Axis::Y, run.row);
        }
    });
    return sums;
}

} // namespace rectiplan

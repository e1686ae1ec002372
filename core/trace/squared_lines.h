// Lines made horizontal and vertical, and sorted for finding them by place. A slanted line becomes a fine
// staircase, so that it still parts the same spaces.
#pragma once

#include "core/geometry/cells.h"

#include <optional>
#include <set>

namespace rectiplan {

/// A straight line along an axis that the context gives.
struct Stripe {
    double level = 0; ///< Its other coordinate.
    Interval span;

    Line lineAlong(Axis axis) const {
        return {pointAlong(axis, span.low, level), pointAlong(axis, span.high, level)};
    }
};

class SquaredLines {
public:
    /// In metres: lines that miss each other by less are taken to meet.
    static constexpr double reach = 0.06;

    /// Lines within `grain` of one level are put on that of the longest. O(n log n).
    SquaredLines(std::span<const Line> lines, double grain);

    /// Calls `visit` with each stripe along `axis` that has its level in `levels` and meets `span`. About
    /// logarithmic for each level.
    void forStripes(Axis axis, Interval levels, Interval span, const auto& visit) const {
        for (auto at = std::ranges::lower_bound(stripes_[axis], levels.low, {}, &Level::first);
             at != stripes_[axis].end() && at->first <= levels.high; ++at) {
            for (auto part = std::ranges::lower_bound(at->second, span.low, {}, &Interval::high);
                 part != at->second.end() && part->low <= span.high; ++part) {
                visit(Stripe{at->first, *part});
            }
        }
    }
    void forAll(Axis axis, const auto& visit) const {
        constexpr Interval everywhere{std::numeric_limits<double>::lowest(),
                                      std::numeric_limits<double>::max()};
        forStripes(axis, everywhere, everywhere, visit);
    }
    bool isNear(Point p, double within) const;
    /// The first line ahead of `from` that meets the `band` across the way, within `farthest`.
    std::optional<double> firstHit(Axis axis, double from, Interval band, double sign, double farthest) const;

private:
    using Level = std::pair<double, std::vector<Interval>>;
    PerAxis<std::vector<Level>> stripes_; ///< Sorted, both the levels and their spans.
};

/// Coordinates that others within `grain` are moved to. The earliest to be asked for stay.
class Levels {
public:
    explicit Levels(double grain) : grain_(grain) {}
    double snapped(double at);
    std::vector<double> sorted() const { return {levels_.begin(), levels_.end()}; }

private:
    double grain_;
    std::set<double> levels_;
};

} // namespace rectiplan

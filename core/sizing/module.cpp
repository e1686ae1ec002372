#include "core/sizing/module.h"

#include "core/base/control.h"
#include "core/base/numbers.h"
#include "core/drawing/layout/separation.h"
#include "core/drawing/layout/tiling.h"
#include "core/sizing/size_model.h"

#include <deque>
#include <numeric>

namespace rectiplan {
namespace {

/// In modules: how far a wall may go, and what rounding may take from a length.
constexpr double farthestShift = 3;
constexpr double rounding = 1e-6;

/// The range of places that each run may still take, in modules from the lower left. Nearly all rows have
/// just two runs, and for such rows any place within consistent ranges can be completed, so no choice is ever
/// taken back.
class Places {
public:
    Places(std::vector<lp::Row> rows, const std::vector<double>& now, std::vector<bool> pinned)
        : rows_(std::move(rows)), pinned_(std::move(pinned)), rowsOf_(now.size()) {
        for (std::size_t v = 0; v < now.size(); ++v) {
            low_.push_back(pinned_[v] ? now[v] : std::round(now[v]) - farthestShift);
            high_.push_back(pinned_[v] ? now[v] : std::round(now[v]) + farthestShift);
        }
        for (std::size_t r = 0; r < rows_.size(); ++r) {
            for (const lp::Term& term : rows_[r].sum) {
                rowsOf_[static_cast<std::size_t>(term.variable)].push_back(r);
            }
            waiting_.push_back(r);
        }
    }

    /// Fixes the runs one by one, first those nearest to a multiple. Nothing if a range becomes empty.
    std::optional<std::vector<double>> nearestTo(const std::vector<double>& now) {
        std::vector<std::size_t> order(now.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {},
                                 [&](std::size_t v) { return std::abs(now[v] - std::round(now[v])); });
        for (const std::size_t v : order) {
            if (!settle()) {
                return std::nullopt;
            }
            const double place = std::clamp(std::round(now[v]), low_[v], high_[v]);
            narrow(v, place, place);
        }
        return settle() ? std::optional(low_) : std::nullopt;
    }

private:
    void narrow(std::size_t v, double low, double high) {
        low = pinned_[v] ? low_[v] : std::max(low_[v], std::ceil(low - rounding));
        high = pinned_[v] ? high_[v] : std::min(high_[v], std::floor(high + rounding));
        if (low != low_[v] || high != high_[v]) {
            low_[v] = low;
            high_[v] = high;
            waiting_.insert(waiting_.end(), rowsOf_[v].begin(), rowsOf_[v].end());
        }
    }

    /// The least and the most that a term can add.
    std::pair<double, double> rangeOf(const lp::Term& term) const {
        const auto v = static_cast<std::size_t>(term.variable);
        return std::minmax({term.factor * low_[v], term.factor * high_[v]});
    }

    /// Narrows the ranges of the row's runs to what the row allows. Returns false if it cannot hold.
    bool revise(const lp::Row& row) {
        double least = 0;
        double most = 0;
        for (const lp::Term& term : row.sum) {
            least += rangeOf(term).first;
            most += rangeOf(term).second;
        }
        if (most < row.least - rounding || least > row.most + rounding) {
            return false;
        }
        return std::ranges::all_of(row.sum, [&](const lp::Term& term) {
            const auto v = static_cast<std::size_t>(term.variable);
            const auto [ownLeast, ownMost] = rangeOf(term);
            if (term.factor != 0) {
                const auto [low, high] = std::minmax({(row.least - most + ownMost) / term.factor,
                                                      (row.most - least + ownLeast) / term.factor});
                narrow(v, low, high);
            }
            return low_[v] <= high_[v];
        });
    }

    bool settle() {
        for (; !waiting_.empty(); waiting_.pop_front()) {
            checkpoint();
            if (!revise(rows_[waiting_.front()])) {
                return false;
            }
        }
        return true;
    }

    std::vector<lp::Row> rows_;
    std::vector<bool> pinned_;
    std::vector<std::vector<std::size_t>> rowsOf_;
    std::vector<double> low_;
    std::vector<double> high_;
    std::deque<std::size_t> waiting_;
};

std::vector<bool> runsOnFootprint(const Floorplan& floorplan, const SizeModel& model) {
    std::vector<bool> pinned(static_cast<std::size_t>(model.variableCount()));
    for (const FaceSide& side : model.sides(floorplan.embedding().outer())) {
        pinned[static_cast<std::size_t>(model.variable(otherAxis(axisOf(side.heading)), side.from))] =
            floorplan.plan().settings.site.footprint.has_value();
    }
    return pinned;
}

/// In modules from the lower left.
std::vector<double> placesOfRuns(const Floorplan& floorplan, const SizeModel& model) {
    const Point origin = floorplan.bounds().low;
    return model.valuesOf(Positions(transformed(floorplan.positions, [=](Point p) { return p - origin; })));
}

} // namespace

Floorplan snappedToModule(Floorplan floorplan) {
    const double module = floorplan.plan().settings.construction.module.value_or(0);
    if (!(module > 0) || floorplan.bounds().diagonal() > 1e9 * module) {
        return floorplan;
    }
    const SizeModel model(floorplan, module);
    std::vector<lp::Row> rows = model.rowsKeepingOrder(Axis::X, 0.5);
    std::ranges::move(model.rowsKeepingOrder(Axis::Y, 0.5), std::back_inserter(rows));
    std::ranges::move(model.limitRows(), std::back_inserter(rows));
    const std::vector<double> now = placesOfRuns(floorplan, model);
    const std::vector<bool> pinned = runsOnFootprint(floorplan, model);
    const auto places = Places(std::move(rows), now, pinned).nearestTo(now);
    if (!places) {
        return floorplan;
    }
    Floorplan snapped = floorplan;
    const Point origin = floorplan.plan().settings.site.footprint ? floorplan.bounds().low : Point{};
    const Positions moved = model.positionsOf(*places);
    for (const VertexIndex v : moved.indices()) {
        for (const Axis axis : bothAxes) {
            if (model.segments(axis).of[v].valid() &&
                !pinned[static_cast<std::size_t>(model.variable(axis, v))]) {
                along(axis, &snapped.positions[v]) = tidied(along(axis, origin + moved[v]));
            }
        }
    }
    if (!model.facesAreSimpleAt(snapped.positions)) {
        return floorplan;
    }
    return floorplan.origin == Origin::Rooms ? withWallsRebuilt(snapped) : snapped;
}

bool isOnModule(const Floorplan& floorplan) {
    const PlanSettings& settings = floorplan.plan().settings;
    const Point origin = floorplan.bounds().low;
    return std::ranges::all_of(floorplan.positions, [&](Point p) {
        return std::ranges::all_of(bothAxes, [&](Axis axis) {
            return settings.construction.isOnModule(along(axis, p - origin)) ||
                   (settings.site.footprint &&
                    std::ranges::any_of(settings.site.footprint->corners,
                                        [&](Point corner) { return along(axis, corner) == along(axis, p); }));
        });
    });
}

} // namespace rectiplan

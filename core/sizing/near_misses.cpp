#include "core/sizing/near_misses.h"

#include "core/base/control.h"
#include "core/drawing/layout/separation.h"
#include "core/drawing/layout/sketch_lengths.h"
#include "core/drawing/layout/tiling.h"
#include "core/sizing/size_model.h"

#include <numeric>

namespace rectiplan {
namespace {

/// Beyond this, single rooms are too small on the screen for a near miss to show.
constexpr std::size_t mostRoomsTidied = 400;
/// In sides of a typical room: the widest gap that counts as a near miss.
constexpr double nearGap = 0.07;
/// Closing a gap may leave a room this share off its target area. The editor shows smaller misses for a
/// sketch than for a brief.
constexpr double unseenMissInSketch = 0.004;
constexpr double unseenMissInBrief = 0.009;
/// No length that holds the plan together shrinks below this share of what it was.
constexpr double leastLengthKept = 0.6;

class NearMisses {
public:
    explicit NearMisses(const Floorplan& start)
        : start_(start), moved_(start), model_(start, 1), before_(model_.valuesOf(start.positions)),
          values_(before_), group_(values_.size()), pinned_(values_.size()), limits_(model_.limitRows()) {
        std::iota(group_.begin(), group_.end(), 0);
        for (const Axis axis : bothAxes) {
            std::ranges::move(model_.rowsKeepingOrder(axis, 0), std::back_inserter(orders_));
        }
        const bool followsSketch = start.origin == Origin::Sketch && !start.plan().hasSizes();
        outerGap_ = nearGap * start.typicalSide();
        innerGap_ = outerGap_;
        if (followsSketch) {
            // Within a sketch, a gap is a near miss only if the hand's wobble accounts for it.
            innerGap_ =
                std::min(outerGap_, SketchFrame(start).wobble() * start.plan().settings.scale.value_or(1));
        }
        pinRuns(followsSketch);
    }

    /// Nothing if there is no near miss to close.
    std::optional<Floorplan> close() && {
        for (const auto& [gap, low, high] : nearPairs()) {
            putInLine(low, high);
        }
        if (start_.shape() == Shape::U || start_.shape() == Shape::T) {
            evenOutMirroredSides();
        }
        if (values_ == before_) {
            return std::nullopt;
        }
        place(values_);
        return std::move(moved_);
    }

private:
    std::size_t runOf(Axis axis, VertexIndex v) const {
        return static_cast<std::size_t>(model_.variable(axis, v));
    }

    void pinRuns(bool followsSketch) {
        const Embedding& embedding = start_.embedding();
        const PlanSettings& settings = start_.plan().settings;
        for (const DartIndex d : embedding.darts()) {
            const Axis across = otherAxis(axisOf(start_.headings[d]));
            const RoomSizes& sizes = start_.graph->roomOf(embedding.face(d)).sizes;
            const Point drawn =
                start_.plan().position(embedding.head(d)) - start_.plan().position(embedding.tail(d));
            const bool isMeasured = followsSketch && settings.scale && drawn.x * drawn.y == 0;
            if (isMeasured || (settings.site.footprint && embedding.face(d) == embedding.outer()) ||
                (across == Axis::X ? sizes.preferredWidth : sizes.preferredHeight)) {
                pinned_[runOf(across, embedding.tail(d))] = true;
            }
        }
    }

    /// The runs that meet one face at nearly the same coordinate, nearest first.
    std::vector<std::tuple<double, std::size_t, std::size_t>> nearPairs() const {
        std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
        const Embedding& embedding = start_.embedding();
        for (const FaceIndex f : embedding.faces()) {
            for (const Axis axis : bothAxes) {
                std::vector<std::size_t> runs;
                for (const DartIndex d : embedding.boundary(f)) {
                    if (embedding.isRoom(f) || start_.labeling[d] != 2) {
                        runs.push_back(runOf(axis, embedding.tail(d)));
                    }
                }
                std::ranges::sort(runs, {}, [&](std::size_t run) { return std::pair(values_[run], run); });
                for (std::size_t i = 1; i < runs.size(); ++i) {
                    const double gap = values_[runs[i]] - values_[runs[i - 1]];
                    if (runs[i] != runs[i - 1] && gap < (embedding.isRoom(f) ? innerGap_ : outerGap_)) {
                        pairs.emplace_back(gap, runs[i - 1], runs[i]);
                    }
                }
            }
        }
        sortUnique(pairs);
        return pairs;
    }

    /// Runs that have been put in line move together.
    void set(std::vector<double>& values, std::size_t run, double value) const {
        for (std::size_t other = 0; other < values.size(); ++other) {
            values[other] = group_[other] == group_[run] ? value : values[other];
        }
    }

    void putInLine(std::size_t low, std::size_t high) {
        for (const double line : {(values_[low] + values_[high]) / 2, values_[low], values_[high]}) {
            std::vector<double> next = values_;
            set(next, low, line);
            set(next, high, line);
            if (next == values_ || take(next)) {
                std::ranges::replace(group_, std::size_t{group_[high]}, std::size_t{group_[low]});
                return;
            }
        }
    }

    /// Shifts the notch of a U, or the stem of a T, to the middle.
    void evenOutMirroredSides() {
        const std::vector<FaceSide>& sides = model_.sides(start_.embedding().outer());
        for (const auto& [first, second] : mirroredSides(start_, sides)) {
            const Axis axis = axisOf(sides[first].heading);
            std::array runs{runOf(axis, sides[first].from), runOf(axis, sides[first].to),
                            runOf(axis, sides[second].from), runOf(axis, sides[second].to)};
            std::ranges::sort(runs, {}, [&](std::size_t run) { return values_[run]; });
            const double surplus =
                values_[runs[3]] - values_[runs[2]] - (values_[runs[1]] - values_[runs[0]]);
            if (sides[first].heading == sides[second].heading && std::abs(surplus) < outerGap_) {
                std::vector<double> next = values_;
                set(next, runs[1], values_[runs[1]] + surplus / 2);
                set(next, runs[2], values_[runs[2]] + surplus / 2);
                take(next);
            }
        }
    }

    void place(std::span<const double> values) {
        for (const Axis axis : bothAxes) {
            const auto& runs = model_.segments(axis).of;
            double least = HUGE_VAL;
            for (const VertexIndex v : runs.indices()) {
                least = runs[v].valid() ? std::min(least, values[runOf(axis, v)]) : least;
            }
            const double origin = start_.plan().settings.site.footprint ? 0 : least;
            for (const VertexIndex v : runs.indices()) {
                along(axis, &moved_.positions[v]) = runs[v].valid() ? values[runOf(axis, v)] - origin : 0;
            }
        }
    }

    bool keepsRows(std::span<const double> next) const {
        const auto keepsOrder = [&](const lp::Row& row) {
            return lp::valueOf(row.sum, next) >= leastLengthKept * lp::valueOf(row.sum, before_);
        };
        const auto keepsLimit = [&](const lp::Row& row) {
            const double was = lp::valueOf(row.sum, before_);
            const double value = lp::valueOf(row.sum, next);
            return std::min(row.least, was) <= value && value <= std::max(row.most, was);
        };
        return std::ranges::all_of(orders_, keepsOrder) && std::ranges::all_of(limits_, keepsLimit);
    }

    /// Makes `next` the current values, unless that breaks a limit, moves a pinned run or costs too much
    /// area. Returns whether it did.
    bool take(const std::vector<double>& next) {
        checkpoint();
        for (std::size_t run = 0; run < next.size(); ++run) {
            if (next[run] != before_[run] &&
                (pinned_[run] || std::abs(next[run] - before_[run]) > outerGap_)) {
                return false;
            }
        }
        if (!keepsRows(next)) {
            return false;
        }
        place(next);
        const double unseen = start_.origin == Origin::Sketch ? unseenMissInSketch : unseenMissInBrief;
        const auto keepsArea = [&](FaceIndex f) {
            const auto miss = moved_.areaMiss(f);
            return !miss || std::abs(*miss) <= std::max(unseen, std::abs(*start_.areaMiss(f)) + 1e-9);
        };
        const bool isSound = std::ranges::all_of(start_.embedding().faces(), keepsArea) &&
                             model_.facesAreSimpleAt(moved_.positions);
        values_ = isSound ? next : values_;
        return isSound;
    }

    const Floorplan& start_;
    Floorplan moved_;
    SizeModel model_;
    std::vector<double> before_;
    std::vector<double> values_;
    std::vector<std::size_t> group_;
    std::vector<bool> pinned_;
    std::vector<lp::Row> limits_;
    std::vector<lp::Row> orders_;
    double outerGap_ = 0;
    double innerGap_ = 0;
};

} // namespace

std::optional<Floorplan> withNearMissesClosed(const Floorplan& floorplan) {
    if (!tidiesWobble(floorplan.edition) || floorplan.measure == Measure::Grid ||
        floorplan.plan().settings.construction.module > 0 ||
        floorplan.embedding().roomCount() > mostRoomsTidied) {
        return std::nullopt;
    }
    auto closed = NearMisses(floorplan).close();
    if (closed && floorplan.origin == Origin::Rooms) {
        return withWallsRebuilt(*closed);
    }
    return closed;
}

} // namespace rectiplan

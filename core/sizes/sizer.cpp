#include "core/sizes/sizer.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/layout/separation.h"
#include "core/layout/tiling.h"
#include "core/plan/room_title.h"
#include "core/sizes/goals.h"
#include "core/sizes/module.h"

namespace rectiplan {

using namespace lp;

namespace {

/// Only plans that zigzag come near this; most settle within ten steps.
constexpr int mostSteps = 60;
/// A step in which no room changes by more than this share leaves an area error of about its square.
constexpr double settled = 3e-3;
/// No step is taken that promises to lower the cost by less than this share.
constexpr double negligibleGain = 0.01;
/// A step that delivers less than this share of what it promised went beyond its linearisation.
constexpr double poorDelivery = 0.1;
constexpr double trustShrink = 0.4;
/// In typical sides. The arms of a drawn room are kept from closing once they are this thin, not only when
/// they touch.
constexpr double watchedGap = 0.2;
/// In diagonals of the building. It covers the solver's own tolerance, and rounding.
constexpr double limitTolerance = 1e-8;

// The misfit, in which a room of 2.7 to 1 counts 1 and the mean room is what counts.
/// An area miss below this is the sizer's own rounding.
constexpr double harmlessMiss = 0.002;
/// A miss of one percent is as bad as every room being 2.7 to 1.
constexpr double missWeight = 100;
/// A miss that the user is told about loses against any drawing without one.
constexpr double reportedMissCost = 10;
/// The most slender room counts again, since it is the one that people notice.
constexpr double worstRoomWeight = 0.2;

class Sizer {
public:
    explicit Sizer(const Floorplan& start)
        : start_(start), wishes_(wishesFor(start)), model_(start, wishes_.typicalSide),
          values_(model_.valuesOf(start.positions)) {
        double wanted = 0;
        for (const RoomWish& wish : wishes_.rooms) {
            wanted += wish.area;
        }
        const double factor =
            wishes_.typicalSide * std::sqrt((wanted - 1) / -start.areaOf(start.embedding().outer()));
        for (double& value : values_) {
            value *= factor;
        }
        if (isMeantAsDrawn(start)) {
            wishes_.drawn = values_;
        }
    }

    std::optional<Positions> solve(const Control& control) {
        std::optional<Optimum> best;
        double trust = 1;
        Optimum promised{{}, unbounded};
        double before = unbounded;
        for (int step = 0; step < mostSteps; ++step) {
            control.checkpoint();
            allowForWalls();
            const double cost = programAt(model_, wishes_, values_, trust).costAt(values_);
            if (step > 0 && (!best || cost < best->cost)) {
                best = {values_, cost};
            }
            if (step > 1 && before - cost < poorDelivery * (before - promised.cost)) {
                trust *= trustShrink;
            }
            auto next = stepWithin(trust);
            if (!next || (step > 0 && cost - next->cost < negligibleGain * cost)) {
                break;
            }
            const double change = largestChange(next->values);
            values_ = next->values;
            if (change < settled) {
                best = std::move(next);
                break;
            }
            promised = std::move(*next);
            before = cost;
        }
        return best ? std::optional(model_.positionsOf(best->values)) : std::nullopt;
    }

    /// The start, just large enough for limits that are all minimums.
    Positions scaledUp() const {
        double factor = 1;
        for (const HardLimit& limit : model_.limits()) {
            for (const Row& row : limit.rows) {
                factor = std::max(factor, row.least / valueOf(row.sum, values_));
            }
        }
        std::vector<double> values = values_;
        for (double& value : values) {
            value *= factor;
        }
        return model_.positionsOf(values);
    }

    double areaScale() const { return wishes_.areaScale; }

    /// Moves the drawing onto the footprint, and its outline exactly onto its sides.
    void placeOnFootprint(Positions& positions) const {
        const Point origin = Box::around(start_.plan().settings.footprint->corners).low;
        for (const Axis axis : bothAxes) {
            const Segments& runs = model_.segments(axis);
            IndexedVector<SegmentIndex, std::optional<double>> pin(runs.count);
            for (const SideGoal& side : model_.outlineGoal().sides) {
                pin[runs.of[side.side.from]] = along(axis, side.from);
            }
            for (const VertexIndex v : positions.indices()) {
                const double shifted = tidied(along(axis, positions[v] + origin), 15);
                along(axis, &positions[v]) = runs.of[v].valid() ? pin[runs.of[v]].value_or(shifted) : shifted;
            }
        }
    }

    bool hasOnlyMinimums() const {
        return model_.footprintRows().empty() && std::ranges::none_of(wishes_.rooms, &RoomWish::isTarget) &&
               std::ranges::all_of(model_.limits(),
                                   [](const HardLimit& limit) { return limit.kind.isMinimumLength(); });
    }

    /// The solver's tolerance, or rounding, can let a length vanish beside one that is vastly greater.
    bool isSound(const Positions& positions) const {
        const std::vector<double> values = model_.valuesOf(positions);
        return std::ranges::all_of(
                   model_.stretches(),
                   [&](const Stretch& stretch) { return valueOf(stretch.length, values) > 0; }) &&
               std::ranges::all_of(start_.embedding().faces(), [&](FaceIndex f) {
                   return touchingSides(model_.sides(f), positions, 0).empty();
               });
    }

private:
    using Clash = std::pair<FaceSide, FaceSide>;

    /// What the walls take changes little from step to step, so the last step's is good enough.
    void allowForWalls() {
        if (const auto underWalls = model_.areasUnderWalls(values_); !underWalls.empty()) {
            SizeWishes wishes = wishesFor(start_, underWalls);
            wishes.drawn = std::move(wishes_.drawn);
            wishes_ = std::move(wishes);
        }
    }

    bool isKnown(const Clash& clash) const {
        const auto isIn = [&](const FaceSide& side) {
            return (side.from == clash.first.from && side.to == clash.first.to) ||
                   (side.from == clash.second.from && side.to == clash.second.to);
        };
        return std::ranges::any_of(
            clashes_, [&](const Clash& known) { return isIn(known.first) && isIn(known.second); });
    }

    std::optional<Optimum> stepWithin(double trust) {
        Program program = programAt(model_, wishes_, values_, trust);
        const double clearance = shortestWall * smallestSide(wishes_);
        const double near = std::max(0.5 * clearance, wishes_.drawn.empty() ? 0 : watchedGap);
        std::size_t kept = 0;
        while (true) {
            for (; kept < clashes_.size(); ++kept) {
                program.rows.push_back(keepingApart(model_, wishes_, clashes_[kept].first,
                                                    clashes_[kept].second, values_, clearance));
            }
            auto optimum = solver_.solve(program);
            if (!optimum) {
                return std::nullopt;
            }
            const Positions positions = model_.positionsOf(optimum->values);
            for (const FaceIndex f : start_.embedding().faces()) {
                // A pair that touches though a row keeps it apart lies below the solver's tolerance, and
                // would come back for ever.
                std::ranges::copy_if(touchingSides(model_.sides(f), positions, near * wishes_.typicalSide),
                                     std::back_inserter(clashes_),
                                     [&](const Clash& clash) { return !isKnown(clash); });
            }
            if (kept == clashes_.size()) {
                return optimum;
            }
        }
    }

    double largestChange(std::span<const double> next) const {
        double largest = 0;
        for (const FaceIndex f : start_.embedding().faces()) {
            for (const FaceSide& side : model_.sides(f)) {
                const Sum length = model_.lengthOf(side);
                const double extent = valueOf(model_.extent(f, axisOf(side.heading)), values_);
                largest =
                    std::max(largest, std::abs((valueOf(length, next) - valueOf(length, values_)) / extent));
            }
        }
        return largest;
    }

    const Floorplan& start_;
    SizeWishes wishes_;
    SizeModel model_;
    std::vector<double> values_;
    std::vector<Clash> clashes_;
    Solver solver_;
};

std::string collapseMessage(const Floorplan& sized) {
    const FaceIndex narrowest = std::ranges::min(sized.graph->roomsInOrder(), {}, [&](FaceIndex f) {
        const Box box = Box::around(sized.cornersOf(f));
        return std::min(box.width(), box.height());
    });
    const WallSide wall = sized.embedding().side(sized.embedding().boundary(narrowest).front());
    return "The sizes lie too far apart to compute with: walls would fall on each other. The narrowest room "
           "is " +
           roomTitle(sized.plan(), sized.graph->titleOf(narrowest), wall) +
           ". Look for a size that is mistyped or in the wrong unit.";
}

} // namespace

std::optional<Floorplan> withRealSizes(const Floorplan& start, const Control& control) {
    Sizer sizer(start);
    const bool huge = start.embedding().roomCount() > mostRoomsWorthProportions;
    auto positions = huge && sizer.hasOnlyMinimums() ? sizer.scaledUp() : sizer.solve(control);
    if (!positions) {
        return std::nullopt;
    }
    Floorplan sized = start;
    sized.measure = Measure::Real;
    sized.positions = std::move(*positions);
    for (Point& p : sized.positions) {
        p = {tidied(p.x), tidied(p.y)};
    }
    sized.areaScale = sizer.areaScale();
    if (start.plan().settings.footprint) {
        sizer.placeOnFootprint(sized.positions);
    }
    if (!sizer.isSound(sized.positions)) {
        throw InputError(collapseMessage(sized));
    }
    sized = start.junctions == Junctions::Sliding ? withWallsRebuilt(sized) : sized;
    // A room that has slid along the outline may now have a thick wall where it had a thin one.
    if (start.plan().settings.construction.isNet && start.measure != Measure::Real && !meetsLimits(sized)) {
        return withRealSizes(sized, control);
    }
    return snappedToModule(std::move(sized));
}

bool meetsLimits(const Floorplan& sized) {
    const SizeModel model(sized, sized.bounds().diagonal());
    const std::vector<double> values = model.valuesOf(sized.positions);
    return std::ranges::all_of(model.limits(), [&](const HardLimit& limit) {
        return std::ranges::all_of(limit.rows, [&](const Row& row) {
            const double value = valueOf(row.sum, values);
            return row.least - limitTolerance <= value && value <= row.most + limitTolerance;
        });
    });
}

double misfitOf(const Floorplan& sized) {
    double sum = 0;
    double worst = 0;
    for (const FaceIndex f : sized.embedding().faces()) {
        const Box box = Box::around(sized.cornersOf(f));
        const double slender = std::pow(std::log(box.width() / box.height()), 2);
        sum += slender;
        worst = std::max(worst, slender);
    }
    const double miss = sized.worstAreaMiss();
    return missWeight * std::max(miss - harmlessMiss, 0.0) + (miss > reportedMiss ? reportedMissCost : 0) +
           sum / static_cast<double>(sized.embedding().faces().size()) + worstRoomWeight * worst;
}

} // namespace rectiplan

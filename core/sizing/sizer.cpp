#include "core/sizing/sizer.h"

#include "core/base/errors.h"
#include "core/base/numbers.h"
#include "core/drawing/layout/separation.h"
#include "core/drawing/layout/tiling.h"
#include "core/geometry/cells.h"
#include "core/sizing/module.h"
#include "core/sizing/simplex.h"
#include "core/sizing/steps.h"

namespace rectiplan {

namespace {

/// In diagonals of the building. It covers the solver's own tolerance, and rounding.
constexpr double limitTolerance = 1e-8;
/// Up to here, proving a conflict takes far less time than Newton's method takes to give up.
constexpr std::size_t mostRoomsProvedFirst = 300;

// The weights in `misfitOf`. Its unit is the mean slenderness of rooms that are all 2.7 to 1.
/// An area miss below this is the sizer's own rounding.
constexpr double harmlessMiss = 0.002;
/// A miss of one percent is as bad as every room being 2.7 to 1.
constexpr double missWeight = 100;
/// A miss that the user is told about loses against any drawing without one.
constexpr double reportedMissCost = 10;
/// The most slender room counts again, since it is the one that people notice.
constexpr double worstRoomWeight = 0.2;

/// The start, scaled up just enough to meet its limits, which must all be minimums.
std::vector<double> scaledUp(const Sizing& sizing) {
    double factor = 1;
    for (const lp::Row& row : sizing.model().limitRows()) {
        factor = std::max(factor, row.least / valueOf(row.sum, sizing.values()));
    }
    return transformed(sizing.values(), [=](double value) { return value * factor; });
}

bool hasOnlyMinimums(const SizeModel& model) {
    return model.footprintRows().empty() && std::ranges::all_of(model.limits(), [](const HardLimit& limit) {
               return limit.kind.isMinimumLength();
           });
}

/// Any values within the hard limits; nothing if they conflict.
std::optional<lp::Optimum> anyValues(const Sizing& sizing) {
    return lp::Simplex().solve(
        programAt(sizing.model(), sizing.wishes(), sizing.values(), std::nullopt).hardPart());
}

/// Sizes by Newton's method, and falls back on the simplex method, which alone can prove a conflict.
std::optional<SizedValues> sizeByBoth(Sizing sizing) {
    const bool isSmall = sizing.start().embedding().roomCount() <= mostRoomsProvedFirst;
    if (isSmall && !hasOnlyMinimums(sizing.model()) && !anyValues(sizing)) {
        return std::nullopt;
    }
    if (auto values = sizeByNewton(sizing)) {
        return values;
    }
    auto any = anyValues(sizing);
    if (!any) {
        return std::nullopt;
    }
    if (!isSmall && !sizing.noteClashes(any->values)) {
        Sizing within = sizing;
        within.moveTo(std::move(any->values));
        if (auto values = sizeByNewton(std::move(within))) {
            return values;
        }
    }
    return sizeBySimplex(std::move(sizing));
}

std::optional<SizedValues> valuesFor(const Sizing& sizing, SizingMethod method) {
    const std::size_t rooms = sizing.start().embedding().roomCount();
    if (rooms > mostRoomsWorthProportions && hasOnlyMinimums(sizing.model()) &&
        std::ranges::none_of(sizing.wishes().rooms, &RoomWish::isTarget)) {
        return SizedValues{scaledUp(sizing)};
    }
    if (method == SizingMethod::Newton) {
        return sizeByNewton(sizing);
    }
    const bool suitsNewton = rooms > mostRoomsForSimplex && sizesByNewton(sizing.start().edition);
    return method == SizingMethod::Auto && suitsNewton ? sizeByBoth(sizing) : sizeBySimplex(sizing);
}

/// Moves the drawing onto the footprint, and its outline exactly onto its sides.
void placeOnFootprint(const SizeModel& model, const Footprint& footprint, Positions& positions) {
    const Point origin = Box::around(footprint.corners).low;
    for (const Axis axis : bothAxes) {
        const Segments& runs = model.segments(axis);
        IndexedVector<SegmentIndex, std::optional<double>> pin(runs.count);
        for (const SideGoal& side : model.outlineGoal().sides) {
            pin[runs.of[side.side.from]] = along(axis, side.from);
        }
        for (const VertexIndex v : positions.indices()) {
            const double shifted = tidied(along(axis, positions[v] + origin), 15);
            along(axis, &positions[v]) = runs.of[v].valid() ? pin[runs.of[v]].value_or(shifted) : shifted;
        }
    }
}

Floorplan drawnAt(const std::vector<double>& values, Sizing sizing) {
    const Floorplan& start = sizing.start();
    Floorplan sized = start;
    sized.measure = Measure::Real;
    sized.positions = sizing.model().positionsOf(values);
    for (Point& p : sized.positions) {
        p = {tidied(p.x), tidied(p.y)};
    }
    sizing.moveTo(values);
    sizing.allowForWalls();
    sized.areaScale = sizing.wishes().areaScale;
    if (const auto& footprint = start.plan().settings.site.footprint) {
        placeOnFootprint(sizing.model(), *footprint, sized.positions);
    }
    return sized;
}

/// The solver's tolerance, or rounding, can let a length vanish beside one that is vastly greater.
bool isSound(const SizeModel& model, const Floorplan& sized) {
    const std::vector<double> values = model.valuesOf(sized.positions);
    return std::ranges::all_of(model.stretches(),
                               [&](const Stretch& stretch) { return valueOf(stretch.length, values) > 0; }) &&
           model.facesAreSimpleAt(sized.positions);
}

std::string collapseMessage(const Floorplan& sized) {
    const FaceIndex narrowest = std::ranges::min(sized.graph->roomsInOrder(), {}, [&](FaceIndex f) {
        return thicknessOf(Box::around(sized.cornersOf(f)));
    });
    const WallSide wall = sized.embedding().anySideOf(narrowest);
    return "The sizes lie too far apart to compute with: walls would fall on each other. The narrowest room "
           "is " +
           roomTitle(sized.plan(), sized.graph->titleOf(narrowest), wall) +
           ". Look for a size that is mistyped or in the wrong unit.";
}

} // namespace

std::optional<Floorplan> withRealSizes(const Floorplan& start, SizingMethod method) {
    const Sizing sizing(start);
    const auto found = valuesFor(sizing, method);
    if (!found) {
        return std::nullopt;
    }
    Floorplan sized = drawnAt(found->values, sizing);
    sized.sizingWasCutShort = found->isCutShort;
    if (!isSound(sizing.model(), sized)) {
        throw NumericalFailure(collapseMessage(sized));
    }
    sized = start.origin == Origin::Rooms ? withWallsRebuilt(sized) : sized;
    // A room that has slid along the outline may now have a thick wall where it had a thin one.
    if (start.plan().settings.construction.isNet && start.measure != Measure::Real && !meetsLimits(sized)) {
        return withRealSizes(sized, method);
    }
    return snappedToModule(std::move(sized));
}

std::optional<Floorplan> withSizesNudged(const Floorplan& start, const FormerSizes& former) {
    const Sizing sizing(start);
    const auto values = sizeByNudging(sizing, former);
    if (!values) {
        return std::nullopt;
    }
    Floorplan sized = drawnAt(*values, sizing);
    if (!isSound(sizing.model(), sized)) {
        return std::nullopt;
    }
    sized = start.origin == Origin::Rooms ? withWallsRebuilt(sized) : sized;
    return snappedToModule(std::move(sized));
}

bool meetsLimits(const Floorplan& sized) {
    const SizeModel model(sized, sized.bounds().diagonal());
    const std::vector<double> values = model.valuesOf(sized.positions);
    return std::ranges::all_of(model.limitRows(), [&](const lp::Row& row) {
        const double value = valueOf(row.sum, values);
        return row.least - limitTolerance <= value && value <= row.most + limitTolerance;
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

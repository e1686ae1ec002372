#include "core/sizing/wishes.h"

#include "core/base/control.h"
#include "core/base/numbers.h"

namespace rectiplan {
namespace {

constexpr double usualSideInMetres = 3.5;
/// The most slender ratio of sides that a room takes over from the sketch. The second holds if the sketch is
/// meant as drawn, as a corridor may be.
constexpr double narrowest = 6;
constexpr double narrowestAsDrawn = 30;
/// In a footprint, rooms without a target keep this much of their fair share, whatever the others ask for.
constexpr double leastRest = 0.25;

double positive(const std::optional<double>& size) {
    return size.value_or(0) > 0 ? size.value_or(0) : 0;
}

/// Zero if the room's sizes do not say.
double statedArea(const RoomSizes& sizes) {
    return positive(sizes.area) > 0 ? positive(sizes.area)
                                    : positive(sizes.preferredWidth) * positive(sizes.preferredHeight);
}

/// For a room that prefers only a width or only a height. The other extent follows from the target area, or
/// else stays as it was wished.
void addLoneExtent(const RoomSizes& sizes, double typicalSide, RoomWish& wish) {
    wish.loneExtent = {positive(sizes.preferredWidth) / typicalSide,
                       positive(sizes.preferredHeight) / typicalSide};
    const bool isWidth = wish.loneExtent.x > 0;
    if (const double extent = wish.loneExtent.x + wish.loneExtent.y; extent > 0) {
        const double other = wish.isTarget
                                 ? wish.area / extent
                                 : std::sqrt(isWidth ? wish.area / wish.aspect : wish.area * wish.aspect);
        wish.area = extent * other;
        wish.aspect = isWidth ? extent / other : other / extent;
    }
}

void fillFootprint(const Floorplan& start, SizeWishes& wishes) {
    double whole =
        signedArea(start.plan().settings.site.footprint->corners) / (wishes.typicalSide * wishes.typicalSide);
    const std::vector<FaceIndex> rooms = start.graph->roomsInOrder();
    double targets = 0;
    double others = 0;
    for (const FaceIndex f : rooms) {
        (wishes.rooms[f].isTarget ? targets : others) += wishes.rooms[f].area;
        whole -= wishes.rooms[f].underWalls;
    }
    const AreaFactors factors(std::max(whole, leastRest * static_cast<double>(rooms.size())), targets,
                              others);
    wishes.areaScale = factors.targets;
    for (const FaceIndex f : rooms) {
        wishes.rooms[f].area *= wishes.rooms[f].isTarget ? factors.targets : factors.others;
    }
}

double typicalSideOf(const Floorplan& start) {
    if (const auto& footprint = start.plan().settings.site.footprint) {
        return std::sqrt(signedArea(footprint->corners) / static_cast<double>(start.embedding().roomCount()));
    }
    if (start.measure == Measure::Real) {
        return start.typicalSide();
    }
    std::vector<double> stated;
    std::vector<double> implied;
    for (const FaceSpec& spec : start.plan().faces) {
        const RoomSizes& sizes = spec.room.sizes;
        const double least = std::max(positive(sizes.minWidth), positive(sizes.minHeight));
        const double most = std::max(positive(sizes.maxWidth), positive(sizes.maxHeight));
        const double lone = positive(sizes.preferredWidth) + positive(sizes.preferredHeight);
        if (statedArea(sizes) > 0) {
            stated.push_back(std::sqrt(statedArea(sizes)));
        } else if (lone > 0) {
            implied.push_back(lone);
        } else if (least > 0 || most > 0) {
            implied.push_back(least > 0 ? 1.2 * least : 0.8 * most);
        }
    }
    const PlanSizes& plot = start.plan().settings.sizes;
    const double plotArea = positive(plot.plotWidth) * positive(plot.plotHeight);
    if (!stated.empty()) {
        return medianOf(stated);
    }
    if (plotArea > 0) {
        return std::sqrt(plotArea / static_cast<double>(start.embedding().roomCount()));
    }
    if (!implied.empty()) {
        return medianOf(implied);
    }
    return positive(plot.door) > 0 ? 4 * positive(plot.door)
                                   : usualSideInMetres / metresIn(start.plan().unit());
}

} // namespace

AreaFactors::AreaFactors(double footprint, double targetSum, double otherSum) {
    const double rest = otherSum == 0 ? 0
                                      : std::max(footprint - targetSum,
                                                 leastRest * footprint * otherSum / (targetSum + otherSum));
    targets = targetSum > 0 ? tidied((footprint - rest) / targetSum) : 1;
    others = otherSum > 0 ? rest / otherSum : 1;
}

bool isMeantAsDrawn(const Floorplan& start) {
    const PlanSettings& settings = start.plan().settings;
    return start.measure != Measure::Grid && start.origin == Origin::Sketch &&
           (settings.bends == Bends::AsDrawn || settings.site.hasPolygon() || settings.scale);
}

SizeWishes wishesFor(const Floorplan& start, const IndexedVector<FaceIndex, double>& underWalls) {
    const Embedding& embedding = start.embedding();
    SizeWishes wishes{typicalSideOf(start), IndexedVector<FaceIndex, RoomWish>(embedding.faces().size())};
    const double typicalArea = wishes.typicalSide * wishes.typicalSide;
    const bool sketched = start.measure != Measure::Grid;
    const double mostSlender = isMeantAsDrawn(start) ? narrowestAsDrawn : narrowest;
    double statedTotal = 0;
    double drawnTotal = 0;
    for (const FaceIndex f : embedding.faces()) {
        checkpoint();
        if (const double area = statedArea(start.graph->roomOf(f).sizes); area > 0) {
            statedTotal += area / typicalArea;
            drawnTotal += start.areaOf(f);
        }
    }
    const double perDrawn =
        statedTotal > 0 && start.measure != Measure::Real
            ? statedTotal / drawnTotal
            : static_cast<double>(embedding.roomCount()) / -start.areaOf(embedding.outer());
    for (const FaceIndex f : embedding.faces()) {
        const RoomSizes& sizes = start.graph->roomOf(f).sizes;
        RoomWish& wish = wishes.rooms[f];
        if (sketched && embedding.isRoom(f)) {
            const Box box = Box::around(start.cornersOf(f));
            wish = {start.areaOf(f) * perDrawn,
                    std::clamp(box.width() / box.height(), 1 / mostSlender, mostSlender)};
        }
        wish.isTarget = positive(sizes.area) > 0;
        wish.minSide = positive(sizes.minSide) / wishes.typicalSide;
        wish.preferred = positive(sizes.preferredWidth) > 0 && positive(sizes.preferredHeight) > 0;
        if (wish.preferred) {
            wish.aspect = positive(sizes.preferredWidth) / positive(sizes.preferredHeight);
        }
        if (statedArea(sizes) > 0) {
            wish.area = statedArea(sizes) / typicalArea;
            wish.underWalls = underWalls.empty() ? 0 : underWalls[f];
        }
        if (wish.preferred && !wish.isTarget) { // A bent room fills only part of its width times its height.
            const Box box = Box::around(start.cornersOf(f));
            wish.area *= start.areaOf(f) / (box.width() * box.height());
        }
        if (!wish.preferred) {
            addLoneExtent(sizes, wishes.typicalSide, wish);
        }
    }
    if (start.plan().settings.site.footprint) {
        fillFootprint(start, wishes);
    }
    for (RoomWish& wish : wishes.rooms) {
        wish.area += wish.underWalls;
    }
    return wishes;
}

} // namespace rectiplan

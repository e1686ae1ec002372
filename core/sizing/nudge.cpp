#include "core/base/control.h"
#include "core/base/sparse_system.h"
#include "core/sizing/steps.h"

namespace rectiplan {
namespace {

// Stiffnesses, against a change by some share of a length or an area.
constexpr double wished = 1;
constexpr double inertia = 1e-4;
constexpr double limiting = 1e3;
constexpr double rigid = 1e9;
/// In typical sides. A limit that would break is held this far inside, since a spring gives a little.
constexpr double margin = 1e-3;
/// A stretch of wall keeps this share of its length.
constexpr double leastShare = 0.3;
constexpr int mostNudges = 8;
/// A step that changes no room by more than this share leaves an error of about its square.
constexpr double lastNudge = 0.01;

/// Pulls a sum towards changing by `change`.
struct Pull {
    lp::Sum sum;
    double change = 0;
    double stiffness = 0;
};

/// What a room is to have, along its centre lines and in typical sides.
struct Aim {
    FaceIndex room;
    double area = 0;
    double areaStiffness = inertia;
    PerAxis<double> extent{};
    PerAxis<double> extentStiffness{inertia, inertia};
};

/// A room follows a wish that has changed. Otherwise it keeps what it has, even if that misses its wish.
Aim aimOf(const Sizing& sizing, FaceIndex room, const RoomSizes& former) {
    const Floorplan& start = sizing.start();
    const RoomSizes& sizes = start.graph->roomOf(room).sizes;
    const double side = sizing.wishes().typicalSide;
    Aim aim{room, start.areaOf(room) / (side * side)};
    if (const auto miss = start.areaMiss(room)) {
        // A drag states the area that it has made. Any other change is one by a factor.
        const bool isDragged =
            sizes.preferredWidth != former.preferredWidth || sizes.preferredHeight != former.preferredHeight;
        const double was = former.area.value_or(0);
        if (sizes.area != former.area) {
            aim.area *= was > 0 && !isDragged ? sizes.area.value_or(0) / was : 1 / (1 + *miss);
        }
        aim.areaStiffness = wished;
    }
    for (const auto& [axis, preferred] :
         {std::pair(Axis::X, &RoomSizes::preferredWidth), std::pair(Axis::Y, &RoomSizes::preferredHeight)}) {
        aim.extent[axis] = lp::valueOf(sizing.model().extent(room, axis), sizing.values());
        if (const double length = (sizes.*preferred).value_or(0);
            length > 0 && sizes.*preferred != former.*preferred) {
            aim.extent[axis] = length / side + sizing.model().wallsIn(room, axis);
            aim.extentStiffness[axis] = std::sqrt(inertia * wished);
        }
    }
    return aim;
}

std::vector<Pull> pullsTowards(std::span<const Aim> aims, const Sizing& sizing) {
    std::vector<Pull> pulls;
    for (const Aim& aim : aims) {
        checkpoint();
        const lp::Sum gradient = sizing.model().areaGradient(aim.room, sizing.values());
        const double area = lp::valueOf(gradient, sizing.values()) / 2;
        pulls.push_back({gradient, aim.area - area, aim.areaStiffness / (aim.area * aim.area)});
        for (const Axis axis : bothAxes) {
            const lp::Sum& extent = sizing.model().extent(aim.room, axis);
            pulls.push_back({extent, aim.extent[axis] - lp::valueOf(extent, sizing.values()),
                             aim.extentStiffness[axis] / (aim.extent[axis] * aim.extent[axis])});
        }
    }
    return pulls;
}

/// The hard rows. Each is slack until it has been broken once, and is then held at its bound.
class Guards {
public:
    explicit Guards(const Sizing& sizing) : rows_(sizing.model().footprintRows()) {
        for (const HardLimit& limit : sizing.model().limits()) {
            rows_.insert(rows_.end(), limit.rows.begin(), limit.rows.end());
        }
        for (const Stretch& stretch : sizing.model().stretches()) {
            rows_.push_back({stretch.length, leastShare * lp::valueOf(stretch.length, sizing.values())});
        }
        heldAt_.resize(rows_.size());
        std::ranges::transform(rows_, heldAt_.begin(), [](const lp::Row& row) {
            return row.least == row.most ? std::optional(row.least) : std::nullopt;
        });
    }

    /// Returns whether none is broken.
    bool holdThoseBrokenAt(std::span<const double> values) {
        bool isSound = true;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            if (const lp::Row& row = rows_[i]; row.isBrokenAt(values)) {
                const double inset = std::min(margin, (row.most - row.least) / 2);
                heldAt_[i] = lp::valueOf(row.sum, values) < row.least ? row.least + inset : row.most - inset;
                isSound = false;
            }
        }
        return isSound;
    }

    void addPulls(std::span<const double> values, std::vector<Pull>& pulls) const {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            if (const lp::Row& row = rows_[i]; const auto& held = heldAt_[i]) {
                pulls.push_back({row.sum, *held - lp::valueOf(row.sum, values),
                                 row.least == row.most ? rigid : limiting});
            }
        }
    }

private:
    std::vector<lp::Row> rows_;
    std::vector<std::optional<double>> heldAt_;
};

/// The values at which the pulls balance.
std::optional<std::vector<double>> balanced(std::span<const Pull> pulls, const Sizing& sizing) {
    const SizeModel& model = sizing.model();
    std::vector<SparseSystem::Place> places;
    std::vector<double> entries;
    std::vector<double> forces(sizing.values().size());
    // The rows see only differences, so one wall along each axis stays.
    for (int v = 0; v < model.variableCount(); ++v) {
        places.push_back({v, v});
        entries.push_back(v == 0 || v == model.variable(Axis::Y, SegmentIndex(0)) ? rigid : 1 / rigid);
    }
    for (const auto& [sum, change, stiffness] : pulls) {
        checkpoint();
        for (const lp::Term& a : sum) {
            forces[static_cast<std::size_t>(a.variable)] += stiffness * a.factor * change;
            for (const lp::Term& b : sum) {
                if (a.variable <= b.variable) {
                    places.push_back({a.variable, b.variable});
                    entries.push_back(stiffness * a.factor * b.factor);
                }
            }
        }
    }
    SparseSystem system(model.variableCount(), places);
    if (!system.factorise(entries)) {
        return std::nullopt;
    }
    std::vector<double> values = system.solve(forces);
    std::ranges::transform(values, sizing.values(), values.begin(), std::plus());
    return values;
}

} // namespace

std::optional<std::vector<double>> sizeByNudging(Sizing sizing, const FormerSizes& former) {
    sizing.moveTo(sizing.model().valuesOf(sizing.start().positions));
    std::vector<Aim> aims;
    for (const FaceIndex room : sizing.start().graph->roomsInOrder()) {
        aims.push_back(aimOf(sizing, room, former(room)));
    }
    Guards guards(sizing);
    std::optional<std::vector<double>> reached;
    for (int step = 0; step < mostNudges; ++step) {
        std::vector<Pull> pulls = pullsTowards(aims, sizing);
        guards.addPulls(sizing.values(), pulls);
        auto next = balanced(pulls, sizing);
        if (!next) {
            break;
        }
        if (guards.holdThoseBrokenAt(*next)) {
            const bool isLast = sizing.largestChange(*next) < lastNudge;
            sizing.moveTo(*next);
            reached = std::move(next);
            if (isLast) {
                break;
            }
        }
    }
    return reached;
}

} // namespace rectiplan

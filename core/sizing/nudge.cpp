#include "core/base/control.h"
#include "core/base/least_squares.h"
#include "core/sizing/steps.h"

namespace rectiplan {
namespace {

// The stiffnesses of springs, each of which resists a relative change of a length or an area.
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
        // After a drag, the target is the very area that the drag made. After any other change, the room
        // grows by the same factor as its target.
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

/// Adds the miss of a spring that is `off` from its rest length, and whose length changes as `sum` does.
void addSpring(const lp::Sum& sum, double off, double stiffness, const AddMiss& add) {
    const double root = std::sqrt(stiffness);
    const std::vector<Slope> slopes = transformed(sum, [=](lp::Term term) {
        return Slope{static_cast<std::size_t>(term.variable), root * term.factor};
    });
    add(root * off, slopes);
}

void measureAim(const Aim& aim, const SizeModel& model, Values values, const AddMiss& add) {
    checkpoint();
    const lp::Sum gradient = model.areaGradient(aim.room, values);
    addSpring(gradient, lp::valueOf(gradient, values) / 2 - aim.area,
              aim.areaStiffness / (aim.area * aim.area), add);
    for (const Axis axis : bothAxes) {
        const lp::Sum& extent = model.extent(aim.room, axis);
        addSpring(extent, lp::valueOf(extent, values) - aim.extent[axis],
                  aim.extentStiffness[axis] / (aim.extent[axis] * aim.extent[axis]), add);
    }
}

/// The hard rows. Each is slack until it has been broken once, and is then held at its bound.
class Guards {
public:
    explicit Guards(const Sizing& sizing) : rows_(sizing.model().footprintRows()) {
        std::ranges::move(sizing.model().limitRows(), std::back_inserter(rows_));
        for (const Stretch& stretch : sizing.model().stretches()) {
            rows_.push_back({stretch.length, leastShare * lp::valueOf(stretch.length, sizing.values())});
        }
        heldAt_ = transformed(rows_, [](const lp::Row& row) {
            return row.least == row.most ? std::optional(row.least) : std::nullopt;
        });
    }

    /// Holds each row that `values` break from now on. Returns true if they break none.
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

    void measure(Values values, const AddMiss& add) const {
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            if (const lp::Row& row = rows_[i]; const auto& held = heldAt_[i]) {
                addSpring(row.sum, lp::valueOf(row.sum, values) - *held,
                          row.least == row.most ? rigid : limiting, add);
            }
        }
    }

private:
    std::vector<lp::Row> rows_;
    std::vector<std::optional<double>> heldAt_;
};

} // namespace

std::optional<std::vector<double>> sizeByNudging(Sizing sizing, const FormerSizes& former) {
    sizing.moveTo(sizing.model().valuesOf(sizing.start().positions));
    const std::vector<Aim> aims = transformed(sizing.start().graph->roomsInOrder(), [&](FaceIndex room) {
        return aimOf(sizing, room, former(room));
    });
    Guards guards(sizing);
    const SizeModel& model = sizing.model();
    std::vector<double> values = sizing.values();
    LeastSquares springs{.measure =
                             [&](Values at, const AddMiss& add) {
                                 for (const Aim& aim : aims) {
                                     measureAim(aim, model, at, add);
                                 }
                                 guards.measure(at, add);
                                 // The springs see only differences, so one wall along each axis stays.
                                 for (const int held : {0, model.variable(Axis::Y, SegmentIndex(0))}) {
                                     addSpring({{held, 1}}, 0, rigid, add);
                                 }
                             },
                         .mostSteps = 1,
                         .mostHalvings = 4,
                         .damping = 1 / rigid};
    bool brokeNoRow = true;
    springs.accepts = [&](Values next) {
        const bool holds = guards.holdThoseBrokenAt(next);
        brokeNoRow = brokeNoRow && holds;
        return holds;
    };
    // A step that breaks a row is taken again, with that row held.
    for (int step = 0; step < mostNudges; ++step) {
        brokeNoRow = true;
        springs.minimise(values);
        if (brokeNoRow && sizing.largestChange(values) < lastNudge) {
            break;
        }
        sizing.moveTo(values);
    }
    return guards.holdThoseBrokenAt(values) ? std::optional(std::move(values)) : std::nullopt;
}

} // namespace rectiplan

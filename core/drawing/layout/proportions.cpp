#include "core/drawing/layout/proportions.h"

#include "core/base/least_squares.h"
#include "core/drawing/layout/separation.h"
#include "core/drawing/layout/sketch_lengths.h"

#include <variant>

namespace rectiplan {
namespace {

// Weights, against 1 for the area of a room as it was drawn.
constexpr double targetAreaWeight = 8;
constexpr double aspectWeight = 0.6;
/// For a room that gets more slender than both `oblong` and a little more than it was drawn.
constexpr double sliverWeight = 2.5;
constexpr double oblong = 2.2;
/// The arms of a bent room should be this share of a typical room's side thick, whatever its own size.
constexpr double armWeight = 4;
constexpr double usualArm = 0.48;
/// An arm that is thinner than this share of the usual is useless, and is penalised harder.
constexpr double thinArm = 0.8;
constexpr double thinArmWeight = 10;
/// A wall that is sketched within 25 degrees of its heading counts as drawn that way.
constexpr double drawnCosine = 0.9;
/// A wall's own length hardly matters, until it is under this share of a typical room's side.
constexpr double wallWeight = 0.12;
constexpr double stubWeight = 0.4;
constexpr double stub = 0.12;
/// The outline's weights. They are multiplied by the root of the number of rooms, since every room resists.
constexpr double wingWeight = 0.8;
constexpr double mirrorWeight = 0.4;
constexpr double leastWingWeight = 10;
constexpr double loopWeight = 3;
/// With target areas, following the loop could only distort the rooms' shapes, so the loop weighs less.
constexpr double sizedLoopWeight = 1;

struct Ratio {
    Span dividend;
    Span divisor;
};

/// An area, as the sum of these products.
using Products = std::vector<std::pair<Span, Span>>;

/// A miss for `LeastSquares`: the logarithm of a quantity should be `target`, or with `atLeast` no less. A
/// length that appears in a term can never reach zero, so the runs keep their order.
struct LogTerm {
    std::variant<Span, Ratio, Products> quantity;
    double target = 0;
    double weight = 1;
    bool atLeast = false;
};

/// A miss is infinite where its quantity is not positive. O(terms).
void measureTerms(std::span<const LogTerm> terms, Values values, const AddMiss& add) {
    std::vector<Slope> slopes;
    for (const LogTerm& term : terms) {
        slopes.clear();
        const auto addSlope = [&](Span span, double slope) {
            slopes.insert(slopes.end(), {{span.high, term.weight * slope}, {span.low, -term.weight * slope}});
            return span.at(values);
        };
        const auto addLength = [&](Span span, double sign) { return addSlope(span, sign / span.at(values)); };
        double quantity = 0;
        if (const auto* products = std::get_if<Products>(&term.quantity)) {
            for (const auto& [first, second] : *products) {
                quantity += first.at(values) * second.at(values);
            }
            for (const auto& [first, second] : *products) {
                addSlope(first, second.at(values) / quantity);
                addSlope(second, first.at(values) / quantity);
            }
        } else if (const auto* ratio = std::get_if<Ratio>(&term.quantity)) {
            const double dividend = std::max(addLength(ratio->dividend, 1), 0.0);
            quantity = dividend / addLength(ratio->divisor, -1);
        } else {
            quantity = addLength(std::get<Span>(term.quantity), 1);
        }
        const double off =
            quantity > 0 ? std::log(quantity) - term.target : -std::numeric_limits<double>::infinity();
        if (!term.atLeast || term.weight * off < 0) {
            add(term.weight * off, slopes);
        }
    }
}

double areaOfSketch(const Floorplan& drawing, FaceIndex face) {
    return std::abs(signedArea(polygonOf(drawing.plan(), drawing.embedding(), face)));
}

/// Least lengths for the outline's sides, so that the fit starts with its wings in place. A wing can add to
/// the extent that it is a share of, so it asks for its wished share and not its least.
std::vector<LeastSide> leastSidesOf(const Floorplan& drawing, const OutlineGoal& goal) {
    std::vector<LeastSide> least;
    if (goal.asksNothing()) {
        return least;
    }
    const FaceIndex outer = drawing.embedding().outer();
    const Box sketch = SketchFrame(drawing).boundsOf(outer);
    const double loopScale = goal.isLoop() ? std::sqrt(areaOfSketch(drawing, outer) / goal.loopArea) : 0;
    for (const SideGoal& side : goal.sides) {
        const double extent = isHorizontal(side.side.heading) ? sketch.width() : sketch.height();
        least.push_back({side.side, side.wished * extent + loopScale * distance(side.from, side.to)});
    }
    return least;
}

/// Fits one coordinate for each run of wall. The unit of length is the side of a typical room.
class Proportioner {
public:
    Proportioner(const Floorplan& start, const OutlineGoal& goal)
        : start_(start), embedding_(start.embedding()), frame_(start),

          rooms_(static_cast<double>(embedding_.roomCount())),
          unit_(std::sqrt(areaOfSketch(start, embedding_.outer()) / rooms_)),
          variables_(embedding_, start.headings, unit_), values_(variables_.valuesOf(start.positions)) {
        findDrawnRuns();
        addRooms();
        addWalls();
        addOutline(goal);
    }

    /// Returns the misfit.
    double settle() {
        const std::size_t lasting = terms_.size();
        return LeastSquares{
            .measure = [this](Values values, const AddMiss& add) { measureTerms(terms_, values, add); },
            .mostSteps = 40,
            .mostHalvings = 12,
            .smallGain = 1e-3,
            .damping = 1e-6,
            .accepts = [this](Values values) { return isSound(values); },
            .goesOn =
                [=, this](Values /*now*/) {
                    terms_.resize(lasting);
                    addArms();
                    return true;
                }}
            .minimise(values_);
    }

    Positions positions() const { return variables_.positionsOf(values_); }

private:
    /// The span between the sides' runs that lie farthest apart at the start.
    Span extentOf(const std::vector<FaceSide>& sides, Axis axis) const {
        const auto [low, high] = std::ranges::minmax(
            sides, {}, [&](const FaceSide& side) { return values_[variables_.of(axis, side.from)]; });
        return {variables_.of(axis, low.from), variables_.of(axis, high.from)};
    }

    bool isSound(std::span<const double> values) const {
        const Positions positions = bent_.empty() ? Positions() : variables_.positionsOf(values);
        return std::ranges::all_of(
            bent_, [&](const Bent& face) { return touchingSides(face.sides, positions, 0).empty(); });
    }

    void findDrawnRuns() {
        drawnAt_.resize(values_.size());
        std::vector<int> count(values_.size());
        for (const DartIndex d : embedding_.darts()) {
            const Axis across = isHorizontal(start_.headings[d]) ? Axis::Y : Axis::X;
            const Point from = frame_.position(embedding_.tail(d));
            const bool isDrawn = dot(unit(frame_.position(embedding_.head(d)) - from),
                                     unitVector(start_.headings[d])) > drawnCosine;
            const std::size_t run = variables_.of(across, embedding_.tail(d));
            drawnAt_[run] +=
                isDrawn ? (along(across, from) / unit_ - drawnAt_[run]) / ++count[run] : std::nan("");
        }
    }

    void addRooms() {
        double targets = 0;
        double drawnOfThose = 0;
        const std::vector<FaceIndex> rooms = start_.graph->roomsInOrder();
        for (const FaceIndex f : rooms) {
            const double target = start_.graph->roomOf(f).sizes.area.value_or(0);
            targets += target;
            hasTargets_ = hasTargets_ || target > 0;
            drawnOfThose += target > 0 ? areaOfSketch(start_, f) : 0;
        }
        for (const FaceIndex f : rooms) {
            const double target = start_.graph->roomOf(f).sizes.area.value_or(0);
            const double area = target > 0 ? target * drawnOfThose / targets : areaOfSketch(start_, f);
            addRoom(f, area / (unit_ * unit_), target > 0 ? targetAreaWeight : 1);
        }
    }

    void addRoom(FaceIndex room, double area, double weight) {
        std::vector<FaceSide> sides = sidesOf(embedding_, start_.headings, room);
        Products strips;
        const Span width = extentOf(sides, Axis::X);
        const Span height = extentOf(sides, Axis::Y);
        for (const FaceSide& side : sides) {
            if (!isHorizontal(side.heading) && variables_.of(Axis::X, side.from) != width.low) {
                strips.emplace_back(Span{width.low, variables_.of(Axis::X, side.from)},
                                    Span{variables_.of(Axis::Y, side.from), variables_.of(Axis::Y, side.to)});
            }
        }
        terms_.push_back({.quantity = std::move(strips), .target = std::log(area), .weight = weight});

        const Box drawn = frame_.boundsOf(room);
        const double aspect = std::log(drawn.width() / drawn.height());
        terms_.push_back({.quantity = Ratio{width, height}, .target = aspect, .weight = aspectWeight});
        for (const double sign : {1.0, -1.0}) {
            terms_.push_back({.quantity = Ratio{sign > 0 ? width : height, sign > 0 ? height : width},
                              .target = std::min(-std::log(oblong), sign * aspect - 0.1),
                              .weight = sliverWeight,
                              .atLeast = true});
        }
        if (sides.size() > 4) {
            bent_.push_back({std::move(sides), usualArm});
        }
    }

    void addWalls() {
        for (const DartIndex d : embedding_.darts()) {
            if (start_.headings[d] == forwardAlong(axisOf(start_.headings[d]))) {
                const Span wall =
                    variables_.spanOf({embedding_.tail(d), embedding_.head(d), start_.headings[d]});
                const double drawn =
                    distance(frame_.position(embedding_.tail(d)), frame_.position(embedding_.head(d))) /
                    unit_;
                terms_.push_back({.quantity = wall, .target = std::log(drawn), .weight = wallWeight});
                terms_.push_back({.quantity = wall,
                                  .target = std::log(std::min(stub, drawn)),
                                  .weight = stubWeight,
                                  .atLeast = true});
            }
        }
    }

    void addOutline(const OutlineGoal& goal) {
        std::vector<FaceSide> sides = transformed(goal.sides, &SideGoal::side);
        const double crowd = std::sqrt(rooms_);
        const double firmness =
            hasTargets_ && !start_.plan().settings.site.footprint ? sizedLoopWeight : loopWeight;
        for (const SideGoal& side : goal.sides) {
            const Span span = variables_.spanOf(side.side);
            const Span extent = extentOf(sides, axisOf(side.side.heading));
            if (goal.isLoop()) {
                terms_.push_back(
                    {.quantity = span,
                     .target = std::log(distance(side.from, side.to) * std::sqrt(rooms_ / goal.loopArea)),
                     .weight = firmness * crowd});
                continue;
            }
            terms_.push_back({.quantity = Ratio{span, extent},
                              .target = std::log(side.wished),
                              .weight = wingWeight * crowd,
                              .atLeast = side.least > 0});
            if (side.mirror) {
                terms_.push_back({.quantity = Ratio{span, variables_.spanOf(goal.sides[*side.mirror].side)},
                                  .weight = mirrorWeight * crowd});
            }
            if (side.least > 0) {
                terms_.push_back({.quantity = Ratio{span, extent},
                                  .target = std::log(side.least),
                                  .weight = leastWingWeight * crowd,
                                  .atLeast = true});
            }
        }
        // An outline of up to eight sides cannot run into itself.
        if (sides.size() > 8) {
            bent_.push_back({std::move(sides), stub});
        }
    }

    /// Adds the terms that keep the arms of bent faces thick. They are made anew for each step, since which
    /// sides face each other changes as the sides move.
    void addArms() {
        const Positions positions = bent_.empty() ? Positions() : variables_.positionsOf(values_);
        for (const Bent& face : bent_) {
            for (const Axis axis : bothAxes) {
                for (const Order order : sightOrders({face.sides}, positions, variables_.runs(axis))) {
                    const Span span = variables_.spanOf(axis, order);
                    // A jog or a passage that is drawn narrow may stay so. `drawn` is NaN if either run is
                    // not drawn.
                    const double drawn = span.at(drawnAt_);
                    const double clearance = drawn > 0 ? std::min(drawn, face.clearance) : face.clearance;
                    terms_.push_back({.quantity = span,
                                      .target = std::log(clearance),
                                      .weight = armWeight,
                                      .atLeast = true});
                    terms_.push_back({.quantity = span,
                                      .target = std::log(thinArm * clearance),
                                      .weight = thinArmWeight,
                                      .atLeast = true});
                }
            }
        }
    }

    struct Bent {
        std::vector<FaceSide> sides;
        double clearance = 0;
    };

    const Floorplan& start_;
    const Embedding& embedding_;
    SketchFrame frame_;
    double rooms_;
    double unit_;
    RunVariables variables_;
    std::vector<double> values_;
    /// Each run's coordinate in the sketch; NaN if one of its walls is drawn another way.
    std::vector<double> drawnAt_;
    bool hasTargets_ = false;
    std::vector<LogTerm> terms_;
    std::vector<Bent> bent_;
};

} // namespace

Proportioned proportioned(Floorplan drawing, const OutlineGoal& goal) {
    const std::vector<LeastSide> least = leastSidesOf(drawing, goal);
    Floorplan start = withSketchLengths(std::move(drawing), least);
    if (goal.asksNothing() || start.measure != Measure::Sketch ||
        start.embedding().roomCount() > mostRoomsProportioned) {
        return {std::move(start)};
    }
    Proportioner proportioner(start, goal);
    const double misfit = proportioner.settle();
    start.positions = proportioner.positions();
    return {std::move(start), misfit};
}

} // namespace rectiplan

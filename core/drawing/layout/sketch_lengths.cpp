#include "core/drawing/layout/sketch_lengths.h"

#include "core/base/groups.h"
#include "core/drawing/layout/compaction.h"
#include "core/drawing/layout/separation.h"

#include <ranges>

namespace rectiplan {
namespace {

constexpr double shortestShare = 0.25;
/// A sketch to scale that leans by less than 5 degrees is taken as upright.
constexpr double nearlySquare = 0.996;

class SketchFit {
public:
    SketchFit(const Floorplan& drawing, std::span<const LeastSide> least)
        : drawing_(drawing), embedding_(drawing.embedding()),
          sketch_(byRing(embedding_, drawing.plan().positions())),
          segments_(segmentsOf(embedding_, drawing.headings)), frame_(drawing), least_(least) {}

    const Segments& segments(Axis axis) const { return segments_[axis]; }

    /// Places the runs along one axis. One pass pushes runs up from their wished places until all gaps hold,
    /// another pushes them down, and the mean of the two keeps the gaps too. Returns false if the sketch is
    /// too fine or too far out for doubles to tell its runs apart.
    bool place(Axis axis, std::span<const Order> apart, Positions& positions) const {
        const Segments& runs = segments_[axis];
        const auto gaps = gapsByLevel(axis, apart);
        auto raised = wishes(axis);
        auto lowered = raised;
        for (const auto& [order, gap] : gaps.values()) {
            raised[order.high] = std::max(raised[order.high], raised[order.low] + gap);
        }
        for (const auto& [order, gap] : gaps.values() | std::views::reverse) {
            lowered[order.low] = std::min(lowered[order.low], lowered[order.high] - gap);
        }
        for (const SegmentIndex s : raised.indices()) {
            raised[s] = (raised[s] + lowered[s]) / 2;
        }
        runs.write(raised, positions);
        const double origin = std::ranges::min(raised);
        return std::ranges::all_of(
            runs.walls, [&](Order wall) { return raised[wall.low] - origin < raised[wall.high] - origin; });
    }

private:
    using Level = Index<struct LevelTag>;
    struct Gap {
        Order order;
        double least = 0;
    };

    Point wallOf(DartIndex d) const { return sketch_[embedding_.headRing(d)] - sketch_[embedding_.ring(d)]; }

    Groups<Level, Gap> gapsByLevel(Axis axis, std::span<const Order> apart) const {
        const Segments& runs = segments_[axis];
        std::vector<DartIndex> forward(runs.walls.size() + 1);
        auto end = forward.begin();
        for (const DartIndex d : embedding_.darts()) {
            *end = d;
            end += static_cast<int>(drawing_.headings[d] == forwardAlong(axis));
        }
        const double clearance = apart.empty() ? 0 : shortestShare * drawing_.plan().typicalWallLength();
        const auto level = runs.pack(apart);
        const auto levelOf = [&](Order order) { return Level(static_cast<std::size_t>(level[order.low])); };
        return {static_cast<std::size_t>(std::ranges::max(level)) + 1, [&](const auto& add) {
                    for (std::size_t i = 0; i < runs.walls.size(); ++i) {
                        add(levelOf(runs.walls[i]),
                            Gap{runs.walls[i], shortestShare * length(wallOf(forward[i]))});
                    }
                    for (const Order order : apart) {
                        add(levelOf(order), Gap{order, clearance});
                    }
                    for (const auto& [side, size] : least_) {
                        if (axisOf(side.heading) == axis) {
                            const Order order = orderOf(side, runs);
                            add(levelOf(order), Gap{order, size});
                        }
                    }
                }};
    }

    IndexedVector<SegmentIndex, double> wishes(Axis axis) const {
        const Point direction = frame_.direction(axis);
        IndexedVector<SegmentIndex, double> mean(segments_[axis].count);
        IndexedVector<SegmentIndex, int> count(mean.size());
        for (const RingIndex r : embedding_.rings()) {
            if (const SegmentIndex s = segments_[axis].of[embedding_.vertex(r)]; s.valid()) {
                mean[s] += (dot(sketch_[r], direction) - mean[s]) / ++count[s];
            }
        }
        if (drawing_.plan().settings.scale) {
            keepExactWalls(axis, mean);
        }
        return mean;
    }

    /// In a sketch to scale, a wall that is exactly straight was measured, and a rough one beside it must not
    /// shift it.
    void keepExactWalls(Axis axis, IndexedVector<SegmentIndex, double>& places) const {
        const Point direction = frame_.direction(axis);
        IndexedVector<SegmentIndex, double> longest(places.size());
        for (const DartIndex d : embedding_.darts()) {
            const SegmentIndex s = segments_[axis].of[embedding_.tail(d)];
            if (axisOf(drawing_.headings[d]) != axis && dot(wallOf(d), direction) == 0 &&
                length(wallOf(d)) > longest[s]) {
                longest[s] = length(wallOf(d));
                places[s] = dot(sketch_[embedding_.ring(d)], direction);
            }
        }
    }

    const Floorplan& drawing_;
    const Embedding& embedding_;
    IndexedVector<RingIndex, Point> sketch_;
    PerAxis<Segments> segments_;
    SketchFrame frame_;
    std::span<const LeastSide> least_;
};

} // namespace

SketchFrame::SketchFrame(const Floorplan& drawing) : drawing_(drawing) {
    const Point turn = meanTurn(drawing.embedding(), drawing.headings, [&](DartIndex d) {
        const WallSide wall = drawing.embedding().side(d);
        return unit(drawing.plan().position(wall.to) - drawing.plan().position(wall.from));
    });
    turn_ = length(turn) > 0 ? Point{turn.x / length(turn), turn.y / length(turn)} : Point{1, 0};
    if (const Point square = unitVector(nearestHeading(turn_));
        drawing.plan().settings.scale && dot(square, turn_) > nearlySquare) {
        turn_ = square;
    }
}

Point SketchFrame::position(VertexIndex v) const {
    const Point drawn = drawing_.plan().position(v);
    return {dot(drawn, direction(Axis::X)), dot(drawn, direction(Axis::Y))};
}

Box SketchFrame::boundsOf(FaceIndex face) const {
    Box box;
    for (const DartIndex d : drawing_.embedding().boundary(face)) {
        box.add(position(drawing_.embedding().tail(d)));
    }
    return box;
}

double SketchFrame::wobble() const {
    const Embedding& embedding = drawing_.embedding();
    std::vector<double> offsets;
    for (const EdgeIndex e : embedding.edges()) {
        const DartIndex d = embedding.forward(e);
        const Point wall = position(embedding.head(d)) - position(embedding.tail(d));
        offsets.push_back(std::abs(cross(wall, unitVector(drawing_.headings[d]))));
    }
    const auto quartile = offsets.begin() + 3 * std::ssize(offsets) / 4;
    std::ranges::nth_element(offsets, quartile);
    return *quartile;
}

Floorplan withSketchLengths(Floorplan drawing, std::span<const LeastSide> least) {
    const SketchFit fit(drawing, least);
    const auto onGrid = [&] {
        return compactPositions(drawing.embedding(), drawing.labeling, drawing.headings);
    };
    const auto bent = bentFaces(drawing.embedding(), drawing.labeling, drawing.headings);
    Positions positions(drawing.embedding().vertices().size());
    PerAxis<bool> distinct{};
    for (const Axis axis : bothAxes) {
        distinct[axis] = fit.place(axis, {}, positions);
    }
    if (std::ranges::any_of(bent,
                            [&](const auto& sides) { return !touchingSides(sides, positions, 0).empty(); })) {
        // A face touches itself. Start again from the grid drawing, where none does, and fit one axis at a
        // time so that no side passes another.
        positions = onGrid();
        for (const Axis axis : {Axis::X, Axis::Y, Axis::X, Axis::Y}) {
            distinct[axis] = fit.place(axis, sightOrders(bent, positions, fit.segments(axis)), positions);
        }
    }
    const bool fits = distinct.x && distinct.y;
    drawing.positions = fits ? std::move(positions) : onGrid();
    drawing.measure = fits ? Measure::Sketch : Measure::Grid;
    return drawing;
}

} // namespace rectiplan

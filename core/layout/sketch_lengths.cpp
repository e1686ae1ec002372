#include "core/layout/sketch_lengths.h"

#include "core/layout/separation.h"

#include <ranges>

namespace rectiplan {
namespace {

constexpr double shortestShare = 0.25;

class SketchFit {
public:
    explicit SketchFit(const Floorplan& grid)
        : grid_(grid), embedding_(grid.embedding()), segments_(segmentsOf(embedding_, grid.headings)),
          turn_(meanTurn(embedding_, grid.headings, [&](DartIndex d) { return unit(wallOf(d)); })) {
        turn_ = length(turn_) > 0 ? Point{turn_.x / length(turn_), turn_.y / length(turn_)} : Point{1, 0};
    }

    const Segments& segments(Axis axis) const { return segments_[axis]; }

    /// The mean of the lowest fit above the wishes and the highest below them, which is a fit too.
    void place(Axis axis, std::span<const Order> apart, Positions& positions) const {
        const Segments& runs = segments_[axis];
        std::vector<std::pair<Order, double>> gaps;
        for (const DartIndex d : embedding_.darts()) {
            if (grid_.headings[d] == forwardAlong(axis)) {
                gaps.emplace_back(Order{runs.of[embedding_.tail(d)], runs.of[embedding_.head(d)]},
                                  shortestShare * length(wallOf(d)));
            }
        }
        const double clearance = apart.empty() ? 0 : shortestShare * grid_.plan().typicalWallLength();
        for (const Order& order : apart) {
            gaps.emplace_back(order, clearance);
        }
        const auto level = runs.pack(apart);
        std::ranges::sort(gaps, {}, [&](const auto& gap) { return level[gap.first.low]; });
        auto raised = wishes(axis);
        auto lowered = raised;
        for (const auto& [order, gap] : gaps) {
            raised[order.high] = std::max(raised[order.high], raised[order.low] + gap);
        }
        for (const auto& [order, gap] : std::span(gaps) | std::views::reverse) {
            lowered[order.low] = std::min(lowered[order.low], lowered[order.high] - gap);
        }
        for (const SegmentIndex s : raised.indices()) {
            raised[s] = (raised[s] + lowered[s]) / 2;
        }
        runs.write(raised, positions);
    }

private:
    Point wallOf(DartIndex d) const {
        return grid_.plan().position(embedding_.head(d)) - grid_.plan().position(embedding_.tail(d));
    }

    IndexedVector<SegmentIndex, double> wishes(Axis axis) const {
        const Point direction = axis == Axis::X ? turn_ : leftNormal(turn_);
        IndexedVector<SegmentIndex, double> mean(segments_[axis].count);
        IndexedVector<SegmentIndex, int> count(mean.size());
        for (const VertexIndex v : embedding_.vertices()) {
            if (const SegmentIndex s = segments_[axis].of[v]; s.valid()) {
                mean[s] += (dot(grid_.plan().position(v), direction) - mean[s]) / ++count[s];
            }
        }
        return mean;
    }

    const Floorplan& grid_;
    const Embedding& embedding_;
    PerAxis<Segments> segments_;
    Point turn_;
};

} // namespace

Floorplan withSketchLengths(Floorplan grid) {
    const SketchFit fit(grid);
    const auto bent = bentFaces(grid.embedding(), grid.labeling, grid.headings);
    Positions positions = grid.positions;
    for (const Axis axis : bothAxes) {
        fit.place(axis, {}, positions);
    }
    if (std::ranges::any_of(bent,
                            [&](const auto& sides) { return !touchingSides(sides, positions, 0).empty(); })) {
        // From the sound grid drawing, one axis at a time, so that no side passes another.
        positions = grid.positions;
        for (const Axis axis : {Axis::X, Axis::Y, Axis::X, Axis::Y}) {
            fit.place(axis, sightOrders(bent, positions, fit.segments(axis)), positions);
        }
    }
    // A sketch can be too fine or too far out for doubles to tell its runs apart.
    if (std::ranges::all_of(grid.embedding().darts(), [&](DartIndex d) {
            return dot(positions[grid.embedding().head(d)] - positions[grid.embedding().tail(d)],
                       unitVector(grid.headings[d])) > 0;
        })) {
        grid.positions = std::move(positions);
        grid.measure = Measure::Sketch;
    }
    return grid;
}

} // namespace rectiplan

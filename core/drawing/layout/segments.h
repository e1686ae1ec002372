// Maximal straight runs of wall (segments), and the order among them. A drawing is one coordinate for each
// run.
#pragma once

#include "core/drawing/layout/headings.h"

namespace rectiplan {

using Positions = IndexedVector<VertexIndex, Point>;
using SegmentIndex = Index<struct SegmentTag>;

/// `low` must have a smaller coordinate than `high`.
struct Order {
    SegmentIndex low;
    SegmentIndex high;
    auto operator<=>(const Order&) const = default;
};

/// For each heading, each vertex's neighbour that way; invalid where it has none.
using CompassNeighbours = std::array<IndexedVector<RingIndex, RingIndex>, 4>;

/// The runs whose position is measured along one axis: the vertical ones for x.
struct Segments {
    /// O(n).
    Segments(const Embedding& embedding, const CompassNeighbours& neighbours, Axis measuredAlong);

    /// The least integer coordinates that respect the walls and `extra`, by longest paths. O(n).
    IndexedVector<SegmentIndex, int> pack(std::span<const Order> extra) const;

    /// Gives each vertex its run's coordinate, less the smallest of them. O(n).
    template <class Number>
    void write(const IndexedVector<SegmentIndex, Number>& coordinates, Positions& positions) const {
        const Number origin = std::ranges::min(coordinates);
        for (const VertexIndex v : of.indices()) {
            if (of[v].valid()) {
                along(axis, &positions[v]) = coordinates[of[v]] - origin;
            }
        }
    }

    Axis axis;
    IndexedVector<VertexIndex, SegmentIndex> of; ///< Invalid for a vertex without walls.
    std::size_t count = 0;
    std::vector<Order> walls; ///< One for each wall along the axis, in the order of the darts.
};

PerAxis<Segments> segmentsOf(const Embedding& embedding, const Headings& headings);

/// From one variable up to another.
struct Span {
    std::size_t low = 0;
    std::size_t high = 0;
    double at(std::span<const double> values) const { return values[high] - values[low]; }
};

/// A straight side of a face, from one of its corners to the next.
struct FaceSide {
    VertexIndex from;
    VertexIndex to;
    Heading heading = Heading::East;
};

/// The runs at the two ends of a side that lies along their axis.
inline Order orderOf(const FaceSide& side, const Segments& runs) {
    return side.heading == forwardAlong(runs.axis) ? Order{runs.of[side.from], runs.of[side.to]}
                                                   : Order{runs.of[side.to], runs.of[side.from]};
}

/// A drawing as numbers to be fitted: one variable for each run, those along x first.
class RunVariables {
public:
    /// A variable's value is its coordinate divided by `scale`. O(n), as are the conversions.
    RunVariables(const Embedding& embedding, const Headings& headings, double scale)
        : runs_(segmentsOf(embedding, headings)), scale_(scale) {}

    const Segments& runs(Axis axis) const { return runs_[axis]; }
    std::size_t count() const { return runs_.x.count + runs_.y.count; }
    std::size_t of(Axis axis, SegmentIndex run) const {
        return run.value() + (axis == Axis::Y ? runs_.x.count : 0);
    }
    std::size_t of(Axis axis, VertexIndex v) const { return of(axis, runs_[axis].of[v]); }
    Span spanOf(Axis axis, Order order) const { return {of(axis, order.low), of(axis, order.high)}; }
    Span spanOf(const FaceSide& side) const {
        return spanOf(axisOf(side.heading), orderOf(side, runs_[axisOf(side.heading)]));
    }
    /// A run whose vertices are not in line gets their mean.
    std::vector<double> valuesOf(const Positions& positions) const;
    /// With the lower left at the origin.
    Positions positionsOf(std::span<const double> values) const;

private:
    PerAxis<Segments> runs_;
    double scale_;
};

/// In walking order. O(size of the face).
std::vector<FaceSide> sidesOf(const Embedding& embedding, const Headings& headings, FaceIndex face);

/// The sides of each face that has more than four. O(n).
std::vector<std::vector<FaceSide>> bentFaces(const Embedding& embedding, const Labeling& labeling,
                                             const Headings& headings);

} // namespace rectiplan

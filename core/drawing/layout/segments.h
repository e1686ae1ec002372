// Maximal straight runs of wall, and the order among them. A drawing is one coordinate for each run.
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

/// In walking order. O(size of the face).
std::vector<FaceSide> sidesOf(const Embedding& embedding, const Headings& headings, FaceIndex face);

/// The sides of each face that has more than four. O(n).
std::vector<std::vector<FaceSide>> bentFaces(const Embedding& embedding, const Labeling& labeling,
                                             const Headings& headings);

} // namespace rectiplan

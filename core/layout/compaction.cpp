#include "core/layout/compaction.h"

#include "core/layout/separation.h"

namespace rectiplan {

Positions compactPositions(const Embedding& embedding, const Labeling& labeling, const Headings& headings) {
    const PerAxis<Segments> segments = segmentsOf(embedding, headings);
    Positions positions(embedding.vertices().size());
    const auto pack = [&](Axis axis, const std::vector<Order>& orders) {
        const auto coordinate = segments[axis].pack(orders);
        for (const VertexIndex v : embedding.vertices()) {
            if (const SegmentIndex s = segments[axis].of[v]; s.valid()) {
                along(axis, &positions[v]) = coordinate[s];
            }
        }
    };

    const auto bent = bentFaces(embedding, labeling, headings);
    PerAxis<std::vector<Order>> cuts;
    for (const auto& sides : bent) {
        addCutOrders(sides, segments, cuts);
    }
    pack(Axis::X, cuts.x);
    pack(Axis::Y, cuts.y);
    if (cuts.x.empty() && cuts.y.empty()) {
        return positions;
    }
    // The cuts ask for more than is needed, such as one arm of a U being longer than the other.
    for (const Axis axis : {Axis::X, Axis::Y, Axis::X}) {
        std::vector<Order> facing;
        for (const auto& sides : bent) {
            addSightOrders(sides, positions, axis, segments[axis], facing);
        }
        pack(axis, facing);
    }
    return positions;
}

} // namespace rectiplan

#include "core/drawing/layout/compaction.h"

#include "core/drawing/layout/separation.h"

namespace rectiplan {

Positions compactPositions(const Embedding& embedding, const Labeling& labeling, const Headings& headings) {
    const PerAxis<Segments> segments = segmentsOf(embedding, headings);
    Positions positions(embedding.vertices().size());
    const auto pack = [&](Axis axis, const std::vector<Order>& orders) {
        segments[axis].write(segments[axis].pack(orders), positions);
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
    // The cuts ask for more than is needed, such as one arm of a U being longer than the other. So pack
    // again, keeping apart only the sides that face each other.
    for (const Axis axis : {Axis::X, Axis::Y, Axis::X}) {
        pack(axis, sightOrders(bent, positions, segments[axis]));
    }
    return positions;
}

} // namespace rectiplan

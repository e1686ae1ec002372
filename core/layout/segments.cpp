#include "core/layout/segments.h"

#include "core/base/groups.h"

namespace rectiplan {

Segments::Segments(const Embedding& embedding, const Headings& headings, Axis measuredAlong)
    : axis(measuredAlong), of(embedding.vertices().size()) {
    const Heading onward = forwardAlong(otherAxis(axis));
    IndexedVector<VertexIndex, VertexIndex> next(of.size());
    IndexedVector<VertexIndex, std::uint8_t> continues(of.size());
    for (const DartIndex d : embedding.darts()) {
        if (headings[d] == onward) {
            next[embedding.tail(d)] = embedding.head(d);
            continues[embedding.head(d)] = 1;
        }
    }
    for (const VertexIndex start : embedding.vertices()) {
        if (continues[start] == 0 && embedding.degree(start) > 0) {
            for (VertexIndex v = start; v.valid(); v = next[v]) {
                of[v] = SegmentIndex(count);
            }
            ++count;
        }
    }
    for (const DartIndex d : embedding.darts()) {
        if (headings[d] == forwardAlong(axis)) {
            walls.push_back({of[embedding.tail(d)], of[embedding.head(d)]});
        }
    }
}

IndexedVector<SegmentIndex, int> Segments::pack(std::span<const Order> extra) const {
    const Groups<SegmentIndex, SegmentIndex> above(count, [&](const auto& add) {
        for (const auto orders : {std::span<const Order>(walls), extra}) {
            for (const Order& order : orders) {
                add(order.low, order.high);
            }
        }
    });
    IndexedVector<SegmentIndex, int> coordinate(count);
    IndexedVector<SegmentIndex, int> waitingFor(count);
    for (const SegmentIndex low : coordinate.indices()) {
        for (const SegmentIndex high : above[low]) {
            ++waitingFor[high];
        }
    }
    std::vector<SegmentIndex> ready;
    std::ranges::copy_if(coordinate.indices(), std::back_inserter(ready),
                         [&](SegmentIndex s) { return waitingFor[s] == 0; });
    for (std::size_t next = 0; next < ready.size(); ++next) {
        const SegmentIndex low = ready[next];
        for (const SegmentIndex high : above[low]) {
            coordinate[high] = std::max(coordinate[high], coordinate[low] + 1);
            if (--waitingFor[high] == 0) {
                ready.push_back(high);
            }
        }
    }
    return coordinate;
}

PerAxis<Segments> segmentsOf(const Embedding& embedding, const Headings& headings) {
    return {{embedding, headings, Axis::X}, {embedding, headings, Axis::Y}};
}

std::vector<FaceSide> sidesOf(const Embedding& embedding, const Headings& headings, FaceIndex face) {
    std::vector<FaceSide> sides;
    for (const DartIndex d : embedding.boundary(face)) {
        if (sides.empty() || sides.back().heading != headings[d]) {
            sides.push_back({embedding.tail(d), {}, headings[d]});
        }
        sides.back().to = embedding.head(d);
    }
    if (sides.front().heading == sides.back().heading) {
        sides.front().from = sides.back().from;
        sides.pop_back();
    }
    return sides;
}

std::vector<std::vector<FaceSide>> bentFaces(const Embedding& embedding, const Labeling& labeling,
                                             const Headings& headings) {
    IndexedVector<FaceIndex, int> corners(embedding.faces().size());
    std::vector<std::vector<FaceSide>> faces;
    for (const DartIndex d : embedding.darts()) {
        if (labeling[d] != 2 && ++corners[embedding.face(d)] == 5) {
            faces.push_back(sidesOf(embedding, headings, embedding.face(d)));
        }
    }
    return faces;
}

} // namespace rectiplan

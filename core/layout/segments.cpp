#include "core/layout/segments.h"

#include "core/base/groups.h"

namespace rectiplan {

Segments::Segments(const CompassNeighbours& neighbours, Axis measuredAlong)
    : axis(measuredAlong), of(neighbours.size()) {
    const Heading onward = forwardAlong(otherAxis(axis));
    IndexedVector<VertexIndex, VertexIndex> next(of.size());
    for (const VertexIndex v : of.indices()) {
        next[v] = neighbours[v][static_cast<std::size_t>(onward)];
    }
    const auto back = static_cast<std::size_t>(reversed(onward));
    const auto isSet = [](VertexIndex v) { return v.valid(); };
    for (const VertexIndex start : of.indices()) {
        if (!neighbours[start][back].valid() && std::ranges::any_of(neighbours[start], isSet)) {
            for (VertexIndex v = start; v.valid(); v = next[v]) {
                of[v] = SegmentIndex(count);
            }
            ++count;
        }
    }
    walls.reserve(of.size());
    for (const VertexIndex v : of.indices()) {
        if (const VertexIndex ahead = neighbours[v][static_cast<std::size_t>(forwardAlong(axis))];
            ahead.valid()) {
            walls.push_back({of[v], of[ahead]});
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
    CompassNeighbours neighbours(embedding.vertices().size());
    for (const DartIndex d : embedding.darts()) {
        neighbours[embedding.tail(d)][static_cast<std::size_t>(headings[d])] = embedding.head(d);
    }
    return {{neighbours, Axis::X}, {neighbours, Axis::Y}};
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

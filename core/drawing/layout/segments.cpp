#include "core/drawing/layout/segments.h"

#include "core/base/groups.h"

namespace rectiplan {

// Whether a vertex has a wall in some heading is as good as random, so a branch would be mispredicted half of
// the time. Instead, these loops write every candidate, and advance the count only for the true ones.

Segments::Segments(const Embedding& embedding, const CompassNeighbours& neighbours, Axis measuredAlong)
    : axis(measuredAlong), of(embedding.vertices().size()), walls(of.size() + 1) {
    const auto& onward = neighbours[static_cast<std::size_t>(forwardAlong(otherAxis(axis)))];
    const auto& back = neighbours[static_cast<std::size_t>(reversed(forwardAlong(otherAxis(axis))))];
    const auto& ahead = neighbours[static_cast<std::size_t>(forwardAlong(axis))];
    std::vector<RingIndex> starts(of.size() + 1);
    for (const RingIndex r : embedding.rings()) {
        starts[count] = r;
        count +=
            static_cast<std::size_t>(!back[r].valid()) & static_cast<std::size_t>(embedding.degree(r) > 0);
    }
    IndexedVector<RingIndex, SegmentIndex> ofRing(of.size());
    for (const SegmentIndex s : IndexRange<SegmentIndex>(count)) {
        for (RingIndex r = starts[s.value()]; r.valid(); r = onward[r]) {
            ofRing[r] = s;
        }
    }
    std::size_t wallCount = 0;
    for (const RingIndex r : embedding.rings()) {
        of[embedding.vertex(r)] = ofRing[r];
        walls[wallCount] = {ofRing[r], ofRing[std::min(ahead[r], embedding.rings().back())]};
        wallCount += static_cast<std::size_t>(ahead[r].valid());
    }
    walls.resize(wallCount);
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
    for (const SegmentIndex high : above.values()) {
        ++waitingFor[high];
    }
    std::vector<SegmentIndex> ready(count + 1);
    auto end = std::ranges::copy_if(coordinate.indices(), ready.begin(), [&](SegmentIndex s) {
                   return waitingFor[s] == 0;
               }).out;
    for (auto low = ready.begin(); low != end; ++low) {
        const int least = coordinate[*low] + 1;
        for (const SegmentIndex high : above[*low]) {
            coordinate[high] = std::max(coordinate[high], least);
            *end = high;
            end += static_cast<int>(--waitingFor[high] == 0);
        }
    }
    return coordinate;
}

PerAxis<Segments> segmentsOf(const Embedding& embedding, const Headings& headings) {
    CompassNeighbours neighbours;
    for (auto& inOneHeading : neighbours) {
        inOneHeading.resize(embedding.rings().size());
    }
    for (const DartIndex d : embedding.darts()) {
        neighbours[static_cast<std::size_t>(headings[d])][embedding.ring(d)] = embedding.headRing(d);
    }
    return {{embedding, neighbours, Axis::X}, {embedding, neighbours, Axis::Y}};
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
    IndexedVector<FaceIndex, bool> seen(embedding.faces().size());
    std::vector<std::vector<FaceSide>> faces;
    for (const DartIndex d : embedding.darts()) {
        if (labeling[d] == 3 && !seen[embedding.face(d)]) {
            seen[embedding.face(d)] = true;
            if (auto sides = sidesOf(embedding, headings, embedding.face(d)); sides.size() > 4) {
                faces.push_back(std::move(sides));
            }
        }
    }
    return faces;
}

std::vector<double> RunVariables::valuesOf(const Positions& positions) const {
    std::vector<double> values(count());
    std::vector<int> seen(count());
    for (const Axis axis : bothAxes) {
        for (const VertexIndex v : positions.indices()) {
            if (runs_[axis].of[v].valid()) {
                double& mean = values[of(axis, v)];
                mean += (along(axis, positions[v]) / scale_ - mean) / ++seen[of(axis, v)];
            }
        }
    }
    return values;
}

Positions RunVariables::positionsOf(std::span<const double> values) const {
    Positions positions(runs_.x.of.size());
    for (const Axis axis : bothAxes) {
        IndexedVector<SegmentIndex, double> coordinates(runs_[axis].count);
        for (const SegmentIndex run : coordinates.indices()) {
            coordinates[run] = values[of(axis, run)] * scale_;
        }
        runs_[axis].write(coordinates, positions);
    }
    return positions;
}

} // namespace rectiplan

#include "core/rooms/bend_remarks.h"

#include "core/base/words.h"
#include "core/drawing/plane/planarity.h"

#include <map>
#include <set>

namespace rectiplan {
namespace {

using Ring = std::set<SpecIndex>;

/// For each room that has any, three rooms with itself among them that touch in pairs but do not meet in a
/// point.
std::map<SpecIndex, Ring> ringsAround(const PlaneGraph& graph) {
    const Embedding& embedding = graph.embedding;
    std::set<std::pair<SpecIndex, SpecIndex>> contacts;
    std::set<Ring> junctions;
    for (const RingIndex r : embedding.rings()) {
        Ring meeting;
        for (const DartIndex d : embedding.around(r)) {
            const SpecIndex left = graph.specs[embedding.face(d)];
            const SpecIndex right = graph.specs[embedding.face(embedding.twin(d))];
            meeting.insert(left);
            if (left < right && right.valid()) {
                contacts.emplace(left, right);
            }
        }
        junctions.insert(std::move(meeting));
    }
    Edges edges;
    for (const auto& [left, right] : contacts) {
        edges.add({VertexIndex(left.value()), VertexIndex(right.value())});
    }
    std::map<SpecIndex, Ring> rings;
    for (const Triangle& triangle : trianglesOf(graph.plan->faces.size(), edges)) {
        Ring ring;
        for (const EdgeIndex e : triangle) {
            ring.insert({SpecIndex(edges[e].from.value()), SpecIndex(edges[e].to.value())});
        }
        for (const SpecIndex room : junctions.contains(ring) ? Ring() : ring) {
            rings.emplace(room, ring);
        }
    }
    return rings;
}

} // namespace

std::vector<Remark> bendRemarks(const Floorplan& floorplan) {
    const auto& specs = floorplan.plan().faces;
    const auto isBent = [](const FaceSpec& spec) { return !spec.marks.empty(); };
    const auto rings =
        std::ranges::any_of(specs, isBent) ? ringsAround(*floorplan.graph) : std::map<SpecIndex, Ring>();
    std::vector<Remark> remarks;
    for (const SpecIndex room : specs.indices()) {
        if (!isBent(specs[room])) {
            continue;
        }
        Remark remark{inQuotes(specs[room].title()) + " has " +
                          counted(std::ssize(specs[room].marks), "concave corner"),
                      {room}};
        if (const auto ring = rings.find(room); ring != rings.end()) {
            std::ranges::copy_if(ring->second, std::back_inserter(remark.rooms),
                                 [&](SpecIndex other) { return other != room; });
            remark.message +=
                ": it, " + inQuotes(specs[remark.rooms[1]].title()) + " and " +
                inQuotes(specs[remark.rooms[2]].title()) +
                " touch each other around further rooms, and three rectangles cannot enclose anything.";
        } else {
            remark.message += floorplan.measure == Measure::Grid
                                  ? ": no way was found to make this outline from rectangles alone."
                                  : ": no way was found to meet the brief with a rectangle.";
        }
        remarks.push_back(std::move(remark));
    }
    return remarks;
}

} // namespace rectiplan

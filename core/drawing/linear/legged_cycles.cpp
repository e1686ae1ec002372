#include "core/drawing/linear/legged_cycles.h"

#include "core/base/words.h"
#include "core/drawing/plane/planarity.h"

namespace rectiplan {
namespace {

/// The cycle at which the cut edges end, coming from the side of `outside`.
LeggedCycle cycleBehind(const Embedding& embedding, const std::vector<EdgeIndex>& cut, VertexIndex outside) {
    const auto isCut = [&](DartIndex d) { return std::ranges::count(cut, embedding.edge(d)) > 0; };
    IndexedVector<VertexIndex, bool> reached(embedding.vertices().size());
    reached[outside] = true;
    std::vector<VertexIndex> queue{outside};
    DartIndex entry;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const DartIndex d : embedding.around(queue[next])) {
            if (isCut(d)) {
                entry = d;
            } else if (!reached[embedding.head(d)]) {
                reached[embedding.head(d)] = true;
                queue.push_back(embedding.head(d));
            }
        }
    }
    // Clockwise around the cycle, along the faces outside it, stepping over each leg.
    LeggedCycle cycle;
    const DartIndex start = embedding.nextInFace(entry);
    DartIndex d = start;
    do {
        cycle.vertices.push_back(embedding.tail(d));
        d = embedding.nextInFace(d);
        if (isCut(d)) {
            cycle.legs.push_back(embedding.side(d));
            d = embedding.nextInFace(embedding.twin(d));
        }
    } while (d != start);
    std::ranges::reverse(cycle.vertices);
    return cycle;
}

std::vector<FaceIndex> facesWithin(const Embedding& embedding, const LeggedCycle& cycle) {
    IndexedVector<DartIndex, bool> onCycle(embedding.darts().size());
    for (std::size_t i = 0; i < cycle.vertices.size(); ++i) {
        onCycle[embedding.find({cycle.vertices[i], cycle.vertices[(i + 1) % cycle.vertices.size()]})] = true;
    }
    std::vector<FaceIndex> faces{embedding.faceLeftOf({cycle.vertices[0], cycle.vertices[1]})};
    IndexedVector<FaceIndex, bool> reached(embedding.faces().size());
    reached[faces.front()] = true;
    for (std::size_t next = 0; next < faces.size(); ++next) {
        for (const DartIndex d : embedding.boundary(faces[next])) {
            if (const FaceIndex other = embedding.faceAcross(d); !onCycle[d] && !reached[other]) {
                reached[other] = true;
                faces.push_back(other);
            }
        }
    }
    return faces;
}

/// A stretch of the outline that belongs to one room, by positions of the outer face's darts.
struct Contact {
    std::size_t firstDart;
    std::size_t lastDart;
};

} // namespace

std::optional<LeggedCycle> findInnerCycle(const Embedding& embedding) {
    const VertexIndex outside = embedding.tail(embedding.rim().front());
    Edges dual;
    dual.reserve(embedding.edges().size());
    IndexedVector<EdgeIndex, DartIndex> crossing;
    crossing.reserve(embedding.edges().size());
    IndexedVector<FaceIndex, DartIndex> lastWallTo(embedding.faces().size());
    for (const FaceIndex f : embedding.faces()) {
        for (const DartIndex d : embedding.boundary(f)) {
            const FaceIndex other = embedding.faceAcross(d);
            if (other < f || f == embedding.outer() || other == embedding.outer()) {
                continue;
            }
            if (const DartIndex earlier = std::exchange(lastWallTo[other], d);
                earlier.valid() && embedding.face(earlier) == f) {
                return cycleBehind(embedding, {embedding.edge(earlier), embedding.edge(d)}, outside);
            }
            dual.add({VertexIndex(f.value()), VertexIndex(other.value())});
            crossing.add(d);
        }
    }
    // Each inner vertex makes a triangle in the dual graph, so any further triangle is the three legs of a
    // cycle.
    const std::vector<Triangle> triangles = trianglesOf(embedding.faces().size(), dual);
    const auto connected =
        std::ranges::count_if(embedding.rings(), [&](RingIndex r) { return embedding.degree(r) > 0; });
    if (triangles.size() + embedding.rim().size() == static_cast<std::size_t>(connected)) {
        return std::nullopt;
    }
    const Triangle& cut = *std::ranges::find_if(triangles, [&](const Triangle& triangle) {
        const auto meet = [&](EdgeIndex a, EdgeIndex b) {
            const auto [from, to] = embedding.side(crossing[a]);
            return Edge{from, to}.touches(embedding.tail(crossing[b])) ||
                   Edge{from, to}.touches(embedding.head(crossing[b]));
        };
        return !meet(triangle[0], triangle[1]) && !meet(triangle[1], triangle[2]) &&
               !meet(triangle[0], triangle[2]);
    });
    return cycleBehind(embedding,
                       {embedding.edge(crossing[cut[0]]), embedding.edge(crossing[cut[1]]),
                        embedding.edge(crossing[cut[2]])},
                       outside);
}

std::vector<CornerNeed> cornerNeedsOf(const Embedding& embedding) {
    const auto rim = embedding.rim();
    const auto junction =
        std::ranges::find(rim, 3, [&](DartIndex d) { return embedding.degree(embedding.tail(d)); });
    if (junction == rim.end()) {
        return {};
    }
    std::vector<FaceIndex> outerRooms;
    IndexedVector<FaceIndex, std::vector<Contact>> contacts(embedding.faces().size());
    for (std::size_t step = 0; step < rim.size(); ++step) {
        const std::size_t at = (static_cast<std::size_t>(junction - rim.begin()) + step) % rim.size();
        const FaceIndex room = embedding.faceAcross(rim[at]);
        if (contacts[room].empty()) {
            outerRooms.push_back(room);
        }
        if (embedding.degree(embedding.tail(rim[at])) == 3) {
            contacts[room].push_back({at, at});
        }
        contacts[room].back().lastDart = at;
    }
    const auto between = [&](const Contact& from, const Contact& to, int corners, EdgeIndex leg) {
        return CornerNeed{(from.lastDart + 1) % rim.size(),
                          (to.firstDart + rim.size() - from.lastDart - 1) % rim.size() + 1, corners, leg};
    };
    std::vector<CornerNeed> needs;
    for (const FaceIndex room : outerRooms) {
        const std::vector<Contact>& own = contacts[room];
        for (std::size_t i = 0; i < own.size(); ++i) {
            needs.push_back(between(own[i], own[(i + 1) % own.size()], 2, {}));
        }
        // A room with three contacts needs six corners already, so its 3-legged cycles are skipped.
        for (const DartIndex d : own.size() < 3 ? embedding.boundary(room) : rim.first(0)) {
            const std::vector<Contact>& others = contacts[embedding.faceAcross(d)];
            std::vector<CornerNeed> ways;
            for (std::size_t i = 0; i < own.size() * others.size() && others.size() < 3; ++i) {
                ways.push_back(between(own[i % own.size()], others[i / own.size()], 1, embedding.edge(d)));
            }
            if (!ways.empty() && std::ranges::min(ways, {}, &CornerNeed::length).length > 1) {
                needs.push_back(std::ranges::min(ways, {}, &CornerNeed::length));
            }
        }
    }
    return needs;
}

LeggedCycle cycleOf(const Embedding& embedding, const CornerNeed& need) {
    const auto rim = embedding.rim();
    const DartIndex before = rim[(need.first + rim.size() - 1) % rim.size()];
    const DartIndex after = rim[(need.first + need.length - 1) % rim.size()];
    return cycleBehind(embedding, {embedding.edge(before), embedding.edge(after), need.innerLeg},
                       embedding.tail(before));
}

Reason starvedCycleReason(const Embedding& embedding, LeggedCycle cycle, int possible) {
    const int legs = static_cast<int>(cycle.legs.size());
    Reason reason{ReasonKind::TooFewCorners,
                  "This cycle of walls has " + counted(legs, "leg") + ", so it needs " +
                      std::to_string(4 - legs) + " of the building's corners, but it can have " +
                      (possible == 0 ? "none." : "only 1."),
                  "Add a vertex on the outline there, clear a mark, or let a neighbour bend."};
    reason.faces =
        transformed(facesWithin(embedding, cycle), [&](FaceIndex f) { return embedding.verticesOf(f); });
    reason.corners = 4 * static_cast<int>(reason.faces.size()) - (4 - legs - possible);
    reason.cycles.push_back(std::move(cycle));
    return reason;
}

} // namespace rectiplan

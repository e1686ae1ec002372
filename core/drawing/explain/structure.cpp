#include "core/drawing/explain/structure.h"

#include "core/base/errors.h"
#include "core/base/words.h"
#include "core/drawing/explain/advice.h"
#include "core/drawing/plane/blocks.h"
#include "core/drawing/plane/crossings.h"
#include "core/drawing/plane/obstructions.h"
#include "core/drawing/plane/parts.h"
#include "core/geometry/predicates.h"

namespace rectiplan {
namespace {

constexpr std::size_t mostCrossingsListed = 500;

WallSide wallOf(const Graph& plan, EdgeIndex e) {
    return {plan.edges[e].from, plan.edges[e].to};
}

Reason describe(const WallsPlan& plan, const Embedding& /*embedding*/, const EdgesCross& crossing) {
    const std::vector walls{wallOf(plan, crossing.first), wallOf(plan, crossing.second)};
    return {.kind = ReasonKind::WallsCross,
            .message = "The walls " + plan.wallName(walls[0]) + " and " + plan.wallName(walls[1]) + " cross.",
            .advice = "Join them with a junction, or move one of them.",
            .edges = walls};
}

Reason describe(const WallsPlan& plan, const Embedding& embedding, const VertexOnEdge& touch) {
    const WallSide wall = wallOf(plan, touch.edge);
    Reason reason{.kind = ReasonKind::WallsCross,
                  .message = "Vertex " + plan.id(touch.vertex) + " lies on the wall " + plan.wallName(wall) +
                             " but is not joined to it.",
                  .advice = "Join it to the wall, or move it off.",
                  .vertices = {touch.vertex},
                  .edges = {wall}};
    for (const DartIndex d : embedding.around(touch.vertex)) {
        if (orientation(plan.position(wall.from), plan.position(wall.to), plan.position(embedding.head(d))) ==
            0) {
            reason.edges.push_back(wallOf(plan, embedding.edge(d)));
        }
    }
    return reason;
}

Reason describe(const WallsPlan& plan, const Embedding& /*embedding*/, const VerticesCoincide& pair) {
    return {.kind = ReasonKind::WallsCross,
            .message = "Vertices " + idsOf(plan, {pair.first, pair.second}) + " lie on the same spot.",
            .advice = "Move one of them, or merge them.",
            .vertices = {pair.first, pair.second}};
}

Reason kuratowskiReason(const Graph& graph, const std::function<std::string(VertexIndex)>& titleOf,
                        const char* opening, const char* advice) {
    Reason reason{ReasonKind::NotPlanar, opening, advice};
    IndexedVector<VertexIndex, int> degree(graph.vertices.size());
    std::vector<std::string> branches;
    for (const EdgeIndex e : kuratowskiEdges(graph.vertices.size(), graph.edges)) {
        reason.edges.push_back(wallOf(graph, e));
        for (const VertexIndex v : {graph.edges[e].from, graph.edges[e].to}) {
            if (++degree[v] == 3) {
                reason.vertices.push_back(v);
                branches.push_back(inQuotes(titleOf(v)));
            }
        }
    }
    reason.message += listed(branches) +
                      (branches.size() == 5 ? " are each linked to all the others"
                                            : " form two groups of three, each linked to all of the other") +
                      ", directly or in a chain.";
    return reason;
}

/// One vertex of each connected part but the largest.
std::vector<VertexIndex> separateParts(const Graph& plan) {
    Parts parts(plan.vertices.size(), plan.edges);
    IndexedVector<VertexIndex, std::size_t> sizes(plan.vertices.size());
    std::vector<VertexIndex> firsts;
    for (const VertexIndex v : plan.vertices.indices()) {
        if (++sizes[parts.of(v)] == 1) {
            firsts.push_back(v);
        }
    }
    firsts.erase(std::ranges::max_element(firsts, {}, [&](VertexIndex v) { return sizes[parts.of(v)]; }));
    return firsts;
}

/// The cut vertices that would remain if all dangling walls were gone.
std::vector<VertexIndex> pinchPoints(const WallsPlan& plan, const Embedding& embedding,
                                     std::vector<VertexIndex> ends) {
    auto degree = plan.degrees();
    while (!ends.empty()) {
        const VertexIndex v = ends.back();
        ends.pop_back();
        degree[v] = 0;
        for (const DartIndex d : embedding.around(v)) {
            // A vertex that is gone falls below zero, and so never comes back.
            if (--degree[embedding.head(d)] == 1) {
                ends.push_back(embedding.head(d));
            }
        }
    }
    const Blocks blocks = findBlocks(plan);
    return filtered(embedding.vertices(), [&](VertexIndex v) {
        std::vector<BlockIndex> met;
        for (const DartIndex d : embedding.around(v)) {
            if (degree[v] > 0 && degree[embedding.head(d)] > 0) {
                met.push_back(blocks.blockOf[embedding.edge(d)]);
            }
        }
        return std::ranges::adjacent_find(met, std::not_equal_to()) != met.end();
    });
}

} // namespace

std::vector<Reason> crossingReasons(const WallsPlan& plan, const Embedding& embedding) {
    std::vector<Reason> reasons;
    for (const Crossing& crossing : findCrossings(plan, embedding, mostCrossingsListed)) {
        reasons.push_back(
            std::visit([&](const auto& kind) { return describe(plan, embedding, kind); }, crossing));
        reasons.back().place = placeOf(plan, crossing);
    }
    return reasons;
}

std::vector<Reason> connectionReasons(const WallsPlan& plan, const Embedding& embedding) {
    const auto withDegree = [&](int degree) {
        return filtered(embedding.vertices(), [&](VertexIndex v) { return embedding.degree(v) == degree; });
    };
    if (isClosedThroughout(embedding)) {
        return {};
    }
    const std::vector<VertexIndex> ends = withDegree(1);
    if (embedding.roomCount() == 0) {
        return {{ReasonKind::NotBiconnected, "There is no room yet.", "Draw walls that close a loop.",
                 ends.empty() ? withDegree(0) : ends}};
    }
    std::vector<Reason> reasons;
    const auto add = [&](const std::vector<VertexIndex>& at, const char* one, const char* many,
                         const char* advice) {
        if (!at.empty()) {
            reasons.push_back({ReasonKind::NotBiconnected,
                               (at.size() == 1 ? one : many) + idsOf(plan, at) + ".", advice, at});
        }
    };
    add(ends, "A wall ends loose at ", "Walls end loose at ",
        "Carry a loose wall on to another wall, or erase it.");
    add(separateParts(plan), "A part stands apart from the rest, at ", "Parts stand apart from the rest, at ",
        "Join each part to the rest with two walls, or erase it.");
    add(pinchPoints(plan, embedding, ends), "The plan hangs together by a single vertex at ",
        "The plan hangs together by single vertices at ",
        "Add a second wall between the parts on either side.");
    return reasons;
}

std::vector<Reason> degreeReasons(const WallsPlan& plan, const Embedding& embedding) {
    std::vector<Reason> reasons;
    for (const RingIndex r : embedding.rings()) {
        if (embedding.degree(r) > 4) {
            const VertexIndex v = embedding.vertex(r);
            reasons.push_back({ReasonKind::VertexAngles,
                               counted(embedding.degree(v), "wall") + " meet at vertex " + plan.id(v) +
                                   ", but at most 4 can meet at right angles.",
                               "Split the vertex in two, or erase a wall.",
                               {v}});
        }
    }
    return reasons;
}

Reason markReason(const WallsPlan& plan, const Embedding& embedding, VertexIndex vertex) {
    const int degree = embedding.degree(vertex);
    const auto& mark = plan.vertices[vertex].mark;
    const bool outer = embedding.outerAngle(vertex).valid();
    std::string why = "has room marks that " + counted(degree, "wall") + " cannot give it.";
    if (const auto angles = embedding.around(vertex);
        !mark && plan.settings.bends == Bends::AsDrawn &&
        std::ranges::any_of(angles, [&](DartIndex d) { return isDrawnBent(plan, embedding, d); })) {
        why = "is drawn as a concave corner of one room, and has a mark that does not go with that.";
    } else if (outer && mark && degree == 2 && *mark == Corner::Concave) {
        why = "is marked concave, which would bend the one room behind it.";
    } else if (outer && mark && labelOf(*mark, Seen::FromOutside) + degree - 1 > 4) {
        why = "is marked " + std::string(nameOf(*mark)) + ", but with " + counted(degree, "wall") +
              " it can only be " + (degree == 3 ? "straight or concave." : "concave.");
    }
    return {ReasonKind::VertexAngles,
            "Vertex " + plan.id(vertex) + " " + why,
            "Change or clear the mark.",
            {vertex}};
}

Reason notPlanarReason(const WallsPlan& plan) {
    return kuratowskiReason(
        plan, [&](VertexIndex v) { return plan.id(v); },
        "These walls cannot be drawn without a crossing: ", "Let two of these walls cross at a junction.");
}

Reason notPlanarReason(const RoomsPlan& plan) {
    return kuratowskiReason(
        plan, [&](VertexIndex v) { return plan.title(v); },
        "These adjacencies cannot all lie on one floor: ", "Drop one of these adjacencies.");
}

void checkFaceSpecs(const WallsPlan& plan, const Embedding& embedding) {
    const auto specs = specsOfRooms(plan, embedding);
    for (const SpecIndex s : plan.faces.indices()) {
        const FaceSpec& spec = plan.faces[s];
        const FaceIndex face = embedding.faceLeftOf(spec.leftOf);
        const auto fail = [&](const std::string& fault) {
            throw InputError("The face left of the wall " + plan.wallName(spec.leftOf) + " " + fault);
        };
        if (!embedding.isRoom(face)) {
            fail("is the outside, not a room. Swap the two ids in its \"left_of\".");
        }
        if (specs[face] != s) {
            fail("is the same room as the one left of " + plan.wallName(plan.faces[specs[face]].leftOf) +
                 ". Keep one entry for it in \"faces\".");
        }
        for (const FaceMark& mark : spec.marks) {
            if (!embedding.angleIn(mark.vertex, face).valid()) {
                fail("has a mark for vertex " + inQuotes(plan.id(mark.vertex)) +
                     ", which is not on that room.");
            }
        }
    }
}

} // namespace rectiplan

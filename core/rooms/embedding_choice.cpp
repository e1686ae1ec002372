#include "core/rooms/embedding_choice.h"

#include "core/drawing/plane/crossings.h"
#include "core/drawing/plane/parts.h"
#include "core/geometry/predicates.h"
#include "core/rooms/empty_triangles.h"

namespace rectiplan {
namespace {

/// The angle of `v` that looks along `way`.
MeshAngle angleTowards(const RoomsPlan& plan, const Mesh& mesh, VertexIndex v, Point way) {
    const std::vector<HalfEdge> ring = mesh.leaving(v);
    const auto turnTo = [&](HalfEdge h) {
        return quarterTurnsBetween(plan.position(mesh.head(h)) - plan.position(v), way);
    };
    return {v, ring.empty() ? HalfEdge() : std::ranges::min(ring, {}, turnTo)};
}

/// Joins the connected parts by their shortest links, as Kruskal's algorithm does. Links that start inside a
/// triangle come last, since they would force a bend.
void joinByPosition(const RoomsPlan& plan, const Embedding& drawn, Mesh& mesh) {
    Parts parts(plan.vertices.size(), plan.edges);
    if (parts.count() == 1) {
        return;
    }
    const auto hidden = [&](VertexIndex v, VertexIndex to) {
        const HalfEdge h = angleTowards(plan, mesh, v, plan.position(to) - plan.position(v)).after;
        return h.valid() && mesh.inTriangle(h) && drawn.isRoom(drawn.faceLeftOf({v, mesh.head(h)}));
    };
    // To save time, only vertices that are close in the order of x or of y are paired.
    const std::size_t window = std::max<std::size_t>(8, 20'000 / plan.vertices.size());
    std::vector<std::tuple<bool, double, VertexIndex, VertexIndex>> links;
    std::vector<VertexIndex> order = listOf(mesh.vertices());
    for (const bool byX : {true, false}) {
        std::ranges::sort(order, sweepsBefore, [&](VertexIndex v) {
            return byX ? plan.position(v) : leftNormal(plan.position(v));
        });
        for (std::size_t i = 0; i < order.size(); ++i) {
            for (std::size_t j = i + 1; j < std::min(order.size(), i + window); ++j) {
                const VertexIndex a = order[i];
                const VertexIndex b = order[j];
                if (parts.of(a) != parts.of(b)) {
                    links.emplace_back(hidden(a, b) || hidden(b, a),
                                       distance(plan.position(a), plan.position(b)), a, b);
                }
            }
        }
    }
    std::ranges::sort(links);
    for (const auto& [inTriangle, span, a, b] : links) {
        if (parts.join(a, b)) {
            const Point way = plan.position(b) - plan.position(a);
            mesh.connect(angleTowards(plan, mesh, a, way), angleTowards(plan, mesh, b, way * -1));
        }
    }
}

RoomsEmbedding asDrawn(const RoomsPlan& plan, const Embedding& drawn) {
    Mesh mesh(plan.edges, drawn.rotation());
    joinByPosition(plan, drawn, mesh);
    const VertexIndex leftmost =
        std::ranges::min(mesh.vertices(), sweepsBefore, [&](VertexIndex v) { return plan.position(v); });
    const MeshAngle outside = angleTowards(plan, mesh, leftmost, {-1, 0});
    return {std::move(mesh), outside, true};
}

/// Positive if most small faces run counterclockwise at the plan's positions, as they should.
double agreementWithPositions(const RoomsPlan& plan, const Mesh& mesh) {
    double votes = 0;
    for (const HalfEdge h : mesh.halves()) {
        if (mesh.inTriangle(h)) {
            votes += orientation(plan.position(mesh.tail(h)), plan.position(mesh.head(h)),
                                 plan.position(mesh.head(mesh.nextInFace(h))));
        }
    }
    return votes;
}

/// Takes each part's longest face as its outside, and strings the parts together there.
RoomsEmbedding withLongestFacesOutside(const RoomsPlan& plan, Mesh mesh) {
    Parts parts(plan.vertices.size(), plan.edges);
    struct Longest {
        std::size_t size = 0;
        HalfEdge entry{};
        HalfEdge exit{};
    };
    IndexedVector<VertexIndex, Longest> longest(plan.vertices.size());
    IndexedVector<HalfEdge, bool> seen(mesh.halves().size());
    for (const HalfEdge start : mesh.halves()) {
        if (seen[start]) {
            continue;
        }
        const std::vector<HalfEdge> face = mesh.faceFrom(start);
        for (const HalfEdge h : face) {
            seen[h] = true;
        }
        if (Longest& best = longest[parts.of(mesh.tail(start))]; face.size() > best.size) {
            best = {face.size(), start, face[face.size() / 2]};
        }
    }
    std::optional<MeshAngle> previous;
    for (const VertexIndex v : mesh.vertices()) {
        if (parts.of(v) != v) {
            continue;
        }
        const Longest& face = longest[v];
        MeshAngle exit = face.size > 0 ? mesh.angle(face.exit) : MeshAngle{v};
        if (previous) {
            const HalfEdge bridge = mesh.connect(face.size > 0 ? mesh.angle(face.entry) : exit, *previous);
            exit = face.size > 0 ? exit : mesh.angle(bridge);
        }
        previous = exit;
    }
    return {std::move(mesh), previous.value_or(MeshAngle{})};
}

} // namespace

std::optional<RoomsEmbedding> chooseEmbedding(const RoomsPlan& plan) {
    const bool placed = plan.isPlaced();
    if (placed) {
        if (const Embedding drawn(plan); isPlane(plan, drawn)) {
            return asDrawn(plan, drawn);
        }
    }
    auto rotation = rotationWithEmptyTriangles(plan);
    if (!rotation) {
        return std::nullopt;
    }
    Mesh mesh(plan.edges, *rotation);
    const double agreement = placed ? agreementWithPositions(plan, mesh) : 0;
    if (agreement < 0) {
        for (auto& ring : *rotation) {
            std::ranges::reverse(ring);
        }
        mesh = Mesh(plan.edges, *rotation);
    }
    RoomsEmbedding embedding = withLongestFacesOutside(plan, std::move(mesh));
    // A few crossings do not make the positions worthless, as long as most triangles lie the right way round.
    embedding.followsPositions =
        4 * std::abs(agreement) > static_cast<double>(embedding.mesh.halves().size());
    return embedding;
}

} // namespace rectiplan

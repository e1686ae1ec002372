#include "core/rooms/empty_triangles.h"

#include "core/base/control.h"
#include "core/drawing/plane/blocks.h"
#include "core/drawing/plane/planarity.h"
#include "core/rooms/mesh.h"

#include <numeric>

namespace rectiplan {
namespace {

/// Planarity tests may look at this many edges in all, and there are at least two.
constexpr std::size_t testEffort = 6000;

Embedder embedderFor(const RoomsPlan& plan) {
    return std::holds_alternative<SeededChoice>(plan.choice) ? Embedder::Boost : Embedder::BySize;
}

/// Orders the blocks round each cut vertex so that none lies inside a triangle of another, if that can be
/// avoided.
class BlockOrder {
public:
    explicit BlockOrder(const RoomsPlan& plan)
        : plan_(plan), blocks_(findBlocks(plan)), weight_(blocks_.edgeCount.size()) {
        for (const EdgeIndex e : plan.edges.indices()) {
            for (const VertexIndex v : {plan.edges[e].from, plan.edges[e].to}) {
                double& weight = weight_[blocks_.blockOf[e]];
                const double area = plan.targetArea(v);
                weight = weight == 0 ? area : std::min(weight, area);
            }
        }
    }

    /// The blocks as separate graphs, each with its own copies of the cut vertices. `original` maps a copy
    /// back.
    struct Apart {
        Mesh mesh;
        IndexedVector<VertexIndex, VertexIndex> original;
    };

    Apart takeApart(Rotation rotation) const {
        Edges edges = plan_.edges;
        Rotation copies;
        IndexedVector<VertexIndex, VertexIndex> original;
        for (const VertexIndex v : rotation.indices()) {
            checkpoint();
            std::ranges::stable_sort(rotation[v], {}, [&](EdgeIndex e) {
                return std::pair(weight_[blocks_.blockOf[e]], blocks_.blockOf[e]);
            });
            BlockIndex block;
            for (const EdgeIndex e : rotation[v]) {
                if (std::exchange(block, blocks_.blockOf[e]) != blocks_.blockOf[e]) {
                    copies.add({});
                    original.add(v);
                }
                copies[copies.indices().back()].push_back(e);
                (plan_.edges[e].from == v ? edges[e].from : edges[e].to) = copies.indices().back();
            }
        }
        return {Mesh(edges, copies), std::move(original)};
    }

    Rotation putTogether(const Apart& apart) const {
        const Mesh& mesh = apart.mesh;
        Rotation rotation(plan_.vertices.size());
        // A block that is a lone triangle has two faces; all its vertices must open the same one.
        const auto isShut = [&](HalfEdge h) {
            if (!mesh.inTriangle(h) || blocks_.edgeCount[blocks_.blockOf[Mesh::edge(h)]] != 3) {
                return mesh.inTriangle(h);
            }
            return std::ranges::min(mesh.faceFrom(h)).value() % 2 == 0;
        };
        for (const VertexIndex copy : mesh.vertices()) {
            checkpoint();
            std::vector<HalfEdge> ring = mesh.leaving(copy);
            if (const auto gap = std::ranges::find_if_not(ring, isShut); gap != ring.end()) {
                std::ranges::rotate(ring, gap + 1);
            }
            std::ranges::transform(ring, std::back_inserter(rotation[apart.original[copy]]), Mesh::edge);
        }
        return rotation;
    }

private:
    const RoomsPlan& plan_;
    Blocks blocks_;
    IndexedVector<BlockIndex, double> weight_;
};

bool isFace(const Mesh& mesh, const Triangle& triangle) {
    const HalfEdge side(2 * triangle[0].value());
    return std::ranges::any_of(std::array{side, Mesh::twin(side)}, [&](HalfEdge h) {
        return mesh.inTriangle(h) && std::ranges::count(triangle, Mesh::edge(mesh.nextInFace(h))) > 0;
    });
}

/// The edges whose ends share a third face. Only there can a part of a block flip in or out of a triangle.
IndexedVector<EdgeIndex, bool> hingesOf(const Mesh& mesh) {
    IndexedVector<HalfEdge, HalfEdge> faceOf(mesh.halves().size());
    IndexedVector<VertexIndex, std::vector<HalfEdge>> facesAt(mesh.vertices().size());
    for (const HalfEdge start : mesh.halves()) {
        checkpoint();
        for (HalfEdge h = start; !faceOf[h].valid(); h = mesh.nextInFace(h)) {
            faceOf[h] = start;
            facesAt[mesh.tail(h)].push_back(start);
        }
    }
    IndexedVector<EdgeIndex, bool> hinge;
    for (Edge edge : mesh.edges()) {
        checkpoint();
        if (mesh.degree(edge.from) > mesh.degree(edge.to)) {
            std::swap(edge.from, edge.to);
        }
        hinge.add(std::ranges::count_if(facesAt[edge.from], [&](HalfEdge f) {
                      return std::ranges::binary_search(facesAt[edge.to], f);
                  }) > 2);
    }
    return hinge;
}

/// Ties the middles of each triangle's edges to a hub. Nothing that hangs on two of its corners can then lie
/// on the hub's side, so the braced graph is planar exactly if all the triangles can be faces at once.
std::optional<Rotation> bracedRotation(const RoomsPlan& plan, const std::vector<Triangle>& triangles,
                                       std::span<const std::size_t> braced) {
    Edges edges = plan.edges;
    IndexedVector<EdgeIndex, EdgeIndex> original(listOf(plan.edges.indices()));
    std::size_t vertexCount = plan.vertices.size();
    for (const std::size_t t : braced) {
        const VertexIndex hub(vertexCount++);
        for (const EdgeIndex e : triangles[t]) {
            if (edges[e].to == plan.edges[e].to) {
                edges[e].to = VertexIndex(vertexCount++);
                edges.add({edges[e].to, plan.edges[e].to});
                original.add(e);
            }
            edges.add({hub, edges[e].to});
            original.add({});
        }
    }
    auto rotation = planarRotation(vertexCount, edges, embedderFor(plan));
    if (rotation) {
        rotation->resize(plan.vertices.size());
        for (auto& ring : *rotation) {
            std::ranges::transform(ring, ring.begin(), [&](EdgeIndex e) { return original[e]; });
        }
    }
    return rotation;
}

} // namespace

std::optional<Rotation> rotationWithEmptyTriangles(const RoomsPlan& plan) {
    auto rotation = planarRotation(plan.vertices.size(), plan.edges, embedderFor(plan));
    if (!rotation) {
        return std::nullopt;
    }
    const BlockOrder order(plan);
    const BlockOrder::Apart apart = order.takeApart(*rotation);
    const auto hinge = hingesOf(apart.mesh);
    std::vector<Triangle> triangles = trianglesOf(plan.vertices.size(), plan.edges);
    std::erase_if(triangles, [&](const Triangle& t) { return !hinge[t[0]] && !hinge[t[1]] && !hinge[t[2]]; });
    const auto filled =
        std::ranges::stable_partition(triangles, [&](const Triangle& t) { return isFace(apart.mesh, t); });
    if (filled.empty()) {
        return order.putTogether(apart);
    }
    const std::size_t faces = triangles.size() - filled.size();
    std::size_t testsLeft = 2 + testEffort / plan.edges.size();
    keepGreedily(filled.size(), [&](std::span<const std::size_t> emptied) {
        if (testsLeft == 0) {
            return false;
        }
        --testsLeft;
        std::vector<std::size_t> braced(faces);
        std::iota(braced.begin(), braced.end(), 0);
        std::ranges::transform(emptied, std::back_inserter(braced), [&](std::size_t i) { return faces + i; });
        auto better = bracedRotation(plan, triangles, braced);
        if (better) {
            rotation = better;
        }
        return better.has_value();
    });
    return order.putTogether(order.takeApart(rotation.value_or(Rotation())));
}

} // namespace rectiplan

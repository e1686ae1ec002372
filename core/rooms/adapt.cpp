#include "core/rooms/adapt.h"

#include "core/drawing/plane/parts.h"
#include "core/model/lookup.h"

#include <set>

namespace rectiplan {
namespace {

RoomsPlan sortedById(const RoomsPlan& plan) {
    std::vector<VertexIndex> order = listOf(plan.vertices.indices());
    std::ranges::sort(order, {}, [&](VertexIndex v) -> const std::string& { return plan.id(v); });
    RoomsPlan sorted = plan;
    IndexedVector<VertexIndex, VertexIndex> moved(order.size());
    for (const VertexIndex v : sorted.vertices.indices()) {
        sorted.vertices[v] = plan.vertices[order[v.value()]];
        sorted.rooms[v] = plan.rooms[order[v.value()]];
        moved[order[v.value()]] = v;
    }
    for (Edge& edge : sorted.edges) {
        edge = {std::min(moved[edge.from], moved[edge.to]), std::max(moved[edge.from], moved[edge.to])};
    }
    std::ranges::sort(sorted.edges, {}, [](const Edge& edge) { return std::pair(edge.from, edge.to); });
    return sorted;
}

/// The room's centre, moved out to its outer walls, so that a corner room lies in the corner however large it
/// is.
Point anchorOf(const Precedent& precedent, const std::string& id) {
    std::set<Heading> outward;
    for (const Precedent::Side& side : precedent.sidesOf(id)) {
        if (!side.neighbour) {
            outward.insert(turned(side.heading, -1));
        }
    }
    const Box box = Box::around(precedent.find(id)->grid);
    Point anchor = box.centre();
    for (const Heading heading : outward) {
        anchor =
            anchor + Point{unitVector(heading).x * box.width(), unitVector(heading).y * box.height()} * 0.5;
    }
    return anchor;
}

/// Which saved contacts stay, of those that the plan does not ask for.
enum class Keeping : std::uint8_t { All, AwayFromChanges, OnlyToHoldTogether };

class Adaptation {
public:
    Adaptation(const RoomsPlan& plan, const Precedent& precedent, Keeping keeping)
        : plan_(plan), precedent_(precedent), parts_(plan.vertices.size(), {}), mesh_(savedMesh(keeping)) {}

    /// Nothing if two rooms that must now touch have no face in common.
    std::optional<RoomsEmbedding> finish() {
        for (const Edge& link : plan_.edges) {
            if (!mesh_.adjacent(link.from, link.to) && !connect(link.from, link.to)) {
                return std::nullopt;
            }
        }
        for (const VertexIndex v : mesh_.vertices()) {
            if (parts_.of(v) != parts_.of(outside_.vertex)) {
                connect(v, outside_.vertex);
            }
        }
        return RoomsEmbedding{std::move(mesh_), outside_, true};
    }

private:
    using Contacts = std::map<std::pair<VertexIndex, VertexIndex>, EdgeIndex>;

    Contacts savedContacts() const {
        const VertexLookup ids = VertexLookup::ofAll(plan_);
        Contacts contacts;
        for (const VertexIndex v : plan_.vertices.indices()) {
            for (const Precedent::Side& side : precedent_.sidesOf(plan_.id(v))) {
                if (const VertexIndex other = side.neighbour ? ids.find(*side.neighbour) : VertexIndex();
                    other.valid() && v < other) {
                    contacts.emplace(std::pair(v, other), side.wall);
                }
            }
        }
        return contacts;
    }

    /// Adds the contacts that stay to `edges`, and returns a map from each one's saved wall to its new edge.
    std::map<EdgeIndex, EdgeIndex> keepContacts(Keeping keeping, Edges& edges) {
        const Contacts contacts = savedContacts();
        IndexedVector<VertexIndex, bool> loosened(plan_.vertices.size(),
                                                  keeping == Keeping::OnlyToHoldTogether);
        for (const Edge& link : plan_.edges) {
            if (keeping == Keeping::AwayFromChanges && !contacts.contains({link.from, link.to})) {
                loosened[link.from] = loosened[link.to] = true;
            }
        }
        const EdgeLookup required(plan_);
        std::map<EdgeIndex, EdgeIndex> kept;
        for (const bool joining : {false, true}) {
            for (const auto& [pair, wall] : contacts) {
                const auto [a, b] = pair;
                if (joining ? parts_.of(a) != parts_.of(b)
                            : required.find(a, b).valid() || !(loosened[a] || loosened[b])) {
                    parts_.join(a, b);
                    kept.emplace(wall, edges.add({a, b}));
                }
            }
        }
        return kept;
    }

    Mesh savedMesh(Keeping keeping) {
        Edges edges;
        const auto kept = keepContacts(keeping, edges);
        Rotation rotation(plan_.vertices.size());
        // Of the rooms with an outer wall, the westmost is the least likely to have it on a hole.
        std::tuple<double, VertexIndex, std::size_t> westmost{std::numeric_limits<double>::infinity(),
                                                              VertexIndex(0), 0};
        for (const VertexIndex v : plan_.vertices.indices()) {
            for (const Precedent::Side& side : precedent_.sidesOf(plan_.id(v))) {
                if (const auto edge = kept.find(side.wall); edge != kept.end()) {
                    rotation[v].push_back(edge->second);
                } else if (!side.neighbour) {
                    westmost = std::min(westmost, {plan_.position(v).x, v, rotation[v].size()});
                }
            }
        }
        Mesh mesh(edges, rotation);
        const auto [x, room, wallsBefore] = westmost;
        const std::vector<HalfEdge> ring = mesh.leaving(room);
        outside_ = {room, ring.empty() ? HalfEdge() : ring[(wallsBefore + ring.size() - 1) % ring.size()]};
        return mesh;
    }

    /// The angles of `v`: those outside first, and then by the size of their faces.
    std::vector<MeshAngle> openingsOf(VertexIndex v) const {
        std::vector<std::pair<std::size_t, HalfEdge>> ranked;
        for (const HalfEdge h : mesh_.leaving(v)) {
            const std::vector<HalfEdge> face = mesh_.faceFrom(h);
            ranked.emplace_back(
                std::ranges::count(face, outside_.after) > 0 ? mesh_.halves().size() : face.size(), h);
        }
        std::ranges::sort(ranked, std::greater());
        const auto angles = transformed(ranked, [&](const auto& entry) { return mesh_.angle(entry.second); });
        return angles.empty() ? std::vector{MeshAngle{v}} : angles;
    }

    bool connect(VertexIndex a, VertexIndex b) {
        if (parts_.join(a, b)) {
            mesh_.connect(openingsOf(a).front(), openingsOf(b).front());
            if (!outside_.after.valid()) {
                outside_ = openingsOf(outside_.vertex).front();
            }
            return true;
        }
        for (const MeshAngle from : openingsOf(a)) {
            const std::vector<HalfEdge> face = mesh_.faceFrom(from.after);
            if (const auto to = std::ranges::find(face, b, [&](HalfEdge h) { return mesh_.tail(h); });
                to != face.end()) {
                const HalfEdge chord = mesh_.connect(from, mesh_.angle(*to));
                if (std::ranges::count(face, outside_.after) > 0) { // The longer part stays outside.
                    outside_ = mesh_.angle(
                        2 * mesh_.faceFrom(chord).size() > face.size() + 2 ? chord : Mesh::twin(chord));
                }
                return true;
            }
        }
        return false;
    }

    const RoomsPlan& plan_;
    const Precedent& precedent_;
    Parts parts_;
    MeshAngle outside_;
    Mesh mesh_;
};

} // namespace

RoomsPlan placedLike(const RoomsPlan& plan, const Precedent& precedent) {
    const RoomsPlan sorted = sortedById(plan);
    RoomsPlan placed = sorted;
    Box bounds = Box::around({}, {});
    for (Vertex& vertex : placed.vertices) {
        vertex.placed = precedent.find(vertex.id) != nullptr;
        if (vertex.placed) {
            bounds.add(vertex.position = anchorOf(precedent, vertex.id));
        }
    }
    const EdgeLookup links(placed);
    for (const VertexIndex v : placed.vertices.indices()) {
        if (placed.vertices[v].placed) {
            continue;
        }
        // One step of the grid from its neighbours, in the direction that the user's bubbles have.
        Point at = bounds.high + Point{1, 1};
        double count = 0;
        for (const auto [next, edge] : links.around(v)) {
            if (placed.vertices[next].placed) {
                const Point way = sorted.isPlaced() ? sorted.position(v) - sorted.position(next)
                                                    : placed.position(next) - bounds.centre();
                at = lerp(at, placed.position(next) + unit(way), 1 / ++count);
            }
        }
        placed.vertices[v].position = at;
        placed.vertices[v].placed = true;
        bounds.add(at);
    }
    return placed;
}

std::vector<RoomsEmbedding> embeddingsLike(const RoomsPlan& placed, const Precedent& precedent) {
    std::vector<RoomsEmbedding> embeddings;
    for (const Keeping keeping : {Keeping::All, Keeping::AwayFromChanges, Keeping::OnlyToHoldTogether}) {
        if (auto embedding = Adaptation(placed, precedent, keeping).finish()) {
            embeddings.push_back(std::move(*embedding));
        }
    }
    if (auto fresh = chooseEmbedding(placed)) {
        embeddings.push_back(std::move(*fresh));
    }
    return embeddings;
}

} // namespace rectiplan

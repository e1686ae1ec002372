#include "core/plane/crossings.h"

#include "core/plane/predicates.h"

#include <memory_resource>
#include <set>

namespace rectiplan {
namespace {

struct SweptEdge {
    Point left;
    Point right;
    EdgeIndex edge;
};

/// From bottom to top, for edges that the sweep line meets and that have not crossed yet.
struct Below {
    using is_transparent = void;

    bool operator()(const SweptEdge& a, const SweptEdge& b) const {
        if (a.left == b.left) {
            return orientation(a.left, a.right, b.right) > 0;
        }
        return sweepsBefore(a.left, b.left) ? (*this)(a, b.left) : orientation(b.left, b.right, a.left) < 0;
    }
    bool operator()(const SweptEdge& a, Point p) const { return orientation(a.left, a.right, p) > 0; }
};

/// Shamos and Hoey's sweep, which here sets an edge at fault aside and carries on. What remains is
/// plane, so every crossing involves a suspect.
class Sweep {
public:
    Sweep(const Plan& plan, const Embedding& embedding)
        : plan_(plan), embedding_(embedding), places_(plan.edges.size(), active_.end()),
          suspect_(plan.edges.size()) {}

    void setAside(EdgeIndex e) { suspect_[e] = true; }
    bool isSuspect(EdgeIndex e) const { return suspect_[e]; }

    void pass(VertexIndex v) {
        const Point here = plan_.position(v);
        auto above = endEdgesAt(v);
        while (above != active_.end() && liesInside(here, above->left, above->right)) {
            above = drop(above);
        }
        while (above != active_.begin() &&
               liesInside(here, std::prev(above)->left, std::prev(above)->right)) {
            drop(std::prev(above));
        }
        const auto below = above == active_.begin() ? active_.end() : std::prev(above);
        startEdgesAt(v, above);
        // The upper seam first: settling it only drops edges above `below`.
        settle(above);
        settle(below == active_.end() ? active_.begin() : std::next(below));
    }

private:
    using Active = std::pmr::set<SweptEdge, Below>;

    /// Returns the first edge that is not below the vertex.
    Active::iterator endEdgesAt(VertexIndex v) {
        std::optional<Active::iterator> above;
        for (const DartIndex d : embedding_.around(v)) {
            if (auto& place = places_[embedding_.edge(d)]; place != active_.end()) {
                above = active_.erase(std::exchange(place, active_.end()));
            }
        }
        return above ? *above : active_.lower_bound(plan_.position(v));
    }

    void startEdgesAt(VertexIndex v, Active::iterator above) {
        for (const DartIndex d : embedding_.around(v)) {
            const SweptEdge edge{plan_.position(v), plan_.position(embedding_.head(d)), embedding_.edge(d)};
            if (suspect_[edge.edge] || !sweepsBefore(edge.left, edge.right)) {
                continue;
            }
            const auto place = active_.insert(above, edge);
            if (place->edge == edge.edge) {
                places_[edge.edge] = place;
            } else { // It leaves in the same direction as another.
                setAside(edge.edge);
                setAside(place->edge);
            }
        }
    }

    Active::iterator drop(Active::iterator place) {
        setAside(place->edge);
        places_[place->edge] = active_.end();
        return active_.erase(place);
    }

    /// Drops `upper`, and those after it, while it crosses the edge beneath.
    void settle(Active::iterator upper) {
        while (upper != active_.begin() && upper != active_.end() &&
               crossProperly(std::prev(upper)->left, std::prev(upper)->right, upper->left, upper->right)) {
            upper = drop(upper);
        }
    }

    const Plan& plan_;
    const Embedding& embedding_;
    std::pmr::unsynchronized_pool_resource pool_;
    Active active_{&pool_};
    IndexedVector<EdgeIndex, Active::iterator> places_;
    IndexedVector<EdgeIndex, bool> suspect_;
};

void listCrossingsOf(const Plan& plan, EdgeIndex e, const Sweep& sweep, std::vector<Crossing>& found) {
    const Point a = plan.position(plan.edges[e].from);
    const Point b = plan.position(plan.edges[e].to);
    for (const VertexIndex v : plan.vertices.indices()) {
        if (liesInside(plan.position(v), a, b)) {
            found.emplace_back(VertexOnEdge{v, e});
        }
    }
    for (const EdgeIndex other : plan.edges.indices()) {
        const bool listedBefore = other <= e && sweep.isSuspect(other);
        if (!listedBefore &&
            crossProperly(a, b, plan.position(plan.edges[other].from), plan.position(plan.edges[other].to))) {
            found.emplace_back(EdgesCross{std::min(e, other), std::max(e, other)});
        }
    }
}

} // namespace

std::vector<Crossing> findCrossings(const Plan& plan, const Embedding& embedding, std::size_t limit) {
    struct Event {
        Point position;
        VertexIndex vertex;
    };
    std::vector<Event> events;
    events.reserve(plan.vertices.size());
    for (const VertexIndex v : plan.vertices.indices()) {
        events.push_back({plan.position(v), v});
    }
    std::ranges::sort(events, [](const Event& a, const Event& b) {
        return a.position == b.position ? a.vertex < b.vertex : sweepsBefore(a.position, b.position);
    });

    std::vector<Crossing> found;
    Sweep sweep(plan, embedding);
    for (std::size_t i = 1; i < events.size(); ++i) {
        if (events[i].position == events[i - 1].position) {
            found.emplace_back(VerticesCoincide{events[i - 1].vertex, events[i].vertex});
            for (const DartIndex d : embedding.around(events[i].vertex)) {
                sweep.setAside(embedding.edge(d));
            }
        }
    }
    for (std::size_t i = 0; i < events.size(); ++i) {
        if (i == 0 || events[i].position != events[i - 1].position) {
            sweep.pass(events[i].vertex);
        }
    }
    for (const EdgeIndex e : plan.edges.indices()) {
        if (sweep.isSuspect(e) && found.size() < limit) {
            listCrossingsOf(plan, e, sweep, found);
        }
    }
    found.resize(std::min(found.size(), limit));
    return found;
}

bool anyCrossingAt(const Plan& plan, std::span<const VertexIndex> vertices,
                   std::span<const EdgeIndex> edges) {
    Box near;
    std::ranges::for_each(vertices, [&](VertexIndex v) { near.add(plan.position(v)); });
    std::ranges::for_each(edges, [&](EdgeIndex e) { near.add(plan.boxOf(e)); });
    const auto from = [&](EdgeIndex e) { return plan.position(plan.edges[e].from); };
    const auto to = [&](EdgeIndex e) { return plan.position(plan.edges[e].to); };
    const auto vertexClashes = [&](VertexIndex other) {
        const Point p = plan.position(other);
        return near.contains(p) &&
               (std::ranges::any_of(vertices,
                                    [&](VertexIndex v) { return v != other && plan.position(v) == p; }) ||
                std::ranges::any_of(edges, [&](EdgeIndex e) { return liesInside(p, from(e), to(e)); }));
    };
    const auto edgeClashes = [&](EdgeIndex other) {
        return near.meets(plan.boxOf(other)) &&
               (std::ranges::any_of(
                    vertices,
                    [&](VertexIndex v) { return liesInside(plan.position(v), from(other), to(other)); }) ||
                std::ranges::any_of(edges, [&](EdgeIndex e) {
                    return crossProperly(from(e), to(e), from(other), to(other));
                }));
    };
    return std::ranges::any_of(plan.vertices.indices(), vertexClashes) ||
           std::ranges::any_of(plan.edges.indices(), edgeClashes);
}

Point placeOf(const Plan& plan, const Crossing& crossing) {
    if (const auto* pair = std::get_if<EdgesCross>(&crossing)) {
        const Edge& a = plan.edges[pair->first];
        const Edge& b = plan.edges[pair->second];
        return crossingPoint(plan.position(a.from), plan.position(a.to), plan.position(b.from),
                             plan.position(b.to));
    }
    const auto* touch = std::get_if<VertexOnEdge>(&crossing);
    return plan.position(touch != nullptr ? touch->vertex : std::get<VerticesCoincide>(crossing).first);
}

} // namespace rectiplan

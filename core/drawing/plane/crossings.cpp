#include "core/drawing/plane/crossings.h"

#include "core/base/control.h"
#include "core/drawing/plane/blocks.h"
#include "core/geometry/predicates.h"

#include <memory_resource>
#include <numeric>
#include <set>

namespace rectiplan {
namespace {

struct SweptEdge {
    Point left;
    Point right;
    EdgeIndex edge;
};

/// Orders the edges on the sweep line from bottom to top. They must not have crossed yet.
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

/// Shamos and Hoey's sweep. Instead of stopping at the first fault, it sets an edge aside as a suspect and
/// carries on. The remaining edges are plane, so every crossing involves a suspect.
class Sweep {
public:
    Sweep(const Graph& plan, const Embedding& embedding)
        : plan_(plan), embedding_(embedding), places_(plan.edges.size(), active_.end()),
          suspect_(plan.edges.size()) {}
    /// Sweeps only the edges of `darts`; all others start as suspects.
    Sweep(const Graph& plan, const Embedding& embedding, std::span<const DartIndex> darts)
        : Sweep(plan, embedding) {
        std::fill(suspect_.begin(), suspect_.end(), true);
        for (const DartIndex d : darts) {
            suspect_[embedding.edge(d)] = false;
        }
    }

    void setAside(EdgeIndex e) { suspect_[e] = true; }
    bool isSuspect(EdgeIndex e) const { return suspect_[e]; }

    void pass(VertexIndex v) {
        checkpoint();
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
        // Check the new neighbours, the upper pair first: that drops only edges above `below`, which so stays
        // valid.
        settle(above);
        settle(below == active_.end() ? active_.begin() : std::next(below));
    }

private:
    using Active = std::pmr::set<SweptEdge, Below>;

    /// Takes the edges that end at `v` off the sweep line. Returns the first edge that is not below `v`.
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
            } else { // The edge leaves in the same direction as another.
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

    /// Drops edges from `upper` upward, until one does not cross the edge beneath it.
    void settle(Active::iterator upper) {
        while (upper != active_.begin() && upper != active_.end() &&
               crossProperly(std::prev(upper)->left, std::prev(upper)->right, upper->left, upper->right)) {
            upper = drop(upper);
        }
    }

    const Graph& plan_;
    const Embedding& embedding_;
    std::pmr::unsynchronized_pool_resource pool_;
    Active active_{&pool_};
    IndexedVector<EdgeIndex, Active::iterator> places_;
    IndexedVector<EdgeIndex, bool> suspect_;
};

void listCrossingsOf(const Graph& plan, EdgeIndex e, const Sweep& sweep, std::vector<Crossing>& found) {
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

/// Sweeps across `vertices`, and returns those of them that coincide.
std::vector<Crossing> sweepAcross(const Graph& plan, const Embedding& embedding,
                                  std::span<const VertexIndex> vertices, Sweep& sweep) {
    struct Event {
        Point position;
        VertexIndex vertex;
    };
    auto events = transformed(vertices, [&](VertexIndex v) { return Event{plan.position(v), v}; });
    std::ranges::sort(events, [](const Event& a, const Event& b) {
        return a.position == b.position ? a.vertex < b.vertex : sweepsBefore(a.position, b.position);
    });

    std::vector<Crossing> found;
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
    return found;
}

/// Whether the polygon goes once counterclockwise around the mean of its vertices, and never back. Such a
/// polygon is simple.
bool isStarShaped(std::span<const Point> polygon) {
    const Point centre =
        std::accumulate(polygon.begin(), polygon.end(), Point{}) * (1 / static_cast<double>(polygon.size()));
    int rounds = 0;
    bool onward = true;
    Point from = polygon.back();
    for (const Point to : polygon) {
        onward &= orientation(from, to, centre) > 0;
        rounds += static_cast<int>(from.y <= centre.y) & static_cast<int>(to.y > centre.y);
        from = to;
    }
    return onward && rounds == 1;
}

/// A quick proof that a closed plan is plane. If every face is a simple polygon, the rooms' winding numbers
/// add up to the outline's, so the rooms cover its inside exactly once and nothing crosses. Most rooms are
/// star-shaped, which leaves few walls to sweep.
bool facesAreSimple(const Graph& plan, const Embedding& embedding) {
    const auto positions = byRing(embedding, plan.positions());
    std::vector<DartIndex> doubtful;
    std::vector<Point> polygon;
    for (const FaceIndex f : embedding.faces()) {
        polygon.clear();
        for (const DartIndex d : embedding.boundary(f)) {
            polygon.push_back(positions[embedding.ring(d)]);
        }
        if (!isStarShaped(polygon)) {
            std::ranges::copy(embedding.boundary(f), std::back_inserter(doubtful));
        }
    }
    Sweep sweep(plan, embedding, doubtful);
    std::ranges::sort(doubtful);
    auto vertices = transformed(doubtful, [&](DartIndex d) { return embedding.tail(d); });
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    return sweepAcross(plan, embedding, vertices, sweep).empty() &&
           std::ranges::none_of(doubtful, [&](DartIndex d) { return sweep.isSuspect(embedding.edge(d)); });
}

} // namespace

std::vector<Crossing> findCrossings(const Graph& plan, const Embedding& embedding, std::size_t limit) {
    if (isClosedThroughout(embedding) && facesAreSimple(plan, embedding)) {
        return {};
    }
    Sweep sweep(plan, embedding);
    std::vector<Crossing> found = sweepAcross(plan, embedding, listOf(embedding.vertices()), sweep);
    for (const EdgeIndex e : plan.edges.indices()) {
        if (sweep.isSuspect(e) && found.size() < limit) {
            checkpoint();
            listCrossingsOf(plan, e, sweep, found);
        }
    }
    found.resize(std::min(found.size(), limit));
    return found;
}

Point placeOf(const Graph& plan, const Crossing& crossing) {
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

#include "core/repair/untangle.h"

#include "core/base/control.h"
#include "core/edit/plan_editor.h"
#include "core/geometry/predicates.h"

#include <map>
#include <set>

namespace rectiplan {
namespace {

/// Crossings nearer to each other or to a vertex than this share of a typical wall count as one place.
constexpr double samePlace = 1e-6;
/// A wall that passes a vertex this near, in typical walls, is meant to meet it.
constexpr double nearMiss = 1e-4;

std::string nameOf(const WallsPlan& plan, EdgeIndex e) {
    return plan.wallName({plan.edges[e].from, plan.edges[e].to});
}

Revision movedApart(const WallsPlan& plan, std::span<const Crossing> crossings) {
    PlanEditor editor(plan);
    std::vector<std::string> changes;
    const double typical = plan.typicalWallLength();
    for (const Crossing& crossing : crossings) {
        const auto* pair = std::get_if<VerticesCoincide>(&crossing);
        if (pair == nullptr) {
            continue;
        }
        const Point from = plan.position(pair->second);
        // Towards its own walls if it has any, with a twist that differs from vertex to vertex.
        const double twist = 2.399963 * static_cast<double>(pair->second.value());
        Point way = Point{std::cos(twist), std::sin(twist)} * 0.01;
        for (const EdgeIndex e : editor.edgesAt(pair->second)) {
            way = way + unit(plan.position(plan.edges[e].otherEnd(pair->second)) - from);
        }
        editor.moveVertex(pair->second, from + unit(way) * std::max(0.1 * typical, 1e-12 * length(from)));
        changes.push_back("Moved vertex " + plan.id(pair->second) + " off vertex " + plan.id(pair->first) +
                          ".");
    }
    return {std::move(editor).finish(), std::move(changes)};
}

class JunctionMaker {
public:
    explicit JunctionMaker(const WallsPlan& plan)
        : plan_(plan), editor_(plan), grain_(samePlace * plan.typicalWallLength()) {}

    void join(const VertexOnEdge& touch) {
        stops_[touch.edge].push_back(touch.vertex);
        changes_.push_back("Joined vertex " + plan_.id(touch.vertex) + " to the wall " +
                           nameOf(plan_, touch.edge) + ".");
    }

    void join(const EdgesCross& pair) {
        const Point place = placeOf(plan_, pair);
        const double grain = std::max(grain_, 1e-14 * length(place));
        for (const auto& [own, other] :
             {std::pair(pair.first, pair.second), std::pair(pair.second, pair.first)}) {
            for (const VertexIndex end : {plan_.edges[own].from, plan_.edges[own].to}) {
                if (distance(place, plan_.position(end)) <= grain) {
                    join(VertexOnEdge{end, other});
                    return;
                }
            }
        }
        VertexIndex& junction = made_[{std::round(place.x / grain_), std::round(place.y / grain_)}];
        junction = junction.valid() ? junction : editor_.addVertex(place);
        stops_[pair.first].push_back(junction);
        stops_[pair.second].push_back(junction);
        changes_.push_back("Added the junction " + editor_.plan().id(junction) + " where the walls " +
                           nameOf(plan_, pair.first) + " and " + nameOf(plan_, pair.second) + " crossed.");
    }

    Revision finish() && {
        for (auto& [e, stops] : stops_) {
            const Point start = plan_.position(plan_.edges[e].from);
            std::ranges::sort(
                stops, {}, [&](VertexIndex v) { return std::pair(distance(start, editor_.position(v)), v); });
            editor_.routeEdge(e, stops);
        }
        return {std::move(editor_).finish(), std::move(changes_)};
    }

private:
    const WallsPlan& plan_;
    PlanEditor editor_;
    double grain_;
    std::map<std::pair<double, double>, VertexIndex> made_;
    std::map<EdgeIndex, std::vector<VertexIndex>> stops_;
    std::vector<std::string> changes_;
};

/// Whether a wall from `end` to `centre` would pass a vertex if its end slid from there to `spot`.
bool sweepsVertex(const PlanEditor& editor, Point end, Point centre, Point spot) {
    const int side = orientation(centre, spot, end);
    const Box box = Box::around(std::array{centre, spot, end});
    return std::ranges::any_of(editor.plan().vertices, [&](const Vertex& vertex) {
        const Point p = vertex.position;
        return box.contains(p) && p != centre && p != end && orientation(centre, spot, p) != -side &&
               orientation(spot, end, p) != -side && orientation(end, centre, p) != -side;
    });
}

/// Moves the three neighbouring walls that lie closest together to a new vertex.
VertexIndex splitOffFan(PlanEditor& editor, VertexIndex v) {
    const Point centre = editor.position(v);
    const auto endOf = [&](EdgeIndex e) { return editor.farEnd(e, v); };
    std::vector<EdgeIndex> ring = editor.edgesAt(v);
    std::ranges::sort(ring,
                      [&](EdgeIndex a, EdgeIndex b) { return turnsBefore(centre, endOf(a), endOf(b)); });
    const auto spread = [&](std::size_t i) {
        return quarterTurnsBetween(endOf(ring[i]) - centre, endOf(ring[(i + 2) % ring.size()]) - centre);
    };
    std::size_t first = 0;
    for (std::size_t i = 1; i < ring.size(); ++i) {
        first = spread(i) < spread(first) ? i : first;
    }
    std::ranges::rotate(ring, ring.begin() + static_cast<std::ptrdiff_t>(first));
    const std::array fan{endOf(ring[0]), endOf(ring[1]), endOf(ring[2])};

    // The new vertex goes a little way along the middle wall, so that this wall hardly changes and the other
    // two keep their order. The middle wall may have no length while the plan is still tangled.
    const double middle = distance(centre, fan[1]);
    double share = middle > 0
                       ? 0.4 * std::min({distance(centre, fan[0]), middle, distance(centre, fan[2])}) / middle
                       : 0;
    const auto sweeps = [&](Point end) {
        return sweepsVertex(editor, end, centre, lerp(centre, fan[1], share));
    };
    for (int tries = 0; tries < 40 && (sweeps(fan[0]) || sweeps(fan[2])); ++tries) {
        share /= 2;
    }
    const VertexIndex added = editor.splitEdge(ring[1], lerp(centre, fan[1], share));
    editor.reattachEdge(ring[0], v, added);
    editor.reattachEdge(ring[2], v, added);
    return added;
}

} // namespace

std::vector<Crossing> nearMisses(const WallsPlan& plan, std::span<const Crossing> crossings) {
    std::set<EdgeIndex> crossed;
    for (const Crossing& crossing : crossings) {
        if (const auto* pair = std::get_if<EdgesCross>(&crossing)) {
            crossed.insert({pair->first, pair->second});
        }
    }
    const double reach = nearMiss * plan.typicalWallLength();
    std::vector<Crossing> misses;
    for (const EdgeIndex e : crossed) {
        checkpoint();
        const Point a = plan.position(plan.edges[e].from);
        const Point b = plan.position(plan.edges[e].to);
        for (const VertexIndex v : plan.vertices.indices()) {
            if (const Point p = plan.position(v);
                distanceToSegment(p, a, b) < reach && std::min(distance(p, a), distance(p, b)) > 2 * reach) {
                misses.emplace_back(VertexOnEdge{v, e});
            }
        }
    }
    return misses;
}

Revision uncrossed(const WallsPlan& plan, std::span<const Crossing> crossings) {
    // Moving a vertex changes its walls, so the other crossings have to wait until they are found anew.
    if (std::ranges::any_of(crossings,
                            [](const Crossing& c) { return std::holds_alternative<VerticesCoincide>(c); })) {
        return movedApart(plan, crossings);
    }
    JunctionMaker junctions(plan);
    for (const Crossing& crossing : crossings) {
        if (const auto* pair = std::get_if<EdgesCross>(&crossing)) {
            junctions.join(*pair);
        } else {
            junctions.join(std::get<VertexOnEdge>(crossing));
        }
    }
    return std::move(junctions).finish();
}

Revision withVerticesSplit(const WallsPlan& plan, std::span<const VertexIndex> vertices) {
    PlanEditor editor(plan);
    std::vector<std::string> changes;
    for (const VertexIndex v : vertices) {
        while (editor.edgesAt(v).size() > 4) {
            const VertexIndex added = splitOffFan(editor, v);
            changes.push_back("Moved three walls of vertex " + plan.id(v) + " to the new vertex " +
                              editor.plan().id(added) + ".");
        }
    }
    return {std::move(editor).finish(), std::move(changes)};
}

Revision withRimVerticesSplit(const WallsPlan& plan, const Embedding& embedding) {
    Revision revision{plan};
    for (const DartIndex outside : embedding.rim()) {
        const VertexIndex v = embedding.tail(outside);
        for (int tries = 0; embedding.degree(v) == 4 && tries < 15; ++tries) {
            const double share = std::ldexp(0.3, -2 * tries);
            // Earlier splits may have changed the walls here.
            const Embedding now(revision.plan);
            const DartIndex rim = now.outerAngle(v);
            if (!rim.valid()) {
                break;
            }
            const DartIndex inner = now.nextInFace(now.twin(rim));
            PlanEditor editor(revision.plan);
            const VertexIndex added = editor.splitEdge(
                now.edge(rim), lerp(plan.position(v), revision.plan.position(now.head(rim)), share));
            editor.reattachEdge(now.edge(inner), v, added);
            if (WallsPlan split = std::move(editor).finish(); isPlane(split, Embedding(split))) {
                std::string change =
                    "Moved a wall from vertex " + plan.id(v) + " to the new vertex " + split.id(added) + ".";
                revision.append({std::move(split), {std::move(change)}});
                break;
            }
        }
    }
    return revision;
}

} // namespace rectiplan

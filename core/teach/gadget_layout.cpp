#include "core/teach/gadget_layout.h"

#include "core/base/words.h"
#include "core/teach/outer_routes.h"

namespace rectiplan {
namespace {

/// As shares of the way from a face's centre to its boundary.
constexpr double portRing = 0.66;
constexpr double cornerRing = 0.3;
// In typical edges.
constexpr double portStub = 0.26;
constexpr double linkToPort = 0.24;
constexpr double leastRowGap = 0.6;
constexpr double captionGap = 0.26;
/// The ring of corner nodes is tried in so many turns, for gadgets of up to so many edges.
constexpr int ringTurns = 9;
constexpr std::size_t mostEdgesUntangled = 60;

/// How near an edge of a complete bipartite graph comes to a corner node that it does not end at.
double leastMiss(std::span<const Point> ports, std::span<const Point> corners) {
    double least = std::numeric_limits<double>::max();
    for (const Point port : ports) {
        for (const Point corner : corners) {
            for (const Point other : corners) {
                least = other == corner ? least : std::min(least, distanceToSegment(other, port, corner));
            }
        }
    }
    return least;
}

} // namespace

GadgetLayout::GadgetLayout(const Proof& proof, const PlacedGraph& placed, const Mates& mates)
    : places_(proof.graph().nodes.size()), vertexCount_(proof.network().problem.tokens().size()),
      bounds_(placed.bounds()) {
    using enum DecisionGraph::Role;
    std::vector<Gadget> gadgets;
    for (const NodeIndex n : places_.indices()) {
        const auto [role, angle, bin] = proof.graph().nodes[n];
        if (role == Vertex) {
            places_[n] = placed.at(angle);
            continue;
        }
        Gadget& gadget =
            gadgets.empty() || gadgets.back().bin != bin ? gadgets.emplace_back(Gadget{bin}) : gadgets.back();
        (role == Corner ? gadget.corners : role == Port ? gadget.ports : gadget.links).push_back(n);
    }
    std::vector<Gadget> outer;
    for (const Gadget& gadget : gadgets) {
        const bool inside = proof.embedding().isRoom(proof.faceOf(gadget.bin));
        if (inside || gadget.corners.empty()) {
            placeAtVertices(proof, placed, gadget);
            placeCornersInside(proof, placed, gadget);
        } else {
            outer.insert(outer.begin(), gadget); // That of the convex corners goes beneath.
        }
    }
    placeOutside(proof, placed, outer);
    for (const Gadget& gadget : gadgets) {
        shorten(gadget, mates);
    }
    bounds_.add(Box::around({places_.begin(), places_.end()}));
}

/// The corner nodes of a gadget are all alike, so they can trade places.
void GadgetLayout::shorten(const Gadget& gadget, const Mates& mates) {
    constexpr int passes = 3;
    const auto cost = [&](NodeIndex corner, NodeIndex place) {
        return mates[corner].valid() ? std::pow(distance(at(place), at(mates[corner])), 2) : 0;
    };
    for (int pass = 0; pass < passes; ++pass) {
        for (const NodeIndex a : gadget.corners) {
            for (const NodeIndex b : gadget.corners) {
                if (cost(a, b) + cost(b, a) < cost(a, a) + cost(b, b)) {
                    std::swap(places_[a], places_[b]);
                }
            }
        }
    }
}

void GadgetLayout::placeAtVertices(const Proof& proof, const PlacedGraph& placed, const Gadget& gadget) {
    const FaceIndex face = proof.faceOf(gadget.bin);
    for (std::size_t i = 0; i < gadget.ports.size(); ++i) {
        const DartIndex angle = proof.graph().nodes[gadget.ports[i]].angle;
        const Point vertex = placed.at(angle);
        const Point inward = placed.centreOf(face) - vertex;
        const bool seesCentre = placed.embedding().isRoom(face) &&
                                quarterTurnsBetween(placed.along(angle), inward) < placed.openingOf(angle) &&
                                placed.depthIn(face, vertex, unit(inward)) > length(inward);
        const Point way = placed.bisectorOf(angle);
        const double stub = std::min(portStub * placed.unit(), placed.depthIn(face, vertex, way) / 3);
        places_[gadget.ports[i]] = vertex + (seesCentre ? inward * (1 - portRing) : way * stub);
        if (!gadget.links.empty()) {
            places_[gadget.links[i]] = lerp(vertex, places_[gadget.ports[i]], 0.5);
        }
    }
}

void GadgetLayout::placeCornersInside(const Proof& proof, const PlacedGraph& placed, const Gadget& gadget) {
    const FaceIndex face = proof.faceOf(gadget.bin);
    const Point centre = placed.centreOf(face);
    const auto count = static_cast<double>(gadget.corners.size());
    // A face that may bend has a second gadget, whose ring lies within the first.
    const bool isSecond = gadget.bin != AngleNetwork::binOf(face);
    const bool hasBoth = proof.network().reflexBin[face] != AngleNetwork::binOf(face);
    const double ring = count > 1 || hasBoth ? cornerRing * (isSecond ? 0.4 : 1) : 0;
    const std::vector<Point> ports = transformed(gadget.ports, [&](NodeIndex n) { return places_[n]; });
    const int turns = ports.size() * gadget.corners.size() <= mostEdgesUntangled ? ringTurns : 1;
    double best = -1;
    for (int turn = 0; turn < turns; ++turn) {
        std::vector<Point> corners;
        for (std::size_t i = 0; i < gadget.corners.size(); ++i) {
            const Point way = turnedBy({1, 0}, 4 * (static_cast<double>(i) + 1.0 * turn / turns) / count);
            corners.push_back(centre +
                              way * (ring * std::min(placed.depthIn(face, centre, way), 2 * placed.unit())));
        }
        if (const double miss = turns > 1 ? leastMiss(ports, corners) : 0; miss > best) {
            best = miss;
            for (std::size_t i = 0; i < corners.size(); ++i) {
                places_[gadget.corners[i]] = corners[i];
            }
        }
    }
}

void GadgetLayout::placeOutside(const Proof& proof, const PlacedGraph& placed,
                                std::span<const Gadget> gadgets) {
    const auto angles = transformed(gadgets, [&](const Gadget& gadget) {
        return transformed(gadget.ports, [&](NodeIndex n) { return proof.graph().nodes[n].angle; });
    });
    const std::vector<OuterRow> rows = routeOutside(placed, angles);
    for (std::size_t g = 0; g < gadgets.size(); ++g) {
        const Gadget& gadget = gadgets[g];
        const OuterRow& row = rows[g];
        const Point toPort = row.outward * (gadget.links.empty() ? 0 : linkToPort * placed.unit());
        for (std::size_t i = 0; i < gadget.ports.size(); ++i) {
            const NodeIndex entry = gadget.links.empty() ? gadget.ports[i] : gadget.links[i];
            places_[entry] = row.routes[i].back();
            places_[gadget.ports[i]] = row.routes[i].back() + toPort;
            routes_[entry] = row.routes[i];
            bounds_.add(Box::around(row.routes[i]));
        }
        const auto count = static_cast<double>(gadget.corners.size());
        const Point middle =
            row.middle + toPort + row.outward * std::max(leastRowGap * placed.unit(), row.width / 8);
        const double width = std::max(row.width, placed.bounds().width());
        for (std::size_t i = 0; i < gadget.corners.size(); ++i) {
            places_[gadget.corners[i]] =
                middle + Point{width * ((static_cast<double>(i) + 1) / (count + 1) - 0.5), 0};
        }
        const char* const corner = gadget.links.empty() ? "concave corner" : "convex corner";
        const Point captionAt = middle + row.outward * (captionGap * placed.unit());
        captions_[gadget.bin] = {Figure::TextRole::Caption, captionAt,
                                 proof.theorem() == Theorem::Nothing
                                     ? "the outer face"
                                     : counted(std::ssize(gadget.corners), corner)};
        bounds_.add(captionAt);
    }
}

std::vector<Point> GadgetLayout::between(NodeIndex a, NodeIndex b) const {
    const auto route = routes_.find(std::max(a, b));
    return route != routes_.end() && std::min(a, b).value() < vertexCount_ ? route->second
                                                                           : std::vector{at(a), at(b)};
}

} // namespace rectiplan

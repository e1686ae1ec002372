#include "core/rooms/springs.h"

#include "core/base/control.h"
#include "core/base/sparse_system.h"

#include <numbers>

namespace rectiplan {
namespace {

/// The number of rounds: `most` for up to `roomsInFull` rooms, and beyond that as many as take the same time.
std::size_t roundsFor(const Triangulation& triangulation, std::size_t most) {
    constexpr std::size_t roomsInFull = 4000;
    return std::clamp<std::size_t>(most * roomsInFull / triangulation.roomCount, 1, most);
}

/// A spring between two rooms, or from a room to a fixed point.
struct Spring {
    VertexIndex room;
    VertexIndex other;
    Point anchor{};
    double stiffness = 1;
};

std::vector<Spring> springsOf(const Triangulation& triangulation) {
    const Mesh& mesh = triangulation.mesh;
    std::vector<Spring> springs;
    // Each edge to the frame gets an anchor of its own, clockwise round a circle from the north-west.
    for (std::size_t side = 0; side < 4; ++side) {
        std::vector<HalfEdge> ring = mesh.leaving(VertexIndex(triangulation.roomCount + side));
        const VertexIndex before(triangulation.roomCount + (side + 3) % 4);
        std::ranges::rotate(ring, std::ranges::find(ring, before, [&](HalfEdge h) { return mesh.head(h); }));
        for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
            springs.push_back({mesh.head(ring[i]), {}});
        }
    }
    const auto anchors = static_cast<double>(springs.size());
    const double radius =
        std::max(0.65 * std::sqrt(static_cast<double>(triangulation.roomCount)), anchors / 7) + 0.5;
    double angle = (0.75 - 1 / anchors) * std::numbers::pi;
    for (Spring& spring : springs) {
        spring.anchor = Point{std::cos(angle), std::sin(angle)} * radius;
        spring.stiffness = 4;
        angle -= 2 * std::numbers::pi / anchors;
    }
    for (const Edge& edge : mesh.edges()) {
        checkpoint();
        if (!triangulation.isFrame(edge.from) && !triangulation.isFrame(edge.to)) {
            springs.push_back({edge.from, edge.to});
        }
    }
    return springs;
}

} // namespace

Positions springPositions(const Triangulation& triangulation) {
    std::vector<Spring> springs = springsOf(triangulation);
    const auto row = [](VertexIndex v) { return static_cast<int>(v.value()); };
    std::vector<SparseSystem::Place> places;
    Positions positions(triangulation.roomCount);
    for (const VertexIndex v : positions.indices()) {
        places.push_back({row(v), row(v)});
    }
    for (const Spring& spring : springs) {
        if (spring.other.valid()) {
            places.push_back({row(spring.room), row(spring.other)});
        }
    }
    checkpoint();
    SparseSystem system(static_cast<int>(positions.size()), places);
    for (std::size_t left = roundsFor(triangulation, 25); left > 0; --left) {
        checkpoint();
        std::vector<double> entries(positions.size());
        PerAxis<std::vector<double>> pulls{std::vector<double>(positions.size()),
                                           std::vector<double>(positions.size())};
        for (const auto& [room, other, anchor, stiffness] : springs) {
            entries[room.value()] += stiffness;
            if (other.valid()) {
                entries[other.value()] += stiffness;
                entries.push_back(-stiffness);
            }
            pulls.x[room.value()] += stiffness * anchor.x;
            pulls.y[room.value()] += stiffness * anchor.y;
        }
        if (!system.factorise(entries)) {
            break;
        }
        checkpoint();
        const std::vector<double> x = system.solve(pulls.x);
        const std::vector<double> y = system.solve(pulls.y);
        for (const VertexIndex v : positions.indices()) {
            positions[v] = {x[v.value()], y[v.value()]};
        }
        // Only edges that are too short give way: stiffening the long ones would flatten their triangles.
        for (Spring& spring : springs) {
            if (spring.other.valid()) {
                const double span = distance(positions[spring.room], positions[spring.other]);
                spring.stiffness = std::clamp(spring.stiffness * std::clamp(span / 0.8, 0.3, 1.2), 1e-6, 1.0);
            }
        }
    }
    return positions;
}

Positions spreadOut(const Triangulation& triangulation, Positions positions) {
    /// A neighbour, and the room after it, counterclockwise; invalid if that is the frame.
    using Wedge = std::pair<VertexIndex, VertexIndex>;
    const Mesh& mesh = triangulation.mesh;
    const Groups<VertexIndex, Wedge> wedges(positions.size(), [&](const auto& add) {
        for (const HalfEdge h : mesh.halves()) {
            const VertexIndex third = mesh.head(mesh.counterclockwise(h));
            if (!triangulation.isFrame(mesh.tail(h)) && !triangulation.isFrame(mesh.head(h))) {
                add(mesh.tail(h), Wedge{mesh.head(h), triangulation.isFrame(third) ? VertexIndex() : third});
            }
        }
    });
    for (std::size_t left = roundsFor(triangulation, 150); left > 0; --left) {
        checkpoint();
        for (const VertexIndex v : positions.indices()) {
            Point push;
            for (const Wedge& wedge : wedges[v]) {
                const Point away = positions[v] - positions[wedge.first];
                push = push + unit(away) * (0.3 * std::max(1.1 - length(away), 0.0));
            }
            const auto flattens = [&](const Wedge& wedge) {
                const auto area = [&](Point at) {
                    return cross(positions[wedge.first] - at, positions[wedge.second] - at);
                };
                return wedge.second.valid() && area(positions[v] + push) < std::min(area(positions[v]), 0.35);
            };
            positions[v] = std::ranges::any_of(wedges[v], flattens) ? positions[v] : positions[v] + push;
        }
    }
    return positions;
}

} // namespace rectiplan

#include "core/rooms/springs.h"

#include <Eigen/SparseCholesky>

#include <numbers>

namespace rectiplan {
namespace {

constexpr int rounds = 25;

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
        if (!triangulation.isFrame(edge.from) && !triangulation.isFrame(edge.to)) {
            springs.push_back({edge.from, edge.to});
        }
    }
    return springs;
}

} // namespace

Positions springPositions(const Triangulation& triangulation) {
    std::vector<Spring> springs = springsOf(triangulation);
    const auto count = static_cast<Eigen::Index>(triangulation.roomCount);
    const auto row = [](VertexIndex v) { return static_cast<int>(v.value()); };
    Positions positions(triangulation.roomCount);
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> solver;
    for (int round = 0; round < rounds; ++round) {
        std::vector<Eigen::Triplet<double>> entries;
        Eigen::VectorXd pullX = Eigen::VectorXd::Zero(count);
        Eigen::VectorXd pullY = pullX;
        for (const auto& [room, other, anchor, stiffness] : springs) {
            entries.emplace_back(row(room), row(room), stiffness);
            if (other.valid()) {
                entries.emplace_back(row(other), row(other), stiffness);
                entries.emplace_back(row(std::max(room, other)), row(std::min(room, other)), -stiffness);
            }
            pullX[row(room)] += stiffness * anchor.x;
            pullY[row(room)] += stiffness * anchor.y;
        }
        Eigen::SparseMatrix<double> matrix(count, count);
        matrix.setFromTriplets(entries.begin(), entries.end());
        solver.compute(matrix);
        const Eigen::VectorXd x = solver.solve(pullX);
        const Eigen::VectorXd y = solver.solve(pullY);
        for (const VertexIndex v : positions.indices()) {
            positions[v] = {x[row(v)], y[row(v)]};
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
    constexpr int passes = 150;
    const Mesh& mesh = triangulation.mesh;
    for (int pass = 0; pass < passes; ++pass) {
        for (const VertexIndex v : positions.indices()) {
            std::vector<HalfEdge> ring = mesh.leaving(v);
            std::erase_if(ring, [&](HalfEdge h) { return triangulation.isFrame(mesh.head(h)); });
            Point push;
            for (const HalfEdge h : ring) {
                const Point away = positions[v] - positions[mesh.head(h)];
                push = push + unit(away) * (0.3 * std::max(1.1 - length(away), 0.0));
            }
            const auto flattens = [&](HalfEdge h) {
                const VertexIndex third = mesh.head(mesh.counterclockwise(h));
                const auto area = [&](Point at) {
                    return cross(positions[mesh.head(h)] - at, positions[third] - at);
                };
                return !triangulation.isFrame(third) &&
                       area(positions[v] + push) < std::min(area(positions[v]), 0.35);
            };
            positions[v] = std::ranges::any_of(ring, flattens) ? positions[v] : positions[v] + push;
        }
    }
    return positions;
}

} // namespace rectiplan

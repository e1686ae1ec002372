#include "tests/bench/harness.h"
#include "tests/support/plans.h"

#include <Eigen/SparseCholesky>

#include <map>
#include <numbers>

namespace rectiplan::bench {
namespace {

using namespace testing;

/// The outline on a circle, and every other vertex at the centre of its neighbours.
void roundOff(WallsPlan& plan) {
    const Embedding embedding(plan);
    const auto count = static_cast<Eigen::Index>(plan.vertices.size());
    const auto row = [](VertexIndex v) { return static_cast<int>(v.value()); };
    IndexedVector<VertexIndex, bool> pinned(plan.vertices.size());
    const auto rim = embedding.boundary(embedding.outer());
    for (std::size_t i = 0; i < rim.size(); ++i) {
        const double angle = -2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(rim.size());
        pinned[embedding.tail(rim[i])] = true;
        plan.vertices[embedding.tail(rim[i])].position =
            Point{std::cos(angle), std::sin(angle)} * (40 * std::sqrt(static_cast<double>(count)));
    }
    std::vector<Eigen::Triplet<double>> entries;
    Eigen::MatrixX2d pull = Eigen::MatrixX2d::Zero(count, 2);
    for (const DartIndex d : embedding.darts()) {
        const auto [v, w] = embedding.side(d);
        entries.emplace_back(row(v), row(v), 1);
        if (pinned[v] || pinned[w]) {
            const Point anchor = plan.position(pinned[v] ? v : w);
            pull.row(row(v)) += Eigen::RowVector2d(anchor.x, anchor.y);
        } else {
            entries.emplace_back(row(v), row(w), -1);
        }
    }
    Eigen::SparseMatrix<double> matrix(count, count);
    matrix.setFromTriplets(entries.begin(), entries.end());
    const Eigen::MatrixX2d at = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(pull);
    for (const VertexIndex v : plan.vertices.indices()) {
        plan.vertices[v].position = {std::round(1e6 * at(row(v), 0)) / 1e6,
                                     std::round(1e6 * at(row(v), 1)) / 1e6};
    }
}

WallsPlan markedPlan(Family family, std::size_t vertices) {
    Random random(1);
    const int scale = static_cast<int>(std::lround(std::sqrt(static_cast<double>(vertices) / 1.68)));
    WallsPlan plan = wallsOf(family == Family::Cubic ? cubicTiling(vertices / 2 - 1, random)
                                                     : gridTiling(maskNamed("L"), scale, random));
    markAsDrawn(plan, 1, random);
    roundOff(plan);
    return shuffled(plan, random);
}

} // namespace

std::string Subject::name() const {
    const std::array<std::string, 3> markNames{"marked", "free", "impossible"};
    return (family == Family::Cubic ? "cubic/" : "degree4/") + markNames[static_cast<std::size_t>(marks)] +
           "/" + std::to_string(vertices) + "/";
}

std::shared_ptr<const WallsPlan> Subject::plan() const {
    static std::map<std::pair<Family, std::size_t>, WallsPlan> made;
    WallsPlan& marked = made[{family, vertices}];
    if (marked.vertices.empty()) {
        marked = markedPlan(family, vertices);
    }
    WallsPlan plan = marked;
    if (marks == Marks::None) {
        for (Vertex& vertex : plan.vertices) {
            vertex.mark.reset();
        }
    } else if (marks == Marks::Impossible) {
        const auto degrees = plan.degrees();
        plantTriangle(plan, std::ranges::min(degrees.indices(), {}, [&](VertexIndex v) {
                          return std::pair(degrees[v] != 3, length(plan.position(v)));
                      }));
    }
    return std::make_shared<const WallsPlan>(std::move(plan));
}

} // namespace rectiplan::bench

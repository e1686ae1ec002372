#include "core/repair/connect.h"

#include "core/base/control.h"
#include "core/drawing/plane/blocks.h"
#include "core/drawing/plane/crossings.h"
#include "core/edit/walls.h"
#include "core/geometry/predicates.h"

namespace rectiplan {
namespace {

/// A block that hangs on at most one cut vertex, or a vertex without walls.
struct LeafBlock {
    std::vector<VertexIndex> own;
    VertexIndex hinge{};
};

/// The leaf blocks, except the largest closed block, to which the others are joined.
std::vector<LeafBlock> leavesOf(const WallsPlan& plan, const Embedding& embedding) {
    const Blocks blocks = findBlocks(plan);
    IndexedVector<BlockIndex, LeafBlock> ofBlock(blocks.edgeCount.size());
    IndexedVector<BlockIndex, int> hinges(ofBlock.size());
    std::vector<LeafBlock> leaves;
    for (const VertexIndex v : embedding.vertices()) {
        if (embedding.degree(v) == 0) {
            leaves.push_back({{v}});
        }
        for (const DartIndex d : embedding.around(v)) {
            const BlockIndex b = blocks.blockOf[embedding.edge(d)];
            if (!blocks.isCutVertex[v]) {
                ofBlock[b].own.push_back(v);
                break;
            }
            hinges[b] += std::exchange(ofBlock[b].hinge, v) == v ? 0 : 1;
        }
    }
    for (const BlockIndex b : ofBlock.indices()) {
        if (hinges[b] <= 1 && b != blocks.largestClosed()) {
            leaves.push_back(std::move(ofBlock[b]));
        }
    }
    return leaves;
}

class Joiner {
public:
    explicit Joiner(const WallsPlan& plan) : editor_(plan), joined_(plan.vertices.size()) {}

    /// Adds one wall from the leaf to the rest, unless an earlier one has reached the leaf already.
    void join(const LeafBlock& leaf) {
        if (std::ranges::any_of(leaf.own, [&](VertexIndex v) { return joined_[v]; })) {
            return;
        }
        if (leaf.own.size() == 1 && leaf.hinge.valid() && carryOn(leaf.own.front())) {
            return;
        }
        // A wall that only just misses a vertex makes a sliver, so it is the last resort.
        for (const double clearance : {0.05, 1e-6, 0.0}) {
            for (std::size_t nearest = 8; nearest / 8 <= joined_.size(); nearest *= 8) {
                for (const auto& [cost, from, to] : candidates(leaf, nearest)) {
                    if (isFree(from, to, clearance)) {
                        addWall(from, to);
                        return;
                    }
                }
            }
        }
    }

    Revision finish() && { return {std::move(editor_).finish(), std::move(changes_)}; }

private:
    using Candidate = std::tuple<double, VertexIndex, VertexIndex>;

    /// `clearance` is the least angle, in radians, by which the wall must miss other vertices and walls.
    bool isFree(VertexIndex from, VertexIndex to, double clearance) const {
        const Point a = editor_.position(from);
        const Point b = editor_.position(to);
        const auto hugsAWall = [&](VertexIndex at, Point way) {
            return std::ranges::any_of(editor_.edgesAt(at), [&](EdgeIndex e) {
                return distance(unit(editor_.farEnd(e, at) - editor_.position(at)), unit(way)) < clearance;
            });
        };
        return !editor_.findEdge(from, to).valid() && !hugsAWall(from, b - a) && !hugsAWall(to, a - b) &&
               !isBlocked(editor_, a, b) &&
               std::ranges::none_of(editor_.plan().vertices, [&](const Vertex& vertex) {
                   const Point p = vertex.position;
                   return distanceToSegment(p, a, b) < clearance * std::min(distance(p, a), distance(p, b));
               });
    }

    void addWall(VertexIndex from, VertexIndex to) {
        editor_.addEdge(from, to);
        joined_.resize(editor_.plan().vertices.size());
        joined_[from] = true;
        joined_[to] = true;
        changes_.push_back("Added the wall " + editor_.plan().wallName({from, to}) + ".");
    }

    double costOf(VertexIndex from, VertexIndex to) const {
        const Point wall = editor_.position(to) - editor_.position(from);
        const auto crowding = [&](VertexIndex v) { return editor_.edgesAt(v).size() >= 4 ? 3.0 : 1.0; };
        return (length(wall) + 3 * std::min(std::abs(wall.x), std::abs(wall.y))) * crowding(from) *
               crowding(to);
    }

    /// The leaf's vertices that a new wall may start from: at most `most`, on the side that faces `outside`.
    std::vector<VertexIndex> startsOf(const LeafBlock& leaf, std::span<const VertexIndex> outside,
                                      std::size_t most) const {
        std::vector<VertexIndex> starts = leaf.own;
        if (starts.size() > most && !outside.empty()) {
            const auto awayFrom = [&](VertexIndex v) {
                return [this, v](VertexIndex other) {
                    return distance(editor_.position(v), editor_.position(other));
                };
            };
            std::ranges::stable_sort(starts, {},
                                     awayFrom(std::ranges::min(outside, {}, awayFrom(starts.front()))));
            starts.resize(most);
        }
        return starts;
    }

    /// The `nearest` cheapest walls out of the leaf from each of its starts, all sorted by cost.
    std::vector<Candidate> candidates(const LeafBlock& leaf, std::size_t nearest) const {
        const std::vector<VertexIndex> outside = filtered(joined_.indices(), [&](VertexIndex v) {
            return v != leaf.hinge && !std::ranges::binary_search(leaf.own, v);
        });
        std::vector<Candidate> best;
        for (const VertexIndex from : startsOf(leaf, outside, 32 * nearest)) {
            const auto known = std::ssize(best);
            for (const VertexIndex to : outside) {
                best.emplace_back(costOf(from, to), from, to);
            }
            const auto keep =
                best.begin() + known + static_cast<std::ptrdiff_t>(std::min(nearest, outside.size()));
            std::nth_element(best.begin() + known, keep, best.end());
            best.erase(keep, best.end());
        }
        std::ranges::sort(best);
        return best;
    }

    /// Extends the loose wall at `end` to the first wall ahead, unless that is near one of its vertices.
    bool carryOn(VertexIndex end) {
        const WallsPlan& plan = editor_.plan();
        const Point from = plan.position(end);
        const Point wall = from - editor_.farEnd(editor_.edgesAt(end).front(), end);
        Point to = from + unit(wall) * (2 * plan.bounds().diagonal());
        EdgeIndex hit;
        for (const EdgeIndex e : plan.edges.indices()) {
            const auto [a, b] = editor_.endsOf(e);
            if (editor_.exists(e) && crossProperly(from, to, a, b)) {
                to = crossingPoint(from, to, a, b);
                hit = e;
            }
        }
        if (!hit.valid()) {
            return false;
        }
        const double toA = distance(to, plan.position(plan.edges[hit].from));
        const double toB = distance(to, plan.position(plan.edges[hit].to));
        if (std::min(toA, toB) < 0.1 * std::min(toA + toB, distance(from, to)) ||
            isBlocked(editor_, from, lerp(from, to, 0.999))) {
            return false;
        }
        addWall(end, editor_.splitEdge(hit, to));
        return true;
    }

    PlanEditor editor_;
    IndexedVector<VertexIndex, bool> joined_;
    std::vector<std::string> changes_;
};

/// If all vertices lie on one line, no room can be closed, so this adds the missing corners of a square.
Revision withRoomToClose(const WallsPlan& plan) {
    const auto [first, last] = std::ranges::minmax_element(plan.vertices, sweepsBefore, &Vertex::position);
    const Point a = plan.vertices.empty() ? Point{} : first->position;
    const Point b = plan.vertices.size() < 2 ? a + Point{std::max(100.0, length(a)), 0} : last->position;
    if (std::ranges::any_of(plan.vertices,
                            [&](const Vertex& v) { return orientation(a, b, v.position) != 0; })) {
        return {plan};
    }
    PlanEditor editor(plan);
    std::vector<std::string> changes;
    const std::array square{a, b, b + leftNormal(b - a), a + leftNormal(b - a)};
    for (std::size_t i = std::min<std::size_t>(plan.vertices.size(), 2); i < square.size(); ++i) {
        changes.push_back("Added vertex " + editor.plan().id(editor.addVertex(square[i])) +
                          ", to close a first room.");
    }
    return {std::move(editor).finish(), std::move(changes)};
}

} // namespace

Revision connected(const WallsPlan& plan) {
    Revision revision = withRoomToClose(plan);
    while (true) {
        const Embedding embedding(revision.plan);
        const std::vector<LeafBlock> leaves = leavesOf(revision.plan, embedding);
        if (leaves.empty() || !isPlane(revision.plan, embedding)) {
            return revision;
        }
        Joiner joiner(revision.plan);
        for (const LeafBlock& leaf : leaves) {
            countStep();
            joiner.join(leaf);
        }
        Revision round = std::move(joiner).finish();
        if (round.changes.empty()) {
            return revision;
        }
        revision.append(std::move(round));
    }
}

} // namespace rectiplan

#include "core/rooms/frame.h"

#include "core/base/interruptible.h"
#include "core/rooms/ring_corners.h"

#include <map>

namespace rectiplan {
namespace {

constexpr std::size_t sideCount = 4;
/// With `Strategy::shaken`, a corner is sought in a direction whose slope differs from the diagonal's by a
/// factor of up to e to this power.
constexpr double widestLean = 1.5;
/// With `Strategy::shaken`, a corner may move within a stretch of the outline this many sides long.
constexpr double cornerPlay = 1.4;
/// A room that the walk round the outside meets more often is a hall.
constexpr int mostVisitsOfARoom = 2;
/// With fewer rooms than two to a side, the model of ring_corners.h does not apply.
constexpr int fewestRingRooms = 8;
/// A room hides those in a cone behind it that is this many times as deep as half of its width.
constexpr double shadowSteepness = 3;
using Walk = std::vector<MeshAngle>;
/// Positions in the clockwise walk around the outside: north-west, north-east, south-east, south-west.
using Corners = std::array<std::size_t, sideCount>;

Point outwardOf(std::size_t side) {
    return unitVector(turned(Heading::North, -static_cast<int>(side)));
}

/// Whether the direction `way` lies within the angle.
bool looksAlong(const RoomsPlan& plan, const Mesh& mesh, MeshAngle angle, Point way) {
    if (mesh.degree(angle.vertex) < 2) {
        return true;
    }
    const auto along = [&](HalfEdge h) { return plan.position(mesh.head(h)) - plan.position(angle.vertex); };
    return quarterTurnsBetween(along(angle.after), way) <
           quarterTurnsBetween(along(angle.after), along(mesh.counterclockwise(angle.after)));
}

Corners cornersByPosition(const RoomsPlan& plan, const Mesh& mesh, const Walk& walk,
                          const Strategy& strategy) {
    const Box bounds = plan.bounds().grown(plan.typicalWallLength() / 2);
    Corners corners{};
    for (std::size_t side = 0; side < sideCount; ++side) {
        const double lean =
            strategy.shaken ? std::exp(2 * widestLean * strategy.noise(side) - widestLean) : 1;
        const Point diagonal = outwardOf(side) * lean + outwardOf((side + 3) % sideCount);
        const Point way{diagonal.x / bounds.width(), diagonal.y / bounds.height()};
        const auto best = std::ranges::max_element(walk, {}, [&](MeshAngle angle) {
            return std::pair(dot(plan.position(angle.vertex), way), looksAlong(plan, mesh, angle, way));
        });
        corners[side] = static_cast<std::size_t>(best - walk.begin());
    }
    return corners;
}

/// Nothing unless every room has an area, and some enclose the others. A room that the walk meets again and
/// again is a hall, and counts as enclosed.
std::optional<Corners> cornersByArea(const RoomsPlan& plan, const Walk& walk,
                                     const IndexedVector<VertexIndex, int>& visits,
                                     const Strategy& strategy) {
    double core = 0;
    for (const VertexIndex v : plan.vertices.indices()) {
        if (plan.targetArea(v) <= 0) {
            return std::nullopt;
        }
        core += visits[v] == 0 || visits[v] > mostVisitsOfARoom ? plan.targetArea(v) : 0;
    }
    const std::vector<double> ring = transformed(walk, [&](MeshAngle angle) {
        return visits[angle.vertex] > mostVisitsOfARoom
                   ? 0
                   : plan.targetArea(angle.vertex) / visits[angle.vertex];
    });
    if (core == 0 || std::ssize(ring) - std::ranges::count(ring, 0) < fewestRingRooms) {
        return std::nullopt;
    }
    std::size_t drawn = 0;
    return cornersOfRing(ring, core, [&] { return strategy.noise(drawn++); });
}

/// Gives the sides about equal shares of the rooms' widths, and moves each corner to a room with few
/// neighbours.
Corners cornersByShare(const RoomsPlan& plan, const Mesh& mesh, const Walk& walk, const Strategy& strategy) {
    IndexedVector<VertexIndex, int> visits(plan.vertices.size());
    for (const MeshAngle angle : walk) {
        ++visits[angle.vertex];
    }

    if (const auto byArea = strategy.corners == CornerRule::ByShare
                                ? std::nullopt
                                : cornersByArea(plan, walk, visits, strategy)) {
        return *byArea;
    }
    std::vector<double> reach;
    for (const MeshAngle angle : walk) {
        const double area = plan.targetArea(angle.vertex);
        const double width =
            visits[angle.vertex] > mostVisitsOfARoom ? 1e-9 : (area > 0 ? std::sqrt(area) : 1);
        reach.push_back((reach.empty() ? 0 : reach.back()) + width);
    }
    Corners corners{};
    for (std::size_t side = 0; side < sideCount; ++side) {
        const double shift = strategy.startsAnywhere ? strategy.noise(sideCount) : 0;
        const double jitter = strategy.shaken && side > 0 ? cornerPlay * (strategy.noise(side) - 0.5) : 0;
        const double share = std::fmod(shift + (static_cast<double>(side) + jitter) / sideCount, 1.0);
        const auto at =
            static_cast<std::size_t>(std::ranges::lower_bound(reach, share * reach.back()) - reach.begin());
        const std::array near{at % walk.size(), (at + 1) % walk.size(), (at + walk.size() - 1) % walk.size()};
        corners[side] =
            std::ranges::min(near, {}, [&](std::size_t i) { return mesh.degree(walk[i].vertex); });
    }
    return corners;
}

/// The rooms that have no other in a narrow cone towards `outward`.
IndexedVector<VertexIndex, bool> skyline(const RoomsPlan& plan, Point outward) {
    const auto reach = [&](VertexIndex v, double lean) {
        return dot(plan.position(v), outward + leftNormal(outward) * lean);
    };
    std::vector<VertexIndex> order = listOf(plan.vertices.indices());
    std::ranges::stable_sort(order, interruptible(std::greater()),
                             [&](VertexIndex v) { return reach(v, shadowSteepness); });
    IndexedVector<VertexIndex, bool> visible(order.size());
    double farthest = -std::numeric_limits<double>::infinity();
    for (const VertexIndex v : order) {
        visible[v] = reach(v, -shadowSteepness) >= farthest;
        farthest = std::max(farthest, reach(v, -shadowSteepness));
    }
    return visible;
}

/// An edge from a side of the frame to a room on the walk.
struct Attachment {
    std::size_t side;
    std::size_t step; ///< Along the walk from the north-west corner; the last step is the first again.
};

class FrameBuilder {
public:
    FrameBuilder(Mesh& mesh, Walk walk) : mesh_(mesh), walk_(std::move(walk)) {
        std::ranges::generate(frame_, [&] { return mesh.addVertex(); });
        // Each frame vertex looks inward from its edge to the one before.
        const HalfEdge first = mesh.connect({frame_[0]}, {frame_[1]});
        HalfEdge back = Mesh::twin(first);
        for (std::size_t side = 1; side < sideCount; ++side) {
            inward_[side] = back;
            back = Mesh::twin(mesh.connect(mesh.angle(back), {frame_[(side + 1) % sideCount],
                                                              side + 1 == sideCount ? first : HalfEdge()}));
        }
        inward_[0] = back;
    }

    void attach(Attachment attachment) {
        const auto [side, step] = attachment;
        const std::size_t place = step % walk_.size();
        auto& ofSide = alongSide_[side];
        const auto before = ofSide.lower_bound(step);
        const MeshAngle atFrame{frame_[side],
                                before == ofSide.begin() ? inward_[side] : std::prev(before)->second};
        // In a room's angle the later sides come first; the west, met again at the start, is the earliest.
        const int rank = static_cast<int>(side) - (step == walk_.size() ? static_cast<int>(sideCount) : 0);
        auto& ofRoom = atRoom_[place];
        const auto later = ofRoom.upper_bound(rank);
        MeshAngle atRoom{walk_[place].vertex, later == ofRoom.end() ? walk_[place].after : later->second};
        if (!atRoom.after.valid() && !ofRoom.empty()) {
            atRoom.after = ofRoom.begin()->second;
        }
        if (mesh_.connectsCleanly(atRoom, atFrame)) {
            ofRoom[rank] = mesh_.connect(atRoom, atFrame);
            ofSide[step] = Mesh::twin(ofRoom[rank]);
        }
    }

private:
    Mesh& mesh_;
    Walk walk_;
    std::array<VertexIndex, sideCount> frame_;
    std::array<HalfEdge, sideCount> inward_;
    std::array<std::map<std::size_t, HalfEdge>, sideCount> alongSide_;
    std::map<std::size_t, std::map<int, HalfEdge>> atRoom_;
};

} // namespace

void addFrame(const RoomsPlan& plan, const RoomsEmbedding& embedding, const Strategy& strategy, Mesh& mesh) {
    Walk walk{embedding.outside};
    if (embedding.outside.after.valid()) {
        walk = transformed(mesh.faceFrom(embedding.outside.after), [&](HalfEdge h) { return mesh.angle(h); });
    }
    const bool byPosition = embedding.followsPositions;
    Corners corners = (byPosition ? cornersByPosition : cornersByShare)(plan, mesh, walk, strategy);
    const std::size_t start = corners[0];
    std::ranges::rotate(walk, walk.begin() + static_cast<std::ptrdiff_t>(start));
    for (std::size_t& corner : corners) {
        corner = (corner + walk.size() - start) % walk.size();
    }
    // A room that is both the first corner and the last comes round again at the end.
    for (std::size_t side = 2; side < sideCount; ++side) {
        corners[side] = corners[side] == 0 && corners[side - 1] > 0 ? walk.size() : corners[side];
    }
    std::ranges::sort(corners);

    std::vector<Attachment> wanted;
    for (std::size_t side = 0; side < sideCount; ++side) {
        const std::size_t end = side + 1 < sideCount ? corners[side + 1] : walk.size();
        const auto visible = byPosition && strategy.frontage == Frontage::Skyline
                                 ? skyline(plan, outwardOf(side))
                                 : IndexedVector<VertexIndex, bool>();
        for (std::size_t step = corners[side]; step <= end; ++step) {
            if (visible.empty() || visible[walk[step % walk.size()].vertex] || step == end) {
                wanted.push_back({side, step});
            }
        }
    }
    // Rooms with few neighbours get their windows first; a hall can do without.
    std::ranges::stable_sort(wanted, {},
                             [&](Attachment a) { return mesh.degree(walk[a.step % walk.size()].vertex); });
    FrameBuilder builder(mesh, std::move(walk));
    for (const Attachment attachment : wanted) {
        builder.attach(attachment);
    }
}

} // namespace rectiplan

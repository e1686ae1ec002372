#include "core/rooms/dual.h"

#include "core/base/control.h"
#include "core/base/errors.h"
#include "core/drawing/angles/labeler.h"
#include "core/drawing/angles/least_change.h"
#include "core/drawing/layout/compaction.h"
#include "core/rooms/arranged.h"

namespace rectiplan {
namespace {

/// Among few rooms, one may have to supply all four of its corners to the outline.
constexpr std::size_t fewRooms = 8;

} // namespace

Dual::Dual(std::shared_ptr<const RoomsPlan> plan, const RoomsEmbedding& rooms, const Strategy& strategy)
    : plan_(std::move(plan)), outline_(outlineFor(*plan_)) {
    const Triangulation triangulation = triangulate(*plan_, rooms, strategy);
    build(triangulation, rooms.followsPositions);
    checkpoint();
    update();
    checkpoint();
    if (!labelingExists(embedding_, rules_, outline_)) {
        bendWhereNeeded();
    }
}

EdgeIndex Dual::addWall(VertexIndex from, VertexIndex to, const Wall& wall) {
    checkpoint();
    walls_.add(wall);
    return edges_.add({from, to});
}

/// Each triangle with two or three rooms is a vertex, at which its three walls meet.
void Dual::build(const Triangulation& triangulation, bool byPosition) {
    const Mesh& mesh = triangulation.mesh;
    const auto joinsRooms = [&](HalfEdge h) {
        return !triangulation.isFrame(mesh.tail(h)) && !triangulation.isFrame(mesh.head(h));
    };
    IndexedVector<HalfEdge, VertexIndex> junction(mesh.halves().size());
    std::vector<HalfEdge> triangles;
    for (const HalfEdge start : mesh.halves()) {
        if (joinsRooms(start) && !junction[start].valid()) {
            const VertexIndex v = rotation_.add({});
            triangles.push_back(start);
            junction[start] = junction[mesh.nextInFace(start)] = junction[mesh.previousInFace(start)] = v;
        }
    }
    IndexedVector<HalfEdge, EdgeIndex> wallAcross(mesh.halves().size());
    for (const HalfEdge h : mesh.halves()) {
        const VertexIndex left = mesh.tail(h);
        const VertexIndex right = mesh.head(h);
        if (joinsRooms(h) && h < Mesh::twin(h)) {
            const Point drawn =
                byPosition ? unit(leftNormal(plan_->position(right) - plan_->position(left))) : Point{};
            wallAcross[h] = wallAcross[Mesh::twin(h)] =
                addWall(junction[Mesh::twin(h)], junction[h], {left, right, drawn});
        } else if (!triangulation.isFrame(left) && triangulation.isFrame(right) &&
                   joinsRooms(mesh.clockwise(h))) {
            std::vector<HalfEdge> sides{h};
            while (!joinsRooms(mesh.counterclockwise(sides.back()))) {
                sides.push_back(mesh.counterclockwise(sides.back()));
            }
            wallAcross[Mesh::twin(h)] = EdgeIndex(edges_.size());
            addOuterWall(triangulation, sides, junction[Mesh::twin(h)], junction[sides.back()], byPosition);
            wallAcross[sides.back()] = edges_.indices().back();
        }
    }
    for (const HalfEdge h : triangles) {
        rotation_[junction[h]] = {wallAcross[h], wallAcross[mesh.nextInFace(h)],
                                  wallAcross[mesh.previousInFace(h)]};
    }
    if (triangles.empty()) { // A single room.
        const VertexIndex corner = rotation_.add({});
        addOuterWall(triangulation, mesh.leaving(VertexIndex(0)), corner, corner, false);
        rotation_[corner] = {edges_.indices().front(), edges_.indices().back()};
    }
}

/// `sides` lead from one room to the frame, counterclockwise.
void Dual::addOuterWall(const Triangulation& triangulation, std::span<const HalfEdge> sides, VertexIndex from,
                        VertexIndex to, bool byPosition) {
    const Mesh& mesh = triangulation.mesh;
    const VertexIndex room = mesh.tail(sides.front());
    const VertexIndex before = mesh.head(mesh.clockwise(sides.front()));
    const VertexIndex after = mesh.head(mesh.counterclockwise(sides.back()));
    const bool rectangle = concaveCornersOf(outline_) == 0;
    const bool alone = from == to;
    const std::size_t pieces = alone ? 4 : (triangulation.roomCount <= fewRooms && !rectangle ? 5 : 3);

    for (std::size_t i = 0; i < pieces; ++i) {
        // A rectangle follows the frame; any other outline follows the rooms as they were drawn.
        Point drawn =
            leftNormal(unitVector(triangulation.sideOf(mesh.head(sides[std::min(i, sides.size() - 1)]))));
        if (byPosition && !rectangle && before != after) {
            drawn = unit(i == 0 ? plan_->position(room) - plan_->position(before)
                                : plan_->position(after) - plan_->position(room));
        }
        const VertexIndex next = i + 1 < pieces ? rotation_.add({}) : to;

        const EdgeIndex e =
            addWall(std::exchange(from, next), next, {room, {}, drawn, alone ? VertexIndex() : before, i});
        if (i + 1 < pieces) {
            rotation_[next] = {e, e.next()};
        }
    }
}

VertexIndex Dual::roomLeftOf(DartIndex d) const {
    const Wall& wall = walls_[embedding_.edge(d)];
    return embedding_.isForward(d) ? wall.left : wall.right;
}

void Dual::update() {
    const EdgeIndex outer =
        *std::ranges::find_if(walls_.indices(), [&](EdgeIndex e) { return !walls_[e].right.valid(); });
    embedding_ = Embedding(edges_, rotation_, {edges_[outer].to, edges_[outer].from});
    rules_ = unmarkedRules(WallsPlan(), embedding_);
    for (const auto& [vertex, room] : reflex_) {
        for (const DartIndex d : embedding_.around(vertex)) {
            if (roomLeftOf(d) == room) {
                rules_.range[d] = {3, 3};
            }
        }
    }
    tighten(embedding_, rules_);
}

void Dual::bendWhereNeeded() {
    const auto change =
        leastChange(embedding_, unmarkedRules(WallsPlan(), embedding_), Graph(),
                    Labeling(embedding_.darts().size()), resemblance(), {Means::BentRooms, outline_, false});
    if (!change) { // More concave corners than the outline has places for.
        throw InputError(
            "No way was found to give these rooms an outline with so many concave corners. Ask for fewer.");
    }
    // The outline runs against its walls, so taking each new vertex off the `to` end keeps the bends in
    // order.
    for (const DartIndex bend : change->bends) {
        const EdgeIndex e = embedding_.edge(bend);
        const VertexIndex end = edges_[e].to;
        const VertexIndex added = rotation_.add({});
        Wall piece = walls_[e];
        piece.splitFrom = e;
        const EdgeIndex rest = addWall(added, end, piece);
        edges_[e].to = added;
        rotation_[added] = {e, rest};
        std::ranges::replace(rotation_[end], e, rest);
        if (roomLeftOf(bend).valid()) {
            reflex_.emplace_back(added, roomLeftOf(bend));
        }
    }
    update();
}

Resemblance Dual::resemblance(const ChosenHeadings& chosen) const {
    WallWishes wishes;
    for (const EdgeIndex e : walls_.indices()) {
        wishes.add({walls_[e].drawn, chosen.empty() ? std::nullopt : chosen[e]});
    }
    return {embedding_, wishes};
}

Labeling Dual::canonical(Labeling labeling) const {
    const auto rim = embedding_.rim();
    const auto spare = [&](std::size_t at) { return isSpare(embedding_, rules_, rim[at]); };
    for (std::size_t i = 1; i < rim.size(); ++i) {
        for (std::size_t at = i;
             at > 0 && spare(at) && spare(at - 1) && labeling[rim[at]] < labeling[rim[at - 1]]; --at) {
            std::swap(labeling[rim[at]], labeling[rim[at - 1]]);
            std::swap(labeling[embedding_.counterclockwise(rim[at])],
                      labeling[embedding_.counterclockwise(rim[at - 1])]);
        }
    }
    return labeling;
}

std::vector<Polygon> Dual::tiles(const Labeling& labeling, const Headings& headings) const {
    const Positions positions = compactPositions(embedding_, labeling, headings);
    std::vector<Polygon> tiles(plan_->vertices.size());
    for (const FaceIndex f : embedding_.faces()) {
        checkpoint();
        for (const DartIndex d : embedding_.boundary(f)) {
            if (labeling[d] != 2 && embedding_.isRoom(f)) {
                tiles[roomLeftOf(d).value()].push_back(positions[embedding_.tail(d)]);
            }
        }
    }
    return tiles;
}

} // namespace rectiplan

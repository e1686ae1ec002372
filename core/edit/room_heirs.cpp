#include "core/edit/room_heirs.h"

#include "core/base/groups.h"
#include "core/drawing/plane/crossings.h"

#include <tuple>

namespace rectiplan {
namespace {

struct Claim {
    SpecIndex room;
    DartIndex anchor{};  ///< The old wall that the spec is to name; invalid if none will do.
    double strength = 0; ///< The length of the room's old walls on the anchor's face.
};

/// The face with most of the room's old walls, or else a loose wall.
Claim claimOf(const WallsPlan& plan, const Embedding& embedding, SpecIndex room,
              std::span<const DartIndex> darts, IndexedVector<FaceIndex, double>& scratch) {
    Claim claim{room};
    for (const DartIndex d : darts) {
        const FaceIndex f = embedding.face(d);
        if (embedding.isRoom(f)) {
            scratch[f] += distance(plan.position(embedding.tail(d)), plan.position(embedding.head(d)));
            if (scratch[f] >= claim.strength) {
                claim = {room, d, scratch[f]};
            }
        } else if (!claim.anchor.valid() && embedding.faceAcross(d) == f) {
            claim.anchor = d;
        }
    }
    for (const DartIndex d : darts) {
        scratch[embedding.face(d)] = 0;
    }
    return claim;
}

/// Whether losing the spec would lose more than a colour.
bool matters(const FaceSpec& spec) {
    return spec.room != RoomInfo{.colour = spec.room.colour} || spec.concave || !spec.id.empty();
}

/// A mark stays with its angle, as long as no new wall divides that angle.
void passMarksOn(const Embedding& embedding, const IndexedVector<DartIndex, SpecIndex>& roomOf,
                 const IndexedVector<SpecIndex, FaceSpec>& rooms, IndexedVector<FaceIndex, SpecIndex>& heirOf,
                 IndexedVector<SpecIndex, FaceSpec>& heirs) {
    for (const SpecIndex room : rooms.indices()) {
        for (const FaceMark& mark : rooms[room].marks) {
            for (const DartIndex d : embedding.around(mark.vertex)) {
                const FaceIndex f = embedding.face(d);
                if (embedding.isRoom(f) && roomOf[d] == room &&
                    roomOf[embedding.twin(embedding.counterclockwise(d))] == room) {
                    heirOf[f] = heirOf[f].valid() ? heirOf[f] : heirs.add({embedding.side(d)});
                    heirs[heirOf[f]].setMark(mark.vertex, mark.corner);
                }
            }
        }
    }
}

} // namespace

IndexedVector<SpecIndex, FaceSpec> passRoomsOn(const WallsPlan& plan,
                                               const IndexedVector<SpecIndex, FaceSpec>& rooms,
                                               std::span<const FormerSide> former) {
    const Embedding embedding(plan);
    IndexedVector<DartIndex, SpecIndex> roomOf(embedding.darts().size());
    const Groups<SpecIndex, DartIndex> dartsOf(rooms.size(), [&](const auto& add) {
        for (const auto& [side, room] : former) {
            roomOf[embedding.find(side)] = room;
            add(room, embedding.find(side));
        }
    });
    IndexedVector<FaceIndex, double> scratch(embedding.faces().size());
    IndexedVector<SpecIndex, Claim> claims;
    IndexedVector<FaceIndex, SpecIndex> winner(embedding.faces().size());
    const auto rank = [&](SpecIndex room) {
        return std::tuple(!rooms[room].room.name.empty(), matters(rooms[room]), claims[room].strength);
    };
    for (const SpecIndex room : rooms.indices()) {
        const Claim& claim = claims[claims.add(claimOf(plan, embedding, room, dartsOf[room], scratch))];
        if (claim.anchor.valid()) {
            SpecIndex& best = winner[embedding.face(claim.anchor)];
            best = best.valid() && rank(best) >= rank(room) ? best : room;
        }
    }
    const auto succeeds = [&](const Claim& claim) {
        return claim.anchor.valid() && (!embedding.isRoom(embedding.face(claim.anchor)) ||
                                        winner[embedding.face(claim.anchor)] == claim.room);
    };
    // Crossing walls make faces merge or turn inside out, but only until they are untangled.
    const bool tangled = !std::ranges::all_of(claims, succeeds) && !isPlane(plan, embedding);

    IndexedVector<SpecIndex, FaceSpec> heirs;
    IndexedVector<FaceIndex, SpecIndex> heirOf(embedding.faces().size());
    for (const Claim& claim : claims) {
        if (tangled ? dartsOf[claim.room].empty() : !succeeds(claim)) {
            continue;
        }
        const SpecIndex s = heirs.add(rooms[claim.room]);
        FaceSpec& heir = heirs[s];
        const DartIndex old = heir.leftOf.from.valid() ? embedding.find(heir.leftOf) : DartIndex();
        const DartIndex anchor = claim.anchor.valid() ? claim.anchor : dartsOf[claim.room].front();
        const bool isRoom = embedding.isRoom(embedding.face(anchor));
        if (!old.valid() || !(tangled || (isRoom && embedding.face(old) == embedding.face(anchor)))) {
            heir.leftOf = embedding.side(anchor);
        }
        if (!tangled && isRoom) {
            heirOf[embedding.face(anchor)] = s;
            heir.marks.clear();
        }
    }
    if (!tangled) {
        passMarksOn(embedding, roomOf, rooms, heirOf, heirs);
    }
    return heirs;
}

} // namespace rectiplan

#include "core/brief/sources/earlier/earlier_source.h"

#include "core/brief/sources/sizer_source.h"
#include "core/drawing/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/sizing/sizer.h"

#include <algorithm>

namespace rectiplan {

bool hasNewSizes(const RoomsPlan& plan, const Floorplan& last) {
    const auto& faces = last.plan().faces;
    return last.origin == Origin::Rooms && last.measure == Measure::Real &&
           std::ranges::equal(plan.vertices, faces, {}, &Vertex::id, &FaceSpec::id) &&
           !std::ranges::equal(plan.rooms, faces, {}, &RoomInfo::sizes,
                               [](const FaceSpec& face) { return face.room.sizes; });
}

RoomsPlan withFormerSizes(const RoomsPlan& plan, const Floorplan& last) {
    RoomsPlan former = plan;
    for (const VertexIndex v : plan.rooms.indices()) {
        former.rooms[v].sizes = last.plan().faces[SpecIndex(v.value())].room.sizes;
    }
    return former;
}

std::optional<Floorplan> roomsFromLastSizes(const RoomsPlan& plan, const Floorplan& last) {
    Floorplan start = floorplanOfRooms(plan, tilesOf(last), Measure::Real);
    start.areaScale = last.areaScale;
    if (std::ranges::count(start.sharedWalls(), WallSide()) > 0) {
        return std::nullopt;
    }
    return withSizesNudged(start, [&](FaceIndex f) -> const RoomSizes& {
        return last.plan().faces[start.graph->specs[f]].room.sizes;
    });
}

std::optional<Floorplan> floorplanOfFixedRooms(const RoomsPlan& plan) {
    std::vector<Polygon> tiles;
    std::ranges::transform(plan.rooms, std::back_inserter(tiles), &RoomInfo::fixed);
    std::ranges::copy(plan.settings.site.holes(), std::back_inserter(tiles));
    return std::ranges::none_of(tiles, &Polygon::empty) && coverOf(tiles) == Cover::Whole
               ? std::optional(floorplanOfRooms(plan, tiles, Measure::Real))
               : std::nullopt;
}

Proposals EarlierSource::propose(const Errand& errand, const Shortlist& /*known*/) {
    Proposals proposals;
    if (errand.aim == Aim::Recall) {
        proposals.add(candidateOf(brief_, before_));
        return proposals;
    }
    if (!brief_.suitsSizer()) {
        return proposals;
    }
    if (const auto nudged = last_ != nullptr ? roomsFromLastSizes(plan_, *last_) : std::nullopt) {
        proposals.add(candidateOf(brief_, *nudged));
    }
    addExactlySized(plan_, brief_, before_, proposals);
    return proposals;
}

} // namespace rectiplan

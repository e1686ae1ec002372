#include "core/solve/last_sizes.h"

#include "core/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/score/wishes_of_walls.h"
#include "core/sizes/sizer.h"

namespace rectiplan {

bool liesAlike(const Floorplan& a, const Floorplan& b) {
    return a.plan().hasGraphOf(b.plan()) && std::ranges::all_of(a.embedding().edges(), [&](EdgeIndex e) {
               return a.headings[a.embedding().forward(e)] == b.headings[b.embedding().forward(e)];
           });
}

bool wantsFirstPicture(const SolveOptions& options) {
    return options.onProgress && options.sizes && options.earlier &&
           options.earlier->measure == Measure::Real &&
           options.earlier->embedding().roomCount() > mostRoomsForSimplex;
}

void showFromLastSizes(const Drawn& grid, const SolveOptions& options) {
    const Floorplan* last = options.earlier.get();
    if (!wantsFirstPicture(options) || !liesAlike(*grid.start, *last)) {
        return;
    }
    const Embedding& embedding = grid.start->embedding();
    const auto former = [&](FaceIndex f) -> const RoomSizes& {
        const DartIndex d = last->embedding().find(embedding.side(embedding.boundary(f).front()));
        return last->graph->roomOf(last->embedding().face(d)).sizes;
    };
    const auto isResized = [&](FaceIndex f) { return grid.start->graph->roomOf(f).sizes != former(f); };
    if (std::ranges::none_of(embedding.faces(), isResized)) {
        return;
    }
    Floorplan start = *grid.start;
    start.positions = last->positions;
    start.measure = Measure::Real;
    start.areaScale = last->areaScale;
    if (auto nudged = withSizesNudged(start, former)) {
        Drawn drawn = grid;
        drawn.floorplan = std::make_shared<const Floorplan>(withMissedWishes(std::move(*nudged)));
        options.onProgress({std::move(drawn)});
    }
}

bool hasNewSizes(const RoomsPlan& plan, const Floorplan& last) {
    const auto& faces = last.plan().faces;
    return last.junctions == Junctions::Sliding && last.measure == Measure::Real &&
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

} // namespace rectiplan

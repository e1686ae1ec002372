#include "core/solve/last_sizes.h"

#include "core/layout/tiling.h"
#include "core/rooms/arranged.h"
#include "core/score/wishes_of_walls.h"
#include "core/sizes/sizer.h"

namespace rectiplan {

bool wantsFirstPicture(const SolveOptions& options) {
    return options.onProgress && options.sizes && options.earlier &&
           options.earlier->measure == Measure::Real &&
           options.earlier->embedding().roomCount() > mostRoomsForSimplex;
}

void showFromLastSizes(const Drawn& grid, const SolveOptions& options) {
    const Floorplan* last = options.earlier.get();
    if (!wantsFirstPicture(options) || !grid.start->plan().hasGraphOf(last->plan())) {
        return;
    }
    const Embedding& embedding = grid.start->embedding();
    const auto formerDart = [&](DartIndex d) { return last->embedding().find(embedding.side(d)); };
    const auto former = [&](FaceIndex f) -> const RoomSizes& {
        return last->graph->roomOf(last->embedding().face(formerDart(embedding.boundary(f).front()))).sizes;
    };
    const auto isResized = [&](FaceIndex f) { return grid.start->graph->roomOf(f).sizes != former(f); };
    const auto isTurned = [&](DartIndex d) {
        return grid.start->headings[d] != last->headings[formerDart(d)];
    };
    if (std::ranges::none_of(embedding.faces(), isResized) ||
        std::ranges::any_of(embedding.darts(), isTurned)) {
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

std::optional<RoomsPlan> withFormerSizes(const RoomsPlan& plan, const Floorplan& last) {
    const auto& faces = last.plan().faces;
    if (last.junctions != Junctions::Sliding || last.measure != Measure::Real ||
        !std::ranges::equal(plan.vertices, faces, {}, &Vertex::id, &FaceSpec::id) ||
        std::ranges::equal(plan.rooms, faces, {}, &RoomInfo::sizes,
                           [](const FaceSpec& face) { return face.room.sizes; })) {
        return std::nullopt;
    }
    RoomsPlan former = plan;
    for (const VertexIndex v : plan.rooms.indices()) {
        former.rooms[v].sizes = faces[SpecIndex(v.value())].room.sizes;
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

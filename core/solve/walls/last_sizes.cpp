#include "core/solve/walls/last_sizes.h"

#include "core/brief/score/wishes_of_walls.h"
#include "core/sizing/sizer.h"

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
        return last->graph->roomOf(last->embedding().faceLeftOf(embedding.anySideOf(f))).sizes;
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

} // namespace rectiplan

#include "core/brief/sources/duals/rooms_space.h"

#include "core/brief/assumed_areas.h"
#include "core/brief/score/verdict.h"
#include "core/model/lookup.h"
#include "core/rooms/arranged.h"
#include "core/sizing/near_misses.h"
#include "core/sizing/sizer.h"

namespace rectiplan {
namespace {

/// Up to this many, rooms without sizes get even proportions.
constexpr std::size_t mostRoomsEvenedOut = 120;

} // namespace

Floorplan RoomsSpace::draw(const Labeling& labeling, const Resemblance& resemblance) const {
    const RoomsPlan& plan = *rooms_->plan;
    std::vector<Polygon> tiles = dual_.tiles(labeling, headingsOf(embedding(), labeling, resemblance));
    if (&dual_.plan() != &plan) {
        const VertexLookup ids = VertexLookup::ofAll(dual_.plan());
        std::vector<Polygon> ordered;
        std::ranges::transform(plan.vertices, std::back_inserter(ordered), [&](const Vertex& room) {
            return std::move(tiles[ids.find(room.id).value()]);
        });
        tiles = std::move(ordered);
    }
    return floorplanOfRooms(plan, tiles, Measure::Grid);
}

std::optional<Floorplan> RoomsSpace::withLengths(Floorplan grid, const SolveOptions& options) const {
    if (const RoomsPlan& plan = *rooms_->plan; plan.hasSizes()) {
        if (!options.sizes) {
            return grid;
        }
        auto sized = withRoomSizes(plan, grid);
        if (sized) {
            addVerdict(plan, *sized);
        }
        return sized;
    }
    if (options.lengths == Lengths::Sketch && grid.embedding().roomCount() <= mostRoomsEvenedOut) {
        if (auto even = withRealSizes(grid)) {
            even->measure = Measure::Sketch;
            auto closed = rooms_->plan->hasChosenAlternative() ? std::nullopt : withNearMissesClosed(*even);
            return closed ? std::move(closed) : std::move(even);
        }
    }
    return grid;
}

std::shared_ptr<const DrawingSpace> RoomsSpace::sibling(std::uint32_t number) const {
    return std::make_shared<const RoomsSpace>(rooms_, rooms_->dual(nthStrategy(number)));
}

} // namespace rectiplan

#include "core/brief/sources/earlier/earlier_rooms.h"

#include "core/base/words.h"
#include "core/drawing/layout/tiling.h"
#include "core/model/lookup.h"
#include "core/rooms/arranged.h"

namespace rectiplan {

EarlierRooms::EarlierRooms(const RoomsPlan& plan, const Floorplan& floorplan) {
    if (floorplan.origin == Origin::Rooms) {
        std::vector<std::string> ids;
        std::ranges::transform(floorplan.plan().faces, std::back_inserter(ids), &FaceSpec::id);
        take(plan, ids, tilesOf(floorplan));
    }
}

EarlierRooms::EarlierRooms(const RoomsPlan& plan, const Arrangement& arrangement) {
    const bool hasLengths = std::ranges::none_of(arrangement.rooms, &Polygon::empty, &ArrangedRoom::drawn);
    std::vector<std::string> ids;
    std::vector<Polygon> shapes;
    for (const ArrangedRoom& room : arrangement.rooms) {
        ids.push_back(room.id);
        shapes.push_back(hasLengths ? room.drawn : room.grid);
    }
    if (shapes.empty() || coverOf(shapes) != Cover::Whole) {
        return;
    }
    take(plan, ids, shapes);
    const VertexLookup lookup = VertexLookup::ofAll(plan);
    for (const ArrangedRoom& room : arrangement.rooms) {
        if (room.locked && hasLengths && lookup.find(room.id).valid()) {
            locked_.push_back(lookup.find(room.id));
        }
    }
}

void EarlierRooms::take(const RoomsPlan& plan, const std::vector<std::string>& ids,
                        const std::vector<Polygon>& shapes) {
    const VertexLookup lookup = VertexLookup::ofAll(plan);
    tiles_.resize(plan.rooms.size());
    for (std::size_t i = 0; i < ids.size(); ++i) {
        if (const VertexIndex v = lookup.find(ids[i]); v.valid()) {
            tiles_[v.value()] = shapes[i];
        }
    }
    outline_ = outerPolygonOf(floorplanOfTiles(wallsOfTiles(shapes), Measure::Real));
    isWhole_ = shapes.size() == tiles_.size() && std::ranges::none_of(tiles_, &Polygon::empty);
}

std::optional<EarlierLayout> EarlierRooms::layoutFor(const Brief& brief) const {
    if (std::ranges::all_of(tiles_, &Polygon::empty)) {
        return std::nullopt;
    }
    EarlierLayout layout{{}, outline_};
    for (const Polygon& tile : brief.perRoom(tiles_)) {
        layout.cells.add(cellsOf(tile));
    }
    return layout;
}

std::optional<Floorplan> EarlierRooms::floorplanFor(const RoomsPlan& plan) const {
    return isWhole_ ? std::optional(floorplanOfRooms(plan, tiles_, Measure::Real)) : std::nullopt;
}

void EarlierRooms::anchor(Brief& brief) const {
    for (RoomBrief& room : brief.rooms) {
        if (!tiles_.empty() && !tiles_[room.source.value()].empty()) {
            room.earlier = relativeTo(Box::around(outline_), Box::around(tiles_[room.source.value()]));
        }
    }
}

void EarlierRooms::lock(Brief& brief) const {
    for (RoomBrief& room : brief.rooms) {
        if (std::ranges::count(locked_, room.source) > 0) {
            room.locked = cellsOf(tiles_[room.source.value()]);
        }
    }
}

void EarlierRooms::reportLostLocks(const RoomsPlan& plan, Floorplan& floorplan) const {
    for (const VertexIndex v : locked_) {
        const SpecIndex spec(v.value());
        const Box saved = Box::around(tiles_[v.value()]);
        const Box now = Box::around(floorplan.cornersOf(floorplan.graph->faceOf(spec)));
        // A free outline is shifted to the origin, and its locked rooms with it.
        const Point shift = plan.settings.site.footprint ? Point{} : now.low - saved.low;
        if (distance(saved.low + shift, now.low) + distance(saved.high + shift, now.high) >
            1e-9 * saved.diagonal()) {
            floorplan.unmet.push_back(
                {"locked", inQuotes(plan.title(v)) + " is locked, but no plan was found round it.", {spec}});
        }
    }
}

} // namespace rectiplan

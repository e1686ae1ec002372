#include "core/rooms/precedent.h"

#include "core/base/control.h"
#include "core/base/interruptible.h"
#include "core/drawing/layout/tiling.h"
#include "core/model/lookup.h"
#include "core/rooms/arranged.h"

#include <set>

namespace rectiplan {
namespace {

using Neighbour = std::optional<std::string>;

/// The headings of the first stretch of a room's walls that has `neighbour` behind it, counting from its wall
/// with `after` if it has one.
std::vector<Heading> headingsAlong(std::span<const Precedent::Side> sides, const Neighbour& neighbour,
                                   const Neighbour& after) {
    auto start = after ? std::ranges::find(sides, after, &Precedent::Side::neighbour) : sides.end();
    if (start == sides.end()) {
        start = std::ranges::find_if(
            sides, [&](const Precedent::Side& side) { return side.neighbour != neighbour; });
    }
    std::vector<Heading> headings;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Precedent::Side& side =
            sides[(static_cast<std::size_t>(start - sides.begin()) + i) % sides.size()];
        if (side.neighbour != neighbour && !headings.empty()) {
            break;
        }
        if (side.neighbour == neighbour && (headings.empty() || headings.back() != side.heading)) {
            headings.push_back(side.heading);
        }
    }
    return headings;
}

} // namespace

Precedent::Precedent(const RoomsPlan& plan, Arrangement saved) : plan_(&plan), saved_(std::move(saved)) {
    findSides();
    followRenames();
}

void Precedent::findSides() {
    std::ranges::sort(saved_.rooms, interruptible(std::less()), &ArrangedRoom::id);
    const std::vector<Polygon> tiles = transformed(saved_.rooms, &ArrangedRoom::grid);
    const PlaneGraph graph(std::make_shared<const WallsPlan>(wallsOfTiles(tiles)));
    const Embedding& embedding = graph.embedding;
    sides_.clear();
    for (const SpecIndex s : graph.plan->faces.indices()) {
        checkpoint();
        std::vector<Side>& sides = sides_[saved_.rooms[s.value()].id];
        for (const DartIndex d : embedding.boundary(graph.faceOf(s))) {
            const SpecIndex behind = graph.specs[embedding.faceAcross(d)];
            sides.push_back({behind.valid() ? std::optional(saved_.rooms[behind.value()].id) : std::nullopt,
                             nearestHeading(graph.plan->position(embedding.head(d)) -
                                            graph.plan->position(embedding.tail(d))),
                             embedding.edge(d)});
        }
    }
}

void Precedent::followRenames() {
    const VertexLookup ids = VertexLookup::ofAll(*plan_);
    const EdgeLookup links(*plan_);
    std::map<std::string, VertexIndex> unplaced;
    for (const VertexIndex v : plan_->vertices.indices()) {
        checkpoint();
        if (!sides_.contains(plan_->id(v))) {
            unplaced.emplace(plan_->id(v), v);
        }
    }
    const std::size_t before = unplaced.size();
    for (ArrangedRoom& vacant : saved_.rooms) {
        checkpoint();
        const auto belongsHere = [&](const auto& entry) {
            return std::ranges::all_of(links.around(entry.second), [&](EdgeLookup::Neighbour next) {
                const std::string& id = plan_->id(next.vertex);
                return !sides_.contains(id) ||
                       std::ranges::count(sidesOf(vacant.id), id, &Side::neighbour) > 0;
            });
        };
        if (const auto heir = ids.find(vacant.id).valid() || vacant.role != FaceRole::Room
                                  ? unplaced.end()
                                  : std::ranges::find_if(unplaced, belongsHere);
            heir != unplaced.end()) {
            vacant.id = unplaced.extract(heir).key();
        }
    }
    if (unplaced.size() < before) {
        findSides();
    }
}

const ArrangedRoom* Precedent::find(const std::string& id) const {
    checkpoint();
    const auto found = std::ranges::lower_bound(saved_.rooms, id, {}, &ArrangedRoom::id);
    return found != saved_.rooms.end() && found->id == id ? &*found : nullptr;
}

std::span<const Precedent::Side> Precedent::sidesOf(const std::string& id) const {
    checkpoint();
    const auto found = sides_.find(id);
    return found == sides_.end() ? std::span<const Side>() : found->second;
}

std::size_t Precedent::bendCount() const {
    std::size_t count = 0;
    for (const ArrangedRoom& room : saved_.rooms) {
        count += room.grid.size() / 2 - 2;
    }
    return count;
}

std::optional<Floorplan> Precedent::floorplanOf(Polygon ArrangedRoom::* shape, Measure measure) const {
    std::vector<Polygon> tiles;
    Box bounds;
    for (const Vertex& vertex : plan_->vertices) {
        const ArrangedRoom* room = find(vertex.id);
        if (room == nullptr || room->role != FaceRole::Room || !isRectilinear(room->*shape)) {
            return std::nullopt;
        }
        bounds.add(Box::around(tiles.emplace_back(room->*shape)));
    }
    const auto addAll = [&](FaceRole role) {
        for (const ArrangedRoom& added : saved_.rooms) {
            if (added.role == role && isRectilinear(added.*shape)) {
                bounds.add(Box::around(tiles.emplace_back(added.*shape)));
            }
        }
    };
    addAll(FaceRole::Court);
    if (tiles.size() != plan_->rooms.size() + plan_->settings.site.holes().size()) {
        return std::nullopt;
    }
    const bool designsWays = plan_->circulation == Circulation::Auto;
    if (designsWays) {
        addAll(FaceRole::Corridor);
    }
    const auto& footprint = plan_->settings.site.footprint;
    const Point anchor = footprint ? Box::around(footprint->corners).low : bounds.low;
    const Point origin = plan_->isAnchored() && measure != Measure::Grid ? anchor : Point{};
    if (tiles.size() != saved_.rooms.size() || bounds.low != origin || coverOf(tiles) != Cover::Whole) {
        return std::nullopt;
    }
    Floorplan floorplan = floorplanOfRooms(*plan_, tiles, measure);
    const Outline outline = footprint ? outlineOf(withoutStraights(footprint->corners)) : outlineFor(*plan_);
    const auto isHall = [](const RoomInfo& room) { return room.wishes.knownType() == &corridorType; };
    // Whether a building along corridors may have this outline is for the search to say.
    const bool isFree = (designsWays || std::ranges::any_of(plan_->rooms, isHall)) &&
                        !concaveCornersOf(plan_->settings.site.turns());
    const bool hasOutline = isFree || outline == Outline(ConcaveCount{floorplan.concaveCorners()}) ||
                            (floorplan.shape() && outline == Outline(*floorplan.shape()));
    return hasOutline && std::ranges::count(floorplan.sharedWalls(), WallSide()) == 0
               ? std::optional(std::move(floorplan))
               : std::nullopt;
}

std::optional<Floorplan> Precedent::drawn() const {
    const bool sameSizes = saved_.drawnFor == plan_->settings.sizes &&
                           std::ranges::all_of(plan_->vertices.indices(), [&](VertexIndex v) {
                               const ArrangedRoom* room = find(plan_->id(v));
                               return room != nullptr && room->drawnFor == plan_->rooms[v].sizes;
                           });
    return sameSizes ? floorplanOf(&ArrangedRoom::drawn, plan_->hasSizes() ? Measure::Real : Measure::Sketch)
                     : std::nullopt;
}

ChosenHeadings Precedent::headingsFor(const Dual& dual) const {
    const RoomsPlan& plan = dual.plan();
    ChosenHeadings chosen;
    for (const Dual::Wall& wall : dual.walls()) {
        const std::span<const Side> sides = sidesOf(plan.id(wall.left));
        const auto idOf = [&](VertexIndex room) {
            return room.valid() ? Neighbour(plan.id(room)) : std::nullopt;
        };
        const std::vector<Heading> headings = headingsAlong(sides, idOf(wall.right), idOf(wall.before));
        // Bends are cut off a wall's far end, so such a piece gets the last heading.
        const std::size_t place = wall.splitFrom.valid() ? headings.size() : wall.piece;
        chosen.add(headings.empty() ? std::nullopt
                                    : std::optional(headings[std::min(place, headings.size() - 1)]));
    }
    return chosen;
}

std::size_t Precedent::lossesIn(const Floorplan& floorplan) const {
    const PlaneGraph& graph = *floorplan.graph;
    std::size_t losses = 0;
    for (const SpecIndex s : graph.plan->faces.indices()) {
        std::set<std::pair<std::optional<std::string>, Heading>> missing;
        for (const Side& side : sidesOf(graph.plan->faces[s].id)) {
            missing.emplace(side.neighbour, side.heading);
        }
        for (const DartIndex d : graph.embedding.boundary(graph.faceOf(s))) {
            const FaceSpec* behind = graph.specOf(graph.embedding.faceAcross(d));
            missing.erase(
                {behind != nullptr ? std::optional(behind->id) : std::nullopt, floorplan.headings[d]});
        }
        losses += missing.size();
    }
    return losses;
}

} // namespace rectiplan

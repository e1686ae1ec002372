#include "core/brief/brief.h"

#include "core/brief/assumed_areas.h"
#include "core/drawing/plane/crossings.h"
#include "core/sizing/wishes.h"

#include <set>

namespace rectiplan {
namespace {

// In metres.
constexpr double ordinarySide = 3.5;
/// A person can walk through this, and a door fits across it.
constexpr double passableWidth = 0.9;
constexpr double furnishableWidth = 2.2;
constexpr double shortestWallMeant = 0.3;
constexpr double easyDoorway = 1;
constexpr double wallsAtDoor = 0.2;
/// If the side of the mean room is between these, lengths are judged at their true size; else they are
/// scaled.
constexpr std::pair ordinarySides{1.5, 20.0};

constexpr double mostSlenderUntyped = 2.7;
/// The heaviest link counts at most this many times the lightest, or it would drown the other terms.
constexpr double heaviestLink = 4;

/// A bubble at the edge of the diagram stands for a room whose centre lies this share of the building's
/// extent inside the outline.
constexpr double bubbleMargin = 0.18;

RoomBrief briefOfRoom(const RoomsPlan& plan, VertexIndex v) {
    const RoomInfo& info = plan.rooms[v];
    RoomBrief room{v, info.wishes.knownType(), info.sizes, info.wishes};
    room.hasLimits = std::ranges::any_of(roomSizeFields, [&](const SizeField<RoomSizes>& field) {
        return field.kind.demand <= Demand::AtMost && info.sizes.*field.member;
    });
    room.areaIsTarget = plan.targetArea(v) > 0;
    room.mostSlender = room.type != nullptr ? room.type->mostSlender : mostSlenderUntyped;
    room.isOpen = info.open;
    room.daylight = !info.open && info.wishes.wantsDaylight();

    if (info.wishes.bendsFreely()) {
        room.bending = Bending::Freely;
    } else if (room.type != nullptr || plan.settings.site.hasPolygon()) {
        room.bending = Bending::ToMeetWishes;
    }
    return room;
}

/// Estimates the floor area under the walls, for rooms of usual proportions. `area` is the rooms' total, and
/// `roots` the sum of the square roots of their areas.
double guessUnderWalls(const Brief& brief, double area, double roots) {
    constexpr double perimeterPerRoot = 4.2;
    double outline = perimeterPerRoot * std::sqrt(area);
    if (brief.site.footprint) {
        roots *= std::sqrt(signedArea(brief.site.footprint->corners) / area);
        outline = 0;
        for (std::size_t i = 0; i < brief.site.footprint->corners.size(); ++i) {
            outline += length(sideOf(brief.site.footprint->corners, i));
        }
    }
    const auto [inner, outer] = brief.measuredWalls;
    return std::max(perimeterPerRoot * roots * inner + outline * (outer - inner), 0.0) / 2;
}

void addAreas(const RoomsPlan& plan, std::optional<double> knownUnderWalls, Brief& brief) {
    const auto areas = assumedAreas(plan);
    double targets = 0;
    double others = 0;
    double roots = 0;
    for (RoomBrief& room : brief.rooms) {
        room.area = areas[room.source];
        (room.areaIsTarget ? targets : others) += room.area;
        roots += std::sqrt(room.area);
    }
    const double underWalls = knownUnderWalls.value_or(guessUnderWalls(brief, targets + others, roots));
    brief.totalArea = targets + others + underWalls;
    if (brief.site.footprint) {
        brief.totalArea = signedArea(brief.site.footprint->corners);
        const AreaFactors factors(std::max(brief.totalArea - underWalls, brief.totalArea / 4), targets,
                                  others);
        brief.areaScale = factors.targets;
        brief.usualShare = factors.others;
        for (RoomBrief& room : brief.rooms) {
            room.area *= room.areaIsTarget ? factors.targets : factors.others;
        }
    }
    for (RoomBrief& room : brief.rooms) {
        room.clearArea = room.area;
        room.area += underWalls > 0 ? underWalls * std::sqrt(areas[room.source]) / roots : 0;
    }
}

Use useOfBuilding(const Brief& brief) {
    const auto roomsOf = [&](Use use) {
        return std::ranges::count_if(brief.rooms, [=](const RoomBrief& room) {
            return room.type != nullptr && room.type->suggests == use;
        });
    };
    return roomsOf(Use::Workplace) > roomsOf(Use::Home) ? Use::Workplace : Use::Home;
}

void addWidths(const RoomsPlan& plan, Brief& brief) {
    const double metre = 1 / metresIn(plan.unit());
    const double side = std::sqrt(brief.totalArea / static_cast<double>(brief.rooms.size()));
    brief.use = plan.settings.construction.isBuildingWith(side / metre) ? useOfBuilding(brief) : Use::Chip;
    const bool isOrdinary =
        brief.use != Use::Chip && ordinarySides.first * metre <= side && side <= ordinarySides.second * metre;
    brief.metre = isOrdinary ? metre : side / ordinarySide;
    // The widths of passages are judged between centre lines.
    const double walls = (brief.measuredWalls.inner + brief.measuredWalls.outer) / 2;
    for (RoomBrief& room : brief.rooms) {
        const double square = std::sqrt(room.area);
        room.minSide = room.sizes.minSide.value_or(
            room.type != nullptr ? room.type->minSideFor(room.area, metre, brief.measuredWalls.inner) : 0);
        room.narrowest = std::min(passableWidth * brief.metre + walls,
                                  isOrdinary && square >= passableWidth * metre ? square : square / 2);
        room.narrowest =
            room.sizes.minSide > 0 ? std::min(room.narrowest, room.minSide + walls) : room.narrowest;
        room.roomy =
            room.isPassage() ? room.minSide + walls : std::min(furnishableWidth * brief.metre, square / 2);
    }
    brief.easyDoorway = std::max(easyDoorway * brief.metre,
                                 isOrdinary ? brief.sizes.door.value_or(0) + wallsAtDoor * metre : 0);
    brief.shortestSide = shortestWallMeant * brief.metre;
    const Polygon corners =
        brief.site.footprint ? withoutStraights(brief.site.footprint->corners) : Polygon();
    for (std::size_t i = 0; i < corners.size(); ++i) {
        brief.shortestSide = std::min(brief.shortestSide, length(sideOf(corners, i)));
    }
}

void addPlaces(const RoomsPlan& plan, Brief& brief) {
    const Box bubbles = plan.bounds();
    const auto share = [&](Axis axis, Point p) {
        // A diagram that is little more than a row says little about the other direction.
        const double extent = std::max(extentOf(bubbles, axis), extentOf(bubbles, otherAxis(axis)) / 2);
        return 0.5 + (1 - 2 * bubbleMargin) * along(axis, p - bubbles.centre()) / extent;
    };
    for (RoomBrief& room : brief.rooms) {
        room.place = {share(Axis::X, plan.position(room.source)), share(Axis::Y, plan.position(room.source))};
    }
}

void sortAndWeigh(auto& links) {
    std::ranges::sort(links, {}, [](const RoomLink& link) { return std::pair(link.a, link.b); });
    const double lightest = links.empty() ? 1 : std::ranges::min(links, {}, &RoomLink::weight).weight;
    for (RoomLink& link : links) {
        link.weight = heaviestLink - (heaviestLink - 1) * std::cbrt(lightest / link.weight);
    }
}

void addOrder(const Embedding& drawn, const IndexedVector<VertexIndex, RoomIndex>& roomOf, Brief& brief) {
    const auto touchOf = [&](DartIndex d) {
        const std::pair<RoomIndex, RoomIndex> pair =
            std::minmax(roomOf[drawn.tail(d)], roomOf[drawn.head(d)]);
        const auto found = std::ranges::lower_bound(
            brief.touches, pair, {}, [](const RoomLink& link) { return std::pair(link.a, link.b); });
        return TouchIndex(static_cast<std::size_t>(found - brief.touches.begin()));
    };
    brief.keepsOrder = true;
    for (RoomBrief& room : brief.rooms) {
        std::ranges::transform(drawn.around(room.source), room.touches.begin(), touchOf);
    }
    for (const FaceIndex f : drawn.faces()) {
        if (drawn.isRoom(f)) {
            std::ranges::transform(drawn.boundary(f), std::back_inserter(brief.rings.emplace_back()),
                                   [&](DartIndex d) { return std::pair(roomOf[drawn.tail(d)], touchOf(d)); });
        }
    }
}

void addDoors(const RoomsPlan& plan, Brief& brief) {
    std::set<std::pair<std::string_view, std::string_view>> walledUp;
    for (const OpeningWish& wish : plan.settings.openings) {
        if (joinsRooms(wish.kind) && wish.removed) {
            walledUp.emplace(std::minmax(wish.room, wish.other));
        }
    }
    for (const TouchIndex touch : brief.touches.indices()) {
        RoomBrief& a = brief.rooms[brief.touches[touch].a];
        RoomBrief& b = brief.rooms[brief.touches[touch].b];
        a.touches.push_back(touch);
        b.touches.push_back(touch);
        if (brief.use != Use::Chip && !walledUp.contains({plan.id(a.source), plan.id(b.source)})) {
            brief.doors.push_back({touch});
            a.doors.push_back(touch);
            b.doors.push_back(touch);
        }
    }
}

void guessEntrance(Brief& brief) {
    const auto merit = [](const RoomBrief& room) {
        return room.isPassage() && !room.wishes.entrance ? room.doors.size() : 0;
    };
    RoomBrief& busiest = *std::ranges::max_element(brief.rooms, {}, merit);
    busiest.isLikelyEntrance =
        merit(busiest) > 0 && std::ranges::none_of(brief.rooms, &RoomWishes::isEntrance, &RoomBrief::wishes);
}

} // namespace

Brief::Brief(const RoomsPlan& plan, std::optional<double> underWalls)
    : sizes(plan.settings.sizes), site(plan.settings.site),
      measuredWalls(plan.settings.construction.measuredThickness(plan.unit())),
      module(plan.settings.construction.module.value_or(0)),
      wallForDoor(plan.settings.construction.wallForDoor(sizes.door.value_or(0), plan.unit())) {
    std::vector<VertexIndex> byId(plan.vertices.indices().begin(), plan.vertices.indices().end());
    std::ranges::sort(byId, [&](VertexIndex a, VertexIndex b) { return plan.id(a) < plan.id(b); });
    IndexedVector<VertexIndex, RoomIndex> roomOf(byId.size());
    for (const VertexIndex v : byId) {
        roomOf[v] = rooms.add(briefOfRoom(plan, v));
    }
    std::ranges::copy_if(rooms.indices(), std::back_inserter(courts),
                         [&](RoomIndex room) { return rooms[room].isOpen; });
    addAreas(plan, underWalls, *this);
    addWidths(plan, *this);

    const auto linkOf = [&](VertexIndex a, VertexIndex b) {
        return RoomLink{std::min(roomOf[a], roomOf[b]), std::max(roomOf[a], roomOf[b]), plan.weightOf(a, b)};
    };
    for (const Edge& edge : plan.edges) {
        touches.add({linkOf(edge.from, edge.to)});
    }
    for (const auto [from, to, tie] : plan.pairWishes) {
        tie == Tie::Near ? wires.push_back({linkOf(from, to)}) : apart.push_back(linkOf(from, to));
    }
    sortAndWeigh(touches);
    sortAndWeigh(wires);
    sortAndWeigh(apart);
    addDoors(plan, *this);
    guessEntrance(*this);
    if (plan.isPlaced() && plan.bounds().diagonal() > 0) {
        addPlaces(plan, *this);
        if (const Embedding drawn(plan); !plan.looseOrder && isPlane(plan, drawn)) {
            addOrder(drawn, roomOf, *this);
        }
    }
}

PerRoom<Polygon> Brief::perRoom(std::span<const Polygon> tiles) const {
    PerRoom<Polygon> ordered;
    for (const RoomBrief& room : rooms) {
        ordered.add(tiles[room.source.value()]);
    }
    return ordered;
}

std::vector<Polygon> Brief::inPlanOrder(const PerRoom<Polygon>& tiles) const {
    std::vector<Polygon> ordered(rooms.size());
    for (const RoomIndex room : rooms.indices()) {
        ordered[rooms[room].source.value()] = tiles[room];
    }
    return ordered;
}

} // namespace rectiplan

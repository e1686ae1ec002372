#include "tests/support/briefs.h"

#include "core/drawing/layout/tiling.h"
#include "tests/support/brief_check.h"

namespace rectiplan::testing {
namespace {

constexpr double plantedDoor = 0.9;

double shortSideOf(const Box& box) {
    return std::min(box.width(), box.height());
}
bool isRoomy(const Box& box) {
    return shortSideOf(box) >= 1.4 && box.width() * box.height() <= 1.9 * std::pow(shortSideOf(box), 2);
}

/// Of two boxes that do not overlap; one may be a line.
double sharedLength(const Box& a, const Box& b) {
    return a.meets(b) ? std::min(a.high.x, b.high.x) - std::max(a.low.x, b.low.x) +
                            std::min(a.high.y, b.high.y) - std::max(a.low.y, b.low.y)
                      : 0;
}

Polygon polygonOfBox(const Box& box) {
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

/// The longest straight wall between the shapes.
double sharedLength(const Polygon& a, const Polygon& b) {
    double longest = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        for (std::size_t j = 0; j < b.size(); ++j) {
            longest = std::max(longest, sharedLength(sideBoxOf(a, i), sideBoxOf(b, j)));
        }
    }
    return longest;
}

Edges contactsOver(const std::vector<Polygon>& tiles, double least) {
    Edges contacts;
    for (std::size_t a = 0; a < tiles.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            if (sharedLength(tiles[a], tiles[b]) > least) {
                contacts.add({VertexIndex(a), VertexIndex(b)});
            }
        }
    }
    return contacts;
}

Polygon unionOf(const std::vector<Polygon>& tiles) {
    return outerPolygonOf(floorplanOfTiles(wallsOfTiles(tiles), Measure::Real));
}

/// Takes a tile out of a corner, if the rest is still one piece.
void cutCorner(std::vector<Polygon>& tiles, Point corner) {
    std::vector<Polygon> rest = tiles;
    std::erase_if(rest, [=](const Polygon& tile) { return std::ranges::count(tile, corner) > 0; });
    if (coverOf(rest) == Cover::Whole) {
        tiles = std::move(rest);
    }
}

double inCentimetres(double metres) {
    return std::round(100 * metres) / 100;
}

std::vector<Box> pinwheelIn(Point size, Random& random) {
    const auto at = [&](double extent, double least) {
        return inCentimetres(extent * random.real(least, least + 0.1));
    };
    const Point low{at(size.x, 0.33), at(size.y, 0.33)};
    const Point high{at(size.x, 0.57), at(size.y, 0.57)};
    return {{low, high},
            {{0, 0}, {high.x, low.y}},
            {{high.x, 0}, {size.x, high.y}},
            {{low.x, high.y}, size},
            {{0, low.y}, {low.x, size.y}}};
}

/// Merges two rectangles into a room that is not slender and has no short side, if any two will do.
bool mergeTwo(std::vector<Polygon>& tiles) {
    for (const Edge& pair : contactsOver(tiles, 1.4)) {
        const Polygon merged = unionOf({tiles[pair.from.value()], tiles[pair.to.value()]});
        bool isPlain = merged.size() > 4 &&
                       signedArea(merged) <= 1.9 * std::pow(largestSquareIn(merged), 2) &&
                       tiles[pair.from.value()].size() == 4 && tiles[pair.to.value()].size() == 4;
        for (std::size_t i = 0; i < merged.size(); ++i) {
            isPlain = isPlain && length(sideOf(merged, i)) >= 0.8;
        }
        if (isPlain) {
            tiles[pair.to.value()] = merged;
            tiles.erase(tiles.begin() + static_cast<std::ptrdiff_t>(pair.from.value()));
            return true;
        }
    }
    return false;
}

/// Breadth first from the hall, so that it has the most doors.
Edges doorTree(const Edges& contacts, VertexIndex hall) {
    Edges doors;
    std::vector<VertexIndex> reached{hall};
    for (std::size_t i = 0; i < reached.size(); ++i) {
        for (const Edge& contact : contacts) {
            if (contact.touches(reached[i]) &&
                std::ranges::count(reached, contact.otherEnd(reached[i])) == 0) {
                doors.add(contact);
                reached.push_back(contact.otherEnd(reached[i]));
            }
        }
    }
    return doors;
}

const char* typeForArea(double area) {
    constexpr std::array<std::pair<double, const char*>, 4> upTo{
        {{4, "storage"}, {7.5, "bath"}, {11, "kitchen"}, {19, "bedroom"}}};
    const auto* found = std::ranges::find_if(upTo, [=](const auto& entry) { return area < entry.first; });
    return found == upTo.end() ? "living" : found->second;
}

std::vector<Box> roomyBoxes(std::size_t count, Cuts cuts, Random& random) {
    while (true) {
        const double side = std::sqrt(13 * static_cast<double>(count));
        const double stretch = random.real(1, 1.25);
        std::vector<Box> tiles{{{0, 0}, {inCentimetres(side * stretch), inCentimetres(side / stretch)}}};
        if (cuts != Cuts::Straight) {
            tiles = pinwheelIn(tiles.front().high, random);
        }
        for (std::size_t tries = 0; tiles.size() < count && tries < 50 * count; ++tries) {
            Box& whole = tiles[std::ranges::max(
                {random.below(tiles.size()), random.below(tiles.size()), random.below(tiles.size())}, {},
                [&](std::size_t i) { return tiles[i].diagonal(); })];
            const Axis axis = whole.width() > whole.height() ? Axis::X : Axis::Y;
            std::array parts{whole, whole};
            along(axis, &parts[0].high) = along(axis, &parts[1].low) =
                inCentimetres(along(axis, lerp(whole.low, whole.high, random.real(0.3, 0.7))));
            if (std::ranges::all_of(parts, isRoomy)) {
                whole = parts[0];
                tiles.push_back(parts[1]);
            }
        }
        if (tiles.size() == count && std::ranges::all_of(tiles, isRoomy)) {
            random.shuffle(tiles);
            return tiles;
        }
    }
}

} // namespace

std::vector<Box> roomyTiling(std::size_t count, Random& random) {
    return roomyBoxes(count, Cuts::Straight, random);
}

std::vector<Polygon> roomyFloor(std::size_t count, Cuts cuts, Random& random) {
    while (true) {
        std::vector<Polygon> tiles;
        std::ranges::transform(roomyBoxes(count + (cuts == Cuts::Bent ? 2 : 0), cuts, random),
                               std::back_inserter(tiles), polygonOfBox);
        while (tiles.size() > count && mergeTwo(tiles)) {
        }
        if (cuts != Cuts::Bent || tiles.size() == count) {
            return tiles;
        }
    }
}

RoomsPlan roomsWithAreasOf(const std::vector<Polygon>& tiles) {
    RoomsPlan plan;
    for (const Polygon& tile : tiles) {
        plan.vertices.add({.id = std::to_string(plan.rooms.size()), .placed = false});
        plan.rooms.add({.sizes = {areaOf(cellsOf(tile))}});
    }
    return plan;
}

RoomsPlan plantedFlat(std::size_t rooms, Plot plot, Random& random, Cuts cuts) {
    const std::size_t notches = plot == Plot::Footprint ? 1 + random.below(2) : 0;
    std::vector<Polygon> tiles = roomyFloor(rooms + notches, cuts, random);
    const Box whole = Box::around(unionOf(tiles));
    for (std::size_t i = 0; i < notches; ++i) {
        cutCorner(tiles, random.pick(polygonOfBox(whole)));
    }
    Footprint footprint{unionOf(tiles)};

    RoomsPlan plan = roomsWithAreasOf(tiles);
    plan.settings.sizes.door = plantedDoor;
    const Edges contacts = contactsOver(tiles, plantedDoor);
    VertexIndex hall;
    for (std::size_t i = 0; i < footprint.corners.size(); ++i) {
        const bool blind = plot == Plot::Footprint && random.chance(0.4);
        if (blind) {
            footprint.blind.push_back(static_cast<int>(i));
        }
        for (const VertexIndex v : plan.rooms.indices()) {
            const bool outer =
                sharedLength(tiles[v.value()], {footprint.corners[i],
                                                footprint.corners[(i + 1) % footprint.corners.size()]}) > 1.2;
            plan.rooms[v].wishes.daylight =
                plan.rooms[v].wishes.daylight == true || (outer && !blind && plan.targetArea(v) > 7.5);
            if (outer && (!hall.valid() || plan.targetArea(v) < plan.targetArea(hall))) {
                hall = v;
                footprint.entrance = {static_cast<int>(i)};
            }
        }
    }
    for (const VertexIndex v : plan.rooms.indices()) {
        plan.rooms[v].wishes.type = v == hall ? "hall" : typeForArea(plan.targetArea(v));
        plan.rooms[v].sizes.minSide = 0.85 * largestSquareIn(tiles[v.value()]);
        if (tiles[v.value()].size() > 4) {
            plan.rooms[v].wishes.mayBend = true;
        }
    }
    plan.rooms[hall].wishes.entrance = true;
    plan.edges = doorTree(contacts, hall);
    plan.settings.site.footprint = plot == Plot::Footprint ? std::optional(footprint) : std::nullopt;
    return plan;
}

RoomsPlan plantedLimits(std::size_t rooms, double kept, Random& random) {
    const std::vector<Polygon> tiles = roomyFloor(rooms, Cuts::Straight, random);
    RoomsPlan plan = roomsWithAreasOf(tiles);
    plan.settings.sizes.door = plantedDoor;
    for (const VertexIndex v : plan.rooms.indices()) {
        const Point size = tiles[v.value()][2] - tiles[v.value()][0];
        plan.rooms[v].sizes = {size.x * size.y, 0.7 * size.x, 0.7 * size.y, 1.4 * size.x, 1.4 * size.y};
    }
    for (const Edge& contact : contactsOver(tiles, plantedDoor)) {
        if (random.chance(kept)) {
            plan.edges.add(contact);
        }
    }
    return plan;
}

RoomsPlan plantedDense(std::size_t rooms, Random& random) {
    const std::vector<Polygon> tiles = roomyFloor(rooms, Cuts::Straight, random);
    RoomsPlan plan = roomsWithAreasOf(tiles);
    plan.edges = contactsOver(tiles, 0);
    return plan;
}

} // namespace rectiplan::testing

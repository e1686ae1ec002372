#include "tests/support/brief_check.h"

#include "core/drawing/layout/tiling.h"
#include "tests/support/geometry_check.h"

namespace rectiplan::testing {
namespace {

constexpr double hair = 1e-6;

std::vector<Box> sidesAsBoxes(const Polygon& polygon) {
    std::vector<Box> sides;
    sides.reserve(polygon.size());
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        sides.push_back(Box::around(polygon[i], polygon[(i + 1) % polygon.size()]));
    }
    return sides;
}

/// Between two lines; negative by their distance along the axes if they do not meet.
double commonLength(const Box& a, const Box& b) {
    const double x = std::min(a.high.x, b.high.x) - std::max(a.low.x, b.low.x);
    const double y = std::min(a.high.y, b.high.y) - std::max(a.low.y, b.low.y);
    return a.meets(b) ? x + y : std::min(x, 0.0) + std::min(y, 0.0);
}

double longestCommon(const Polygon& room, const std::vector<Box>& walls) {
    double longest = -1e300;
    for (const Box& side : sidesAsBoxes(room)) {
        for (const Box& wall : walls) {
            longest = std::max(longest, commonLength(side, wall));
        }
    }
    return longest;
}

bool holdsBox(const Polygon& room, const Box& box) {
    return polygonContains(room, box.centre()) &&
           std::ranges::none_of(sidesAsBoxes(room),
                                [&](const Box& side) { return side.meets(box.grown(-hair)); });
}

/// Every box inside whose sides lie on lines of the room.
std::vector<Box> boxesIn(const Polygon& room) {
    std::set<double> xs;
    std::set<double> ys;
    for (const Point p : room) {
        xs.insert(p.x);
        ys.insert(p.y);
    }
    std::vector<Point> crossings;
    for (const double x : xs) {
        for (const double y : ys) {
            crossings.push_back({x, y});
        }
    }
    std::vector<Box> boxes;
    for (const Point low : crossings) {
        for (const Point high : crossings) {
            if (low.x < high.x && low.y < high.y && holdsBox(room, {low, high})) {
                boxes.push_back({low, high});
            }
        }
    }
    return boxes;
}

/// Whether some part lies in no box of that width.
bool hasSliver(const Polygon& room, double width) {
    std::vector<Box> wide = boxesIn(room);
    std::erase_if(wide, [=](const Box& box) { return std::min(box.width(), box.height()) < width; });
    return std::ranges::any_of(boxesIn(room), [&](const Box& part) {
        return std::ranges::none_of(wide, [&](const Box& box) { return box.contains(part.centre()); });
    });
}

struct OuterWalls {
    std::vector<Box> lit;
    std::vector<Box> waysIn;
    std::map<Heading, std::vector<Box>> facing;
};

OuterWalls outerWallsOf(const Footprint& outline) {
    OuterWalls walls;
    const std::vector<Box> sides = sidesAsBoxes(outline.corners);
    for (std::size_t i = 0; i < sides.size(); ++i) {
        if (std::ranges::count(outline.blind, static_cast<int>(i)) == 0) {
            walls.lit.push_back(sides[i]);
        }
        if (outline.entrance.empty() || std::ranges::count(outline.entrance, static_cast<int>(i)) > 0) {
            walls.waysIn.push_back(sides[i]);
        }
        walls.facing[nearestHeading(leftNormal(sideOf(outline.corners, i)) * -1)].push_back(sides[i]);
    }
    return walls;
}

std::string objectionToShape(const RoomInfo& info, const Polygon& room, const Polygon& outline) {
    const std::string& type = info.wishes.type;
    const auto ownBends = std::ssize(room) / 2 - 2 - std::ranges::count_if(room, [&](const Point& p) {
                              const auto i = static_cast<std::size_t>(&p - room.data());
                              return cross(sideOf(room, i + room.size() - 1), sideOf(room, i)) < 0 &&
                                     std::ranges::count(outline, p) > 0;
                          });
    if (ownBends > (type == "hall" || type == "living" ? 3 : 1)) {
        return "winds";
    }
    if (type != "hall" &&
        signedArea(room) > (type == "bedroom" ? 2.1 : 2.9) * std::pow(largestSquareIn(room), 2)) {
        return "is slender";
    }
    if (std::ranges::any_of(sidesAsBoxes(room), [](const Box& side) { return side.diagonal() < 0.28; })) {
        return "has a jog";
    }
    return hasSliver(room, 0.8) ? "has a sliver" : "";
}

} // namespace

double largestSquareIn(const Polygon& room) {
    double side = 0;
    for (const Box& box : boxesIn(room)) {
        side = std::max(side, std::min(box.width(), box.height()));
    }
    return side;
}

std::set<Miss> missesIn(const RoomsPlan& plan, const Floorplan& floorplan, double areaShare) {
    const std::vector<Polygon> rooms = tilesOf(floorplan);
    OuterWalls outer =
        outerWallsOf(plan.settings.site.footprint.value_or(Footprint{outerPolygonOf(floorplan)}));
    const double door = plan.settings.sizes.door.value_or(hair) - hair / 2;
    std::set<Miss> misses;
    for (const VertexIndex v : plan.rooms.indices()) {
        const auto& [sizes, wishes] = std::tie(plan.rooms[v].sizes, plan.rooms[v].wishes);
        const Polygon& room = rooms[v.value()];
        for (const auto& [key, missed] :
             {std::pair("area", sizes.area && std::abs(signedArea(room) / *sizes.area / floorplan.areaScale -
                                                       1) > areaShare),
              std::pair("min_side", sizes.minSide > largestSquareIn(room) + hair),
              std::pair("daylight", wishes.daylight == true && longestCommon(room, outer.lit) < 1 - hair),
              std::pair("entrance", wishes.entrance == true && longestCommon(room, outer.waysIn) < door),
              std::pair("side", wishes.side && longestCommon(room, outer.facing[*wishes.side]) <= 0)}) {
            if (missed) {
                misses.emplace(key, plan.id(v));
            }
        }
    }
    for (const auto [from, to, tie] : plan.pairWishes) {
        if (const double common = longestCommon(rooms[from.value()], sidesAsBoxes(rooms[to.value()]));
            tie == Tie::Apart ? common > 0 : common < -2) {
            misses.emplace(nameOf(tie), std::min(plan.id(from), plan.id(to)));
        }
    }
    return misses;
}

std::string objectionTo(const RoomsPlan& plan, const Floorplan& floorplan) {
    if (std::string fault = faultInRooms(plan, floorplan); !fault.empty()) {
        return fault;
    }
    const Polygon outline = outerPolygonOf(floorplan);
    if (const auto& footprint = plan.settings.site.footprint;
        footprint && !std::ranges::is_permutation(outline, footprint->corners)) {
        return "the outline is not the footprint";
    }
    if (const auto misses = missesIn(plan, floorplan, 0.045); !misses.empty()) {
        return misses.begin()->second + " misses " + misses.begin()->first;
    }
    const std::vector<Polygon> rooms = tilesOf(floorplan);
    for (const VertexIndex v : plan.rooms.indices()) {
        if (const std::string objection = objectionToShape(plan.rooms[v], rooms[v.value()], outline);
            !objection.empty()) {
            return plan.id(v) + " " + objection;
        }
    }
    return {};
}

} // namespace rectiplan::testing

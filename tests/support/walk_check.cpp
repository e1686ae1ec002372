#include "tests/support/walk_check.h"

#include "tests/support/building_check.h"

#include <set>

namespace rectiplan::testing {
namespace {

bool isOneOf(const std::string& type, std::initializer_list<std::string_view> types) {
    return std::ranges::count(types, type) > 0;
}

/// The places of a square of that side which lie in the cells, and touch lines of theirs.
std::vector<Box> squaresIn(const Cells& cells, double side) {
    PerAxis<std::set<double>> starts;
    for (const Box& cell : cells) {
        for (const Axis axis : bothAxes) {
            for (const double line : {along(axis, cell.low), along(axis, cell.high)}) {
                starts[axis].insert({line, line - side});
            }
        }
    }
    const auto fits = [&](const Box& box) {
        double covered = 0;
        for (const Box& cell : cells) {
            covered += std::max(overlapOf(cell, box).x, 0.0) * std::max(overlapOf(cell, box).y, 0.0);
        }
        return covered > areaOf(box) - 1e-6;
    };
    std::vector<Box> swept;
    for (auto x = starts.x.begin(); x != starts.x.end(); ++x) {
        for (auto y = starts.y.begin(); y != starts.y.end(); ++y) {
            const Point low{*x, *y};
            const Point next{std::next(x) != starts.x.end() ? *std::next(x) : *x,
                             std::next(y) != starts.y.end() ? *std::next(y) : *y};
            for (const Point to : {low, Point{next.x, low.y}, Point{low.x, next.y}, next}) {
                if (const Box box{low, to + Point{side, side}}; fits(box)) {
                    swept.push_back(box);
                }
            }
        }
    }
    return swept;
}

std::string faultOfCorridors(const Floorplan& floorplan, double width) {
    Cells cells;
    for (const FaceIndex face : floorplan.graph->roomsInOrder()) {
        if (floorplan.graph->roleOf(face) == FaceRole::Corridor) {
            std::ranges::copy(cellsOf(floorplan.cornersOf(face)), std::back_inserter(cells));
        }
    }
    return !cells.empty() && areaCoveredBy(squaresIn(cells, width)) < 0.9 * areaOf(cells)
               ? "A corridor is too narrow."
               : "";
}

} // namespace

std::string faultOfWalk(const RoomsPlan& plan, const Building& building) {
    const PlaneGraph& graph = *building.floorplan().graph;
    const auto typeOf = [&](FaceIndex room) { return graph.roomOf(room).wishes.type; };
    const auto& stacking = building.floorplan().plan().settings.stacking;
    // The bedrooms of a house may all be on another storey.
    const bool isHome = std::ranges::any_of(graph.roomsInOrder(), [&](FaceIndex room) {
        return typeOf(room) == "bedroom" || (stacking && typeOf(room) == "living");
    });
    const auto isPublic = [&](FaceIndex room) {
        return isOneOf(typeOf(room), {"hall", "stair", "reception"}) ||
               (isHome && isOneOf(typeOf(room), {"living", "kitchen"}));
    };
    std::set<std::pair<std::string, std::string>> asked;
    for (const Edge& edge : plan.edges) {
        asked.insert({{plan.id(edge.from), plan.id(edge.to)}, {plan.id(edge.to), plan.id(edge.from)}});
    }
    std::vector<std::pair<FaceIndex, FaceIndex>> doors;
    std::set<FaceIndex> reached;
    for (const Opening& opening : building.openings()) {
        if (opening.kind == OpeningKind::Entrance) {
            reached.insert(opening.wall.room);
        } else if (opening.kind != OpeningKind::Window && opening.span.length() >= 0.6) {
            doors.insert(doors.end(),
                         {{opening.wall.room, opening.wall.other}, {opening.wall.other, opening.wall.room}});
        }
    }
    if (stacking && stacking->isUpper) {
        if (!reached.empty()) {
            return "There is a front door upstairs.";
        }
        std::ranges::copy_if(graph.roomsInOrder(), std::inserter(reached, reached.end()),
                             [&](FaceIndex room) { return typeOf(room) == "stair"; });
    } else if (reached.size() != 1 || !isPublic(*reached.begin())) {
        return "There is not one front door into a public room.";
    }
    for (std::size_t before = 0; std::exchange(before, reached.size()) < reached.size();) {
        for (const auto& [from, to] : doors) {
            if (reached.contains(from) &&
                (isPublic(from) || asked.contains({graph.keyOf(from), graph.keyOf(to)}))) {
                reached.insert(to);
            }
        }
    }
    for (const FaceIndex room : graph.roomsInOrder()) {
        const bool opensOffOne = isOneOf(typeOf(room), {"storage", "bath", "wc"}) &&
                                 std::ranges::any_of(doors, [&](const auto& door) {
                                     return door.second == room && reached.contains(door.first) &&
                                            !isOneOf(typeOf(door.first), {"bath", "wc"});
                                 });
        if (!reached.contains(room) && !opensOffOne && !graph.roomOf(room).open) {
            return graph.keyOf(room) + " cannot be reached.";
        }
    }
    return faultOfCorridors(building.floorplan(), plan.corridorWidth.value_or(1));
}

std::vector<std::string> roomsAmiss(const RoomsPlan& plan, const Building& building) {
    const Floorplan& floorplan = building.floorplan();
    const auto faces = facesById(*floorplan.graph);
    std::vector<std::string> amiss;
    for (const VertexIndex v : plan.rooms.indices()) {
        const RoomInfo& room = plan.rooms[v];
        const FaceIndex face = faces.at(plan.id(v));
        const Polygon corners = floorplan.cornersOf(face);
        const bool hasWindow = std::ranges::any_of(building.openings(), [&](const Opening& opening) {
            return opening.kind == OpeningKind::Window && opening.wall.room == face;
        });
        const double area = signedArea(floorplan.measuredCornersOf(face));
        const bool isRight = room.fixed.empty() ? std::abs(area / room.sizes.area.value_or(area) - 1) <= 0.05
                                                : std::ranges::is_permutation(corners, room.fixed);
        if (!isRight || (room.wishes.wantsDaylight() && !hasWindow)) {
            amiss.push_back(plan.id(v));
        }
    }
    return amiss;
}

} // namespace rectiplan::testing

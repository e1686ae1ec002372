#include "core/trace/tracer.h"

#include "core/base/control.h"
#include "core/trace/centre_lines.h"
#include "core/trace/spaces.h"

#include <map>
#include <numeric>

namespace rectiplan {
namespace {

// In metres and square metres.
constexpr double finestGrain = 0.012;
constexpr double stepAmongLines = 0.06;
constexpr double stepAmongFaces = 0.3;
constexpr double leastSlant = 0.1;
constexpr double smallestYard = 1.5;
constexpr double pastAWall = 0.35;
constexpr double widestCorridor = 4.5;
constexpr Interval doorWidths{0.6, 1.3};
constexpr int fewestDoorsOfCorridor = 4;
/// Beyond so many cells, lines that are close are taken as one. Once that would merge the two faces of a thin
/// wall, the map may grow further.
constexpr std::size_t usualCells = 1'500'000;
constexpr double harmlessGrain = 0.06;
constexpr std::size_t mostCells = 8'000'000;

using Label = RoomMap::Label;

/// Each piece of a room becomes a room, and an enclosed piece of the outside too. Crumbs go to their
/// neighbours; returns whether there were any.
bool keepWholeRooms(RoomMap& map) {
    const std::vector<double> wholes = map.areas();
    RoomMap pieces = RoomMap(map).pieces();
    const std::vector<double> areas = pieces.areas();
    std::set<Label> crumbs;
    pieces.forRuns(Axis::X, [&](const RoomMap::Run& run) {
        if (areas[slotOf(run.label)] <
            std::min(smallestYard, wholes[slotOf(map.at(Axis::X, run.first, run.row))] / 2)) {
            crumbs.insert(run.label);
        }
    });
    map = std::move(pieces);
    if (!crumbs.empty()) {
        map.relabel([&](Label label) { return crumbs.contains(label) ? RoomMap::wall : label; });
        shareOutWalls(map);
        map = std::move(map).pieces();
    }
    return !crumbs.empty();
}

/// The labels a little way off on the two sides of the line's middle.
std::pair<Label, Label> sidesOf(const RoomMap& map, const Line& line, double away = pastAWall) {
    const Point middle = lerp(line.from, line.to, 0.5);
    const Point off = leftNormal(unit(line.to - line.from)) * away;
    return {map[map.cellAt(middle + off)], map[map.cellAt(middle - off)]};
}

/// A corridor that is open at an end is at first taken for the outside. It is told from the space between two
/// plans by the doors that lead off it.
void takeInOpenCorridors(RoomMap& map, std::span<const Bridge> bridges) {
    RoomMap between = map;
    const Label corridor = map.labelCount();
    for (const Axis axis : bothAxes) {
        map.forRuns(axis, [&](RoomMap::Run run) {
            if (std::exchange(run.label, corridor) == RoomMap::outside && run.first > 0 &&
                run.end < map.count(axis) && map.spanOf(axis, run).length() <= widestCorridor) {
                between.fill(axis, run);
            }
        });
    }
    // Where corridors cross, no way across is narrow, but that place is now cut off from the outside too.
    const RoomMap open = std::move(between).pieces();
    std::vector<RoomMap::Run> within;
    open.forRuns(Axis::X, [&](const RoomMap::Run& run) {
        if (run.label != RoomMap::outside && map.at(Axis::X, run.first, run.row) == RoomMap::outside) {
            within.push_back({run.row, run.first, run.end, corridor});
        }
    });
    if (within.empty()) {
        return;
    }
    RoomMap pockets = map;
    for (const RoomMap::Run& run : within) {
        pockets.fill(Axis::X, run);
    }
    pockets = std::move(pockets).pieces();
    std::map<Label, int> doors;
    for (const Bridge& bridge : bridges) {
        if (const auto [left, right] = sidesOf(pockets, bridge.stripe.lineAlong(bridge.axis));
            left != right && bridge.kind != OpeningKind::Window &&
            doorWidths.holds(bridge.stripe.span.length())) {
            ++doors[left];
            ++doors[right];
        }
    }
    for (const RoomMap::Run& run : within) {
        if (doors[pockets.at(Axis::X, run.first, run.row)] >= fewestDoorsOfCorridor) {
            map.fill(Axis::X, run);
        }
    }
}

/// The border of a sheet or of a plot encloses a space too. It is told by the whole plan that lies within it.
void dropFrames(RoomMap& spaces) {
    constexpr int mostFrames = 4;
    constexpr double leastShareOfPlan = 0.3;
    const std::vector<double> clear = spaces.areas();
    const double floor = std::accumulate(clear.begin() + 1, clear.end(), 0.0);
    if (std::none_of(clear.begin() + 1, clear.end(),
                     [=](double area) { return area > leastShareOfPlan / 2 * floor; })) {
        return;
    }
    RoomMap map = spaces;
    shareOutWalls(map);
    for (int tried = 0; tried < mostFrames; ++tried) {
        const std::vector<double> areas = map.areas();
        std::vector<std::set<Label>> neighbours(areas.size());
        map.forNeighbours([&](Axis /*axis*/, std::size_t a, std::size_t b, double /*length*/) {
            neighbours[slotOf(map[a])].insert(map[b]);
            neighbours[slotOf(map[b])].insert(map[a]);
        });
        const auto isFrame = [&](Label frame) {
            std::set<Label> reached{RoomMap::outside, frame};
            double beside = 0;
            for (std::vector<Label> ahead{RoomMap::outside}; !ahead.empty();) {
                const Label here = ahead.back();
                ahead.pop_back();
                beside += here == RoomMap::outside ? 0 : areas[slotOf(here)];
                std::ranges::copy_if(neighbours[slotOf(here)], std::back_inserter(ahead),
                                     [&](Label next) { return reached.insert(next).second; });
            }
            const double within =
                std::accumulate(areas.begin() + 1, areas.end(), 0.0) - beside - areas[slotOf(frame)];
            const auto rooms = std::ranges::count_if(areas, [](double area) { return area > 0; });
            return rooms - std::ssize(reached) >= 2 && within > beside &&
                   (areas[slotOf(frame)] > leastShareOfPlan * within || beside == 0);
        };
        const auto frame = std::ranges::find_if(neighbours[RoomMap::outside], [&](Label label) {
            return (neighbours[RoomMap::outside].size() == 1 ||
                    areas[slotOf(label)] == *std::max_element(areas.begin() + 1, areas.end())) &&
                   isFrame(label);
        });
        if (frame == neighbours[RoomMap::outside].end()) {
            return;
        }
        for (RoomMap* either : {&map, &spaces}) {
            either->relabel(
                [dropped = *frame](Label label) { return label == dropped ? RoomMap::outside : label; });
        }
    }
}

/// The runs of each label but the outside. Equal ones that lie on each other are joined.
std::vector<Cells> cellsByLabel(const RoomMap& map) {
    std::vector<Cells> cells(slotOf(map.labelCount()));
    map.forRuns(Axis::X, [&](const RoomMap::Run& run) {
        const Box box = boxAlong(Axis::X, map.spanOf(Axis::X, run),
                                 {map.line(Axis::Y, run.row), map.line(Axis::Y, run.row + 1)});
        Cells& own = cells[slotOf(run.label)];
        if (!own.empty() && own.back().low.x == box.low.x &&
            own.back().high == Point{box.high.x, box.low.y}) {
            own.back().add(box);
        } else if (run.label != RoomMap::outside) {
            own.push_back(box);
        }
    });
    return cells;
}

/// Where to cut a room that surrounds something or touches itself; nothing if it is a simple polygon.
std::optional<double> cutFor(const std::vector<Polygon>& rings) {
    if (rings.size() > 1) {
        return Box::around(std::ranges::min(rings, {},
                                            [](const Polygon& ring) { return std::abs(signedArea(ring)); }))
            .low.x;
    }
    const auto twice = std::ranges::find_if(
        rings.front(), [&](Point p) { return std::ranges::count(rings.front(), p) > 1; });
    return twice == rings.front().end() ? std::nullopt : std::optional(twice->x);
}

/// For each label from 1. A plan has no room with a hole, so such a space is cut in two, and the map with it.
std::vector<TracedRoom> simpleRoomsOf(RoomMap& map) {
    const RoomMap spaces = map;
    while (true) {
        const std::vector<Cells> cells = cellsByLabel(map);
        std::vector<std::optional<double>> cuts(cells.size());
        std::vector<TracedRoom> rooms;
        bool wasCut = false;
        for (std::size_t label = 1; label < cells.size(); ++label) {
            const std::vector<Polygon> rings = outlinesOfUnion(cells[label]);
            cuts[label] = cutFor(rings);
            wasCut = wasCut || cuts[label];
            rooms.push_back(
                {withoutStraights(rings.front()), spaces[spaces.cellAt(cells[label].front().centre())]});
            if (signedArea(rooms.back().corners) < 0) {
                std::ranges::reverse(rooms.back().corners);
            }
        }
        if (!wasCut) {
            return rooms;
        }
        RoomMap::Cuts parted{std::vector<std::int32_t>(map.size()), {}};
        for (std::size_t cell = 0; cell < map.size(); ++cell) {
            parted.x[cell] = cuts[slotOf(map[cell])] == map.boxOf(cell).low.x ? 1 : 0;
        }
        map = std::move(map).pieces(parted);
    }
}

std::vector<TracedPlan> plansOf(RoomMap map, std::span<const Point> names) {
    std::vector<TracedRoom> rooms = simpleRoomsOf(map);
    std::vector<std::size_t> cellOf(rooms.size() + 1);
    map.forRuns(Axis::X, [&](const RoomMap::Run& run) {
        cellOf[slotOf(run.label)] = map.cell(Axis::X, run.first, run.row);
    });
    map.relabel([](Label label) { return std::min(label, RoomMap::outside + 1); });
    const RoomMap buildings = std::move(map).pieces();
    std::map<Label, TracedPlan> byBuilding;
    for (std::size_t i = 0; i < rooms.size(); ++i) {
        byBuilding[buildings[cellOf[i + 1]]].push_back(std::move(rooms[i]));
    }
    // A lone box, or a copy without names, is less likely to be the plan than its area says.
    constexpr double doubt = 0.5;
    const std::vector<double> areas = buildings.areas();
    std::set<Label> named;
    std::ranges::transform(names, std::inserter(named, named.end()),
                           [&](Point name) { return buildings[buildings.cellAt(name)]; });
    std::multimap<double, TracedPlan, std::greater<>> ranked;
    for (auto& [building, plan] : byBuilding) {
        const double worth = areas[slotOf(building)] * (named.contains(building) ? 1 : doubt) *
                             (plan.size() > 1 ? 1 : doubt * doubt);
        ranked.emplace(std::round(worth * 100), std::move(plan));
    }
    std::vector<TracedPlan> plans;
    std::ranges::transform(ranked, std::back_inserter(plans),
                           [](auto& entry) { return std::move(entry.second); });
    return plans;
}

} // namespace

Tracing traceRooms(const Linework& linework) {
    const auto [lines, swings] = wallsAndSwingsOf(linework, finestGrain);
    const SquaredLines walls(lines, finestGrain);
    const std::vector<Bridge> bridges = bridgesOf(walls, swings, linework);
    double grain = finestGrain;
    PerAxis<std::vector<double>> grid = gridLinesOf(walls, bridges, grain);
    while (grid.x.size() * grid.y.size() > (grain < harmlessGrain ? usualCells : mostCells)) {
        grid = gridLinesOf(walls, bridges, grain *= 1.5);
    }
    auto [map, hasThickWalls] = spacesOf(RoomMap(std::move(grid)), walls, bridges, linework);

    dropFrames(map);
    takeInOpenCorridors(map, bridges);

    Tracing tracing;
    for (const Bridge& bridge : bridges) {
        // A doubtful bridge that parts nothing any more is no opening, though it may run close beside a wall.
        const bool isSure = bridge.isDrawn || (bridge.need == Bridge::Need::Always && !bridge.isFromLooseEnd);
        const Line line = bridge.stripe.lineAlong(bridge.axis);
        if (const auto [left, right] = sidesOf(map, line, 2 * grain);
            isSure || (left != right && std::min(left, right) != RoomMap::wall)) {
            tracing.gaps.push_back({line, bridge.kind});
        }
    }
    const WallThickness thickness = shareOutWalls(map);
    if (hasThickWalls) {
        tracing.thickness = thickness;
        if (thickness.outer == 0) {
            growOutward(map, thickness.inner / 2);
        }
    }
    std::vector<Box> zones;
    for (const Line& line : lines) {
        if (const Box box = Box::around(line.from, line.to);
            thicknessOf(box) > leastSlant && std::apply(std::not_equal_to(), sidesOf(map, line))) {
            tracing.slanted.push_back(line);
            zones.push_back(box.grown(stepAmongFaces));
        }
    }
    keepWholeRooms(map);
    // Straightening can cut a crumb off, and sharing that out leaves a new step.
    for (int round = 0; round < 2; ++round) {
        straighten(map, std::max(hasThickWalls ? stepAmongFaces : stepAmongLines, grain), zones);
        if (!keepWholeRooms(map)) {
            break;
        }
    }
    tracing.plans = plansOf(std::move(map), linework.names);
    return tracing;
}

} // namespace rectiplan

#include "core/base/words.h"
#include "core/geometry/cells.h"
#include "core/geometry/free_space.h"
#include "core/io/graphs/drawio_names.h"
#include "core/io/graphs/drawio_rooms.h"
#include "core/io/graphs/tiled_rooms.h"
#include "core/trace/tracer.h"

namespace rectiplan {
namespace {

// In pixels.
constexpr double wallSlack = 3;
constexpr double thickestStencilWall = 45;
// In metres. The stencils have a centimetre to the pixel.
constexpr double usualDoorLeaf = 0.8;
constexpr double usualHouseDiagonal = 20;

constexpr std::size_t mostDrawnWalls = 2000;

/// Where a point of a stencil lies, given in shares of its width and height as it faces east.
Point placeInStencil(const DiagramCell& cell, Point share) {
    const std::array<std::string_view, 3> directions{"north", "west", "south"};
    const auto quarters = directions.end() - std::ranges::find(directions, cell.styleOf("direction"));
    Point way = turnedBy(share - Point{0.5, 0.5}, static_cast<double>(quarters));
    way.x *= cell.frame.width() * (cell.styleOf("flipH") == "1" ? -1 : 1);
    way.y *= cell.frame.height() * (cell.styleOf("flipV") == "1" ? -1 : 1);
    return cell.turned(cell.frame.centre() + way);
}

bool isStencilOf(const DiagramCell& cell, std::initializer_list<std::string_view> names) {
    return std::ranges::any_of(names, [&](auto name) { return cell.styleOf("shape").ends_with(name); });
}

/// The lines along which a stencil is a wall, or a door's threshold.
std::vector<Line> linesOfStencil(const DiagramCell& cell) {
    std::vector<Line> lines{{{0, 0}, {1, 0}}, {{0, 0}, {0, 1}}, {{1, 0}, {1, 1}}, {{0, 1}, {1, 1}}};
    if (isStencilOf(cell, {".wallU", ".wallCorner"})) {
        lines.resize(isStencilOf(cell, {".wallU"}) ? 3 : 2);
    } else if (isStencilOf(cell, {".doorLeft", ".doorRight", ".doorDouble", ".doorUneven"})) {
        lines.resize(1);
    } else if (cell.kind == CellKind::Wall || cell.kind == CellKind::Opening) {
        lines = {{{0, 0.5}, {1, 0.5}}};
    } else if (!isStencilOf(cell, {".room"})) {
        return {};
    }
    for (Line& line : lines) {
        line = {placeInStencil(cell, line.from), placeInStencil(cell, line.to)};
    }
    return lines;
}

void addSides(const Polygon& ring, Linework& work) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
        work.walls.push_back({ring[i], ring[(i + 1) % ring.size()]});
    }
}

/// The faces of the walls and windows, and the doors. A door that is turned the wrong way does not reach from
/// wall to wall, and the tracer passes it over.
Linework lineworkOfStencils(const DiagramPage& page) {
    Linework work;
    std::vector<Box> solids;
    for (const DiagramCell& cell : page.cells) {
        const double half = std::clamp(cell.numberOf("wallThickness", 10), 1.0, thickestStencilWall) / 2;
        for (const Line& line : linesOfStencil(cell)) {
            const Box box = Box::around(line.from, line.to);
            const Axis axis = box.width() > box.height() ? Axis::X : Axis::Y;
            if (cell.kind == CellKind::Opening && distance(box.centre(), cell.frame.centre()) > half) {
                work.frames.push_back({line, OpeningKind::Door});
            } else if (thicknessOf(box) > 2 * wallSlack) {
                const Point past = unit(line.to - line.from) * (2 * half);
                work.walls.push_back({line.from - past, line.to + past});
            } else {
                // A side of a stencil has its thickness inside the frame.
                const double side = along(otherAxis(axis), box.centre());
                const double level =
                    std::clamp(along(otherAxis(axis), cell.frame.centre()), side - half, side + half);
                solids.push_back(
                    boxAlong(axis, rangeOf(box, axis), Interval::around(level, half)).grown(wallSlack));
            }
        }
    }
    for (const Polygon& ring :
         solids.size() > mostDrawnWalls ? std::vector<Polygon>() : outlinesOfUnion(solids)) {
        addSides(ring, work);
    }
    return work;
}

/// The lines that are glued to nothing and have no arrow, and the blank shapes on whose sides they end. A
/// line between two labelled shapes is a link.
Linework lineworkOfLines(const DiagramPage& page) {
    const auto isOnLabel = [&](Point end) {
        return std::ranges::any_of(page.cells, [&](const DiagramCell& cell) {
            return cell.kind == CellKind::Shape && !cell.text.empty() &&
                   cell.bounds.grown(looseEndReach).contains(end);
        });
    };
    Linework work;
    std::vector<Point> ends;
    for (const DiagramCell& cell : page.cells) {
        checkpoint();
        // A "link" is drawn as a double line, without its arrows.
        const bool isPlain = cell.styleOf("endArrow") == "none" || cell.styleOf("shape") == "link";
        if (!cell.path.empty() && isPlain && !(isOnLabel(cell.path.front()) && isOnLabel(cell.path.back()))) {
            ends.insert(ends.end(), {cell.path.front(), cell.path.back()});
            for (std::size_t i = 1; i < cell.path.size(); ++i) {
                work.walls.push_back({cell.path[i - 1], cell.path[i]});
            }
        }
    }
    for (const DiagramCell& cell : page.cells) {
        checkpoint();
        const auto isOnSide = [&](Point end) {
            return cell.bounds.grown(wallSlack).contains(end) && !cell.bounds.grown(-wallSlack).contains(end);
        };
        if (cell.kind == CellKind::Shape && cell.text.empty() && std::ranges::any_of(ends, isOnSide)) {
            addSides(cell.outline, work);
        }
    }
    return work;
}

/// In metres. Few draw to the stencils' own scale, but most make their doors fit. Plain lines have no scale.
double pixelOf(const DiagramPage& page, const Linework& work) {
    std::vector<std::pair<double, double>> leaves;
    for (const DiagramCell& cell : page.cells) {
        if (isStencilOf(cell, {".doorLeft", ".doorRight"})) {
            leaves.emplace_back(thicknessOf(cell.frame), 1);
        }
    }
    if (!leaves.empty()) {
        // At a smaller scale, the ten pixels of a wall would be wide enough to stand in.
        return usualDoorLeaf / std::clamp(weightedMedian(leaves), 30.0, 400.0);
    }
    Box bounds;
    for (const Line& wall : work.walls) {
        bounds.add(Box::around(wall.from, wall.to));
    }
    return hasKind(page, CellKind::Wall) ? 0.01
                                         : std::clamp(usualHouseDiagonal / bounds.diagonal(), 0.01, 0.04);
}

} // namespace

DrawnRooms roomsBetweenWalls(const DiagramPage& page) {
    Linework work = hasKind(page, CellKind::Wall) ? lineworkOfStencils(page) : lineworkOfLines(page);
    if (work.walls.empty() || work.walls.size() > 4 * mostDrawnWalls) {
        return {};
    }
    // The tracer has metres, and y growing upward.
    const double pixel = pixelOf(page, work);
    const auto traced = [&](Point p) { return Point{p.x, -p.y} * pixel; };
    for (Line& line : work.walls) {
        line = {traced(line.from), traced(line.to)};
    }
    for (Gap& door : work.frames) {
        door.line = {traced(door.line.from), traced(door.line.to)};
    }
    std::vector<CellIndex> texts;
    std::vector<CellIndex> unused;
    std::set<std::string> taken;
    for (const CellIndex c : page.cells.indices()) {
        if (const DiagramCell& cell = page.cells[c];
            !cell.text.empty() && (cell.kind == CellKind::Text || cell.kind == CellKind::Shape)) {
            const std::string name = nameInText(cell.text);
            taken.insert(name);
            (namesOnlyFurniture(name) ? unused : texts).push_back(c);
            if (!name.empty() && !namesOnlyFurniture(name)) {
                work.names.push_back(traced(cell.bounds.centre()));
            }
        }
    }
    const Tracing tracing = traceRooms(work);
    if (tracing.plans.empty()) {
        return {};
    }
    // The rooms come in the order of their names in the file.
    TracedPlan rooms = tracing.plans.front();
    std::ranges::stable_sort(rooms, {}, [&](const TracedRoom& room) {
        checkpoint();
        return std::ranges::find_if(work.names, [&](Point p) { return polygonContains(room.corners, p); });
    });
    DrawnRooms drawn;
    long long nameless = 0;
    long long number = 1;
    for (const TracedRoom& room : rooms) {
        checkpoint();
        const auto within = std::ranges::stable_partition(texts, [&](CellIndex c) {
            return !polygonContains(room.corners, traced(page.cells[c].bounds.centre()));
        });
        std::string caption = captionAmong(page, {within.begin(), within.end()}, unused);
        if (nameInText(caption).empty()) {
            while (taken.contains("Room " + std::to_string(number))) {
                ++number;
            }
            caption.insert(0, "Room " + std::to_string(number++) + '\n');
            ++nameless;
        }
        const Point centre = labelBoxOf(room.corners).centre() * (1 / pixel);
        drawn.rooms.push_back({within.empty() ? CellIndex() : within.front(),
                               caption,
                               {std::round(centre.x), std::round(-centre.y)}});
        drawn.tiles.push_back(room.corners);
        texts.erase(within.begin(), within.end());
    }
    drawn.touching = tilesThatTouch(drawn.tiles);
    drawn.notes.emplace_back(
        "Took the spaces between the walls as rooms, and passed over doors, windows and furniture.");
    if (nameless > 0) {
        drawn.notes.push_back("Numbered " + counted(nameless, "room") + " without a name.");
    }
    if (tracing.plans.size() > 1) {
        drawn.notes.push_back("Passed over " + counted(std::ssize(tracing.plans) - 1, "smaller plan") + ".");
    }
    unused.insert(unused.end(), texts.begin(), texts.end());
    notePassedOver(page, unused, "text", "that named no room", drawn.notes);
    return drawn;
}

} // namespace rectiplan

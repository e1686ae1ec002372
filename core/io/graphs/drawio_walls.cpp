#include "core/base/control.h"
#include "core/base/words.h"
#include "core/geometry/cells.h"
#include "core/io/graphs/drawio_names.h"
#include "core/io/graphs/drawio_rooms.h"

namespace rectiplan {
namespace {

// In pixels, which the stencils take for centimetres.
constexpr double wallSlack = 3;
constexpr double widestBareDoorway = 130;
constexpr double thickestStencilWall = 45;
constexpr double leastSharedWall = 30;
constexpr std::size_t mostStencilWalls = 600;

/// Where a point of a stencil lies, given in shares of its width and height as it faces east.
Point placeInStencil(const DiagramCell& cell, Point share) {
    const std::array<std::string_view, 3> directions{"north", "west", "south"};
    const auto quarters = directions.end() - std::ranges::find(directions, cell.styleOf("direction"));
    Point way = turnedBy(share - Point{0.5, 0.5}, static_cast<double>(quarters));
    way.x *= cell.frame.width() * (cell.styleOf("flipH") == "1" ? -1 : 1);
    way.y *= cell.frame.height() * (cell.styleOf("flipV") == "1" ? -1 : 1);
    return cell.turned(cell.frame.centre() + way);
}

/// The lines of a stencil along which it is a wall, in shares of its size. A door's swing is none.
std::vector<std::pair<Point, Point>> wallLinesOf(const DiagramCell& cell) {
    const std::string_view shape = cell.styleOf("shape");
    const std::vector<std::pair<Point, Point>> sides{
        {{0, 0}, {1, 0}}, {{0, 0}, {0, 1}}, {{1, 0}, {1, 1}}, {{0, 1}, {1, 1}}};
    using Sides = std::pair<std::string_view, std::ptrdiff_t>;
    for (const auto& [name, count] : {Sides{".room", 4},
                                      {".wallU", 3},
                                      {".wallCorner", 2},
                                      {".doorLeft", 1},
                                      {".doorRight", 1},
                                      {".doorDouble", 1},
                                      {".doorUneven", 1}}) {
        if (shape.ends_with(name)) {
            return {sides.begin(), sides.begin() + count};
        }
    }
    if (cell.kind == CellKind::Wall || cell.kind == CellKind::Opening) {
        return {{{0, 0.5}, {1, 0.5}}};
    }
    return {};
}

/// Each as a box that is a little too large. Those that are slanted are left out.
std::vector<Box> stencilWallsOf(const DiagramPage& page, long long& slanted) {
    std::vector<Box> walls;
    for (const DiagramCell& cell : page.cells) {
        for (const auto& [from, to] : wallLinesOf(cell)) {
            Box wall = Box::around(placeInStencil(cell, from), placeInStencil(cell, to));
            if (thicknessOf(wall) > 2 * wallSlack) {
                ++slanted;
                continue;
            }
            // A side of a stencil has its thickness inside the frame.
            const double half = std::clamp(cell.numberOf("wallThickness", 10), 1.0, thickestStencilWall) / 2;
            const Axis across = wall.width() > wall.height() ? Axis::Y : Axis::X;
            const double inward = std::clamp(along(across, cell.frame.centre() - wall.centre()), -half, half);
            along(across, &wall.low) += inward - half;
            along(across, &wall.high) += inward + half;
            walls.push_back(wall.grown(wallSlack));
        }
    }
    return walls;
}

/// From an end of the wall straight on to the next wall, if that end is free and the gap is no more than a
/// door.
std::optional<Box> doorwayAfter(const Box& wall, bool forward, const std::vector<Box>& walls) {
    const Axis axis = wall.width() > wall.height() ? Axis::X : Axis::Y;
    const double end = along(axis, forward ? wall.high : wall.low);
    const auto reaching = [&](double from, double to) {
        Box box = wall;
        along(axis, &box.low) = forward ? end + from : end - to;
        along(axis, &box.high) = forward ? end + to : end - from;
        return box;
    };
    double gap = std::numeric_limits<double>::infinity();
    for (const Box& other : walls) {
        if (&other != &wall && other.meets(reaching(-2 * wallSlack, widestBareDoorway))) {
            gap = std::min(gap, -along(axis, overlapOf(wall, other)));
        }
    }
    return gap > 0 && gap <= widestBareDoorway ? std::optional(reaching(-1, gap + 1)) : std::nullopt;
}

/// The plane cut along every side of a wall, with each piece numbered by the space that it lies in.
class SpaceGrid {
public:
    static constexpr int inWall = -1;
    static constexpr int outside = 1;

    explicit SpaceGrid(const std::vector<Box>& walls) {
        for (const Axis axis : bothAxes) {
            std::set<double> cuts;
            for (const Box& wall : walls) {
                cuts.insert({along(axis, wall.low), along(axis, wall.high)});
            }
            cuts_[axis].assign(cuts.begin(), cuts.end());
        }
        spaces_.assign(countAlong(Axis::X) * countAlong(Axis::Y), 0);
        for (const Box& wall : walls) {
            checkpoint();
            for (std::size_t row = stripAt(Axis::Y, wall.low); row < stripAt(Axis::Y, wall.high); ++row) {
                std::fill(&at(Axis::X, stripAt(Axis::X, wall.low), row),
                          &at(Axis::X, stripAt(Axis::X, wall.high), row), inWall);
            }
        }
        int count = 0;
        for (std::size_t piece = 0; piece < spaces_.size(); ++piece) {
            if (spaces_[piece] == 0) {
                flood(piece, ++count);
            }
        }
    }

    int spaceAt(Point p) { return at(Axis::X, stripAt(Axis::X, p), stripAt(Axis::Y, p)); }

    /// The bounds of each space within the walls.
    std::map<int, Box> bounds() {
        std::map<int, Box> boxes;
        for (std::size_t row = 1; row < cuts_.y.size(); ++row) {
            for (std::size_t column = 1; column < cuts_.x.size(); ++column) {
                if (const int space = at(Axis::X, column, row); space > outside) {
                    boxes[space].add(
                        Box{{cuts_.x[column - 1], cuts_.y[row - 1]}, {cuts_.x[column], cuts_.y[row]}});
                }
            }
        }
        return boxes;
    }

    /// How much wall lies between each two spaces.
    std::map<std::pair<int, int>, double> sharedWalls() {
        std::map<std::pair<int, int>, double> lengths;
        for (const Axis axis : bothAxes) {
            const std::vector<double>& lanes = cuts_[otherAxis(axis)];
            for (std::size_t lane = 1; lane < lanes.size(); ++lane) {
                for (std::size_t last = 0, i = 1; i < countAlong(axis); ++i) {
                    const int space = at(axis, i, lane);
                    if (space != inWall && i > last + 1 &&
                        cuts_[axis][i - 1] - cuts_[axis][last] <= thickestStencilWall) {
                        lengths[std::minmax(space, at(axis, last, lane))] += lanes[lane] - lanes[lane - 1];
                    }
                    last = space == inWall ? last : i;
                }
            }
        }
        return lengths;
    }

private:
    std::size_t countAlong(Axis axis) const { return cuts_[axis].size() + 1; }
    std::size_t stripAt(Axis axis, Point p) const {
        return static_cast<std::size_t>(std::ranges::upper_bound(cuts_[axis], along(axis, p)) -
                                        cuts_[axis].begin());
    }
    int& at(Axis axis, std::size_t step, std::size_t lane) {
        return spaces_[axis == Axis::X ? lane * countAlong(Axis::X) + step
                                       : step * countAlong(Axis::X) + lane];
    }

    /// A step from the end of one row to the start of the next stays outside, so it does no harm.
    void flood(std::size_t start, int space) {
        checkpoint();
        spaces_[start] = space;
        for (std::vector<std::size_t> open{start}; !open.empty();) {
            const std::size_t piece = open.back();
            open.pop_back();
            for (const std::size_t next :
                 {piece - 1, piece + 1, piece - countAlong(Axis::X), piece + countAlong(Axis::X)}) {
                if (next < spaces_.size() && spaces_[next] == 0) {
                    spaces_[next] = space;
                    open.push_back(next);
                }
            }
        }
    }

    PerAxis<std::vector<double>> cuts_;
    std::vector<int> spaces_;
};

SpaceGrid gridWithDoorwaysClosed(const std::vector<Box>& walls) {
    std::vector<Box> closed = walls;
    for (const Box& wall : walls) {
        for (const bool forward : {false, true}) {
            if (const auto doorway = doorwayAfter(wall, forward, walls)) {
                closed.push_back(*doorway);
            }
        }
    }
    return SpaceGrid(closed);
}

} // namespace

DrawnRooms roomsBetweenWalls(const DiagramPage& page) {
    DrawnRooms drawn;
    long long slanted = 0;
    const std::vector<Box> walls = stencilWallsOf(page, slanted);
    if (walls.empty() || walls.size() > mostStencilWalls) {
        return drawn;
    }
    SpaceGrid grid = gridWithDoorwaysClosed(walls);
    std::map<int, std::vector<CellIndex>> textsIn;
    std::vector<CellIndex> unused;
    for (const CellIndex c : page.cells.indices()) {
        if (const DiagramCell& cell = page.cells[c];
            !cell.text.empty() && (cell.kind == CellKind::Text || cell.kind == CellKind::Shape)) {
            const int space = grid.spaceAt(cell.bounds.centre());
            (space > SpaceGrid::outside ? textsIn[space] : unused).push_back(c);
        }
    }
    std::map<int, std::size_t> roomIn;
    long long nameless = 0;
    for (const auto& [space, box] : grid.bounds()) {
        const std::vector<CellIndex>& texts = textsIn[space];
        if (std::ranges::all_of(texts, [&](CellIndex c) { return nameInText(page.cells[c].text).empty(); })) {
            nameless += thicknessOf(box) > thickestStencilWall ? 1 : 0;
            continue;
        }
        roomIn[space] = drawn.rooms.size();
        drawn.rooms.push_back({texts.front(), captionAmong(page, texts, unused), box.centre()});
    }
    for (const auto& [pair, shared] : grid.sharedWalls()) {
        if (pair.first != pair.second && shared >= leastSharedWall && roomIn.contains(pair.first) &&
            roomIn.contains(pair.second)) {
            drawn.touching.emplace_back(roomIn[pair.first], roomIn[pair.second]);
        }
    }
    drawn.notes.emplace_back(
        "Took the named spaces between the walls as rooms, and passed over doors, windows and furniture.");
    notePassedOver(page, unused, "text", "outside the walls, or in a space that has another name",
                   drawn.notes);
    for (const auto& [count, noun] : {std::pair(nameless, "unnamed space"), {slanted, "slanted wall"}}) {
        if (count > 0) {
            drawn.notes.push_back("Passed over " + counted(count, noun) + ".");
        }
    }
    return drawn;
}

} // namespace rectiplan

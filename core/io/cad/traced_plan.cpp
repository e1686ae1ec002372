#include "core/io/cad/traced_plan.h"

#include "core/base/control.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/drawing/layout/tiling.h"
#include "core/geometry/box_index.h"
#include "core/geometry/cells.h"

#include <set>

namespace rectiplan {
namespace {

// In metres.
/// How far from a gap's line the wall's centre line may lie.
constexpr double gapSlack = 0.35;
constexpr Interval openingWidths{0.45, 6.5};
constexpr double widestFrontDoor = 1.25;
constexpr double widestDoubleDoor = 1.9;

/// The walls of a room that face one way and have another room behind them, or the outside.
struct SharedWall {
    std::size_t room = 0;
    std::optional<std::size_t> other;
    Heading side = Heading::South;
};

class OpeningFinder {
public:
    OpeningFinder(const TracedPlan& rooms, const Tracing& tracing, double metre, WallsPlan& sketch)
        : rooms_(rooms), tracing_(tracing), metre_(metre), sketch_(sketch),
          bounds_(rooms, [](const TracedRoom& room) { return Box::around(room.corners); }) {}

    void addGap(const Gap& gap) {
        const double width = distance(gap.line.from, gap.line.to);
        const Point middle = lerp(gap.line.from, gap.line.to, 0.5);
        const Point across = leftNormal(unit(gap.line.to - gap.line.from));
        const auto left = roomAt(middle + across * gapSlack);
        const auto right = roomAt(middle - across * gapSlack);
        if (left == right || !openingWidths.holds(width)) {
            return;
        }
        const SharedWall wall{right ? *right : *left, right ? left : std::nullopt,
                              nearestHeading(right ? across : across * -1)};
        OpeningKind kind = gap.kind == OpeningKind::Door || width <= widestDoubleDoor ? OpeningKind::Door
                                                                                      : OpeningKind::Passage;
        if (!wall.other) {
            const bool isDoor = gap.kind ? gap.kind == OpeningKind::Door && width <= widestDoubleDoor
                                         : width <= widestFrontDoor && !hasSureFrontDoor();
            kind =
                isDoor && !std::exchange(hasFrontDoor_, true) ? OpeningKind::Entrance : OpeningKind::Window;
        } else if (gap.kind == OpeningKind::Window) {
            return;
        }
        add(kind, wall, shareAlong(wall, middle), tidied(width * metre_, 3));
    }

    /// The parts of a space that had to be cut have no wall between them.
    void joinParts() {
        for (std::size_t a = 0; a < rooms_.size(); ++a) {
            for (const std::size_t b : bounds_.meeting(Box::around(rooms_[a].corners))) {
                for (const Heading side : {Heading::East, Heading::West}) {
                    if (const SharedWall wall{a, b, side};
                        b < a && rooms_[a].space == rooms_[b].space && rangeOf(wall).length() > 0) {
                        add(OpeningKind::Passage, wall, 0.5, std::nullopt);
                    }
                }
            }
        }
    }

private:
    bool hasSureFrontDoor() const {
        return std::ranges::any_of(tracing_.gaps,
                                   [](const Gap& gap) { return gap.kind == OpeningKind::Door; });
    }

    std::optional<std::size_t> roomAt(Point p) const {
        for (const std::size_t room : bounds_.holding(p)) {
            if (polygonContains(rooms_[room].corners, p)) {
                return room;
            }
        }
        return std::nullopt;
    }

    /// From the first to the last of the room's walls that face that way and have the other behind them.
    Interval rangeOf(const SharedWall& wall) const {
        constexpr double hair = 1e-3;
        const Axis axis = otherAxis(axisOf(wall.side));
        const Polygon& corners = rooms_[wall.room].corners;
        Interval range{HUGE_VAL, -HUGE_VAL};
        for (std::size_t i = 0; i < corners.size(); ++i) {
            if (turned(nearestHeading(sideOf(corners, i)), -1) != wall.side) {
                continue;
            }
            const Box side = sideBoxOf(corners, i);
            const double level = along(otherAxis(axis), side.low + unitVector(wall.side) * hair);
            std::set<double> stops{along(axis, side.low), along(axis, side.high)};
            for (const std::size_t room : bounds_.meeting(side)) {
                for (const Point p : rooms_[room].corners) {
                    stops.insert(along(axis, side.contains(p) ? p : side.low));
                }
            }
            for (auto stop = stops.begin(); std::next(stop) != stops.end(); ++stop) {
                if (roomAt(pointAlong(axis, (*stop + *std::next(stop)) / 2, level)) == wall.other) {
                    range = {std::min(range.low, *stop), std::max(range.high, *std::next(stop))};
                }
            }
        }
        return range;
    }

    double shareAlong(const SharedWall& wall, Point at) const {
        const Interval range = rangeOf(wall);
        const double inset = tracing_.thickness.inner / 2;
        const double share =
            (along(otherAxis(axisOf(wall.side)), at) - range.low - inset) / (range.length() - 2 * inset);
        return range.length() > 2 * inset ? tidied(std::clamp(share, 0.0, 1.0), 3) : 0.5;
    }

    /// Two rooms have one opening between them, which is the first to be found.
    void add(OpeningKind kind, const SharedWall& wall, double at, std::optional<double> width) {
        const auto idOf = [&](std::size_t room) { return sketch_.faces[SpecIndex(room)].id; };
        if (wall.other && !joined_.insert(std::minmax({wall.room, *wall.other})).second) {
            return;
        }
        sketch_.settings.openings.push_back({.kind = kind,
                                             .room = idOf(wall.room),
                                             .other = wall.other ? idOf(*wall.other) : "",
                                             .side = wall.side,
                                             .at = at,
                                             .width = width});
        if (wall.other) {
            sketch_.doors.push_back({idOf(wall.room), idOf(*wall.other)});
        }
    }

    const TracedPlan& rooms_;
    const Tracing& tracing_;
    double metre_;
    WallsPlan& sketch_;
    BoxIndex bounds_;
    std::set<std::pair<std::size_t, std::size_t>> joined_;
    bool hasFrontDoor_ = false;
};

} // namespace

WallsPlan sketchOfRooms(std::span<const Polygon> rooms, std::span<const RoomLabel> labels,
                        std::optional<Unit> unit) {
    WallsPlan plan = wallsOfTiles(rooms);
    plan.settings.unit = unit;
    plan.settings.scale = unit ? std::optional(1.0) : std::nullopt;
    plan.settings.bends = Bends::AsDrawn;
    std::set<std::string> ids;
    for (const SpecIndex room : plan.faces.indices()) {
        FaceSpec& spec = plan.faces[room];
        spec.room.name = labels[room.value()].name;
        spec.room.number = labels[room.value()].number;
        spec.id = spec.room.name.empty() || ids.contains(spec.room.name) ? spec.room.number : spec.room.name;
        for (std::size_t number = ids.size() + 1; spec.id.empty() || !ids.insert(spec.id).second; ++number) {
            spec.id = "Room " + std::to_string(number);
        }
        const double area = tidied(signedArea(rooms[room.value()]));
        if (const Box box = Box::around(rooms[room.value()]); unit && area <= limits::number) {
            spec.room.sizes = {
                .area = area, .preferredWidth = tidied(box.width()), .preferredHeight = tidied(box.height())};
        }
    }
    return plan;
}

void addOpenings(const TracedPlan& rooms, const Tracing& tracing, double metre, WallsPlan& sketch) {
    OpeningFinder finder(rooms, tracing, metre, sketch);
    finder.joinParts();
    // Doors that are drawn come before bare gaps, and narrow ones before wide.
    std::vector<Gap> gaps = tracing.gaps;
    std::ranges::stable_sort(gaps, {}, [](const Gap& gap) {
        return std::pair(gap.kind != OpeningKind::Door, distance(gap.line.from, gap.line.to));
    });
    for (const Gap& gap : gaps) {
        checkpoint();
        finder.addGap(gap);
    }
}

} // namespace rectiplan

#include "core/trace/spaces.h"

#include "core/base/control.h"

#include <map>
#include <numeric>

namespace rectiplan {
namespace {

// In metres and square metres.
/// Nobody stands in less, so it is wall. Thicker walls are told from cupboards by their shape.
constexpr double narrowestSpace = 0.5;
constexpr double smallestRoom = 0.65;
/// These two are mean widths: twice the area over the perimeter.
constexpr double sliverWidth = 0.36;
constexpr double narrowWidth = 0.75;
/// The squared perimeter over the area of a space six times as long as it is wide.
constexpr double longAndThin = 33;
constexpr double largestFurniture = 6;
constexpr double marginOfMap = 3;

/// What lies between two cells. A bridge has this plus its place in the list.
enum Barrier : std::uint8_t { Open, Drawn, FirstBridge };

struct Space {
    double area = 0;
    double perimeter = 0;
    bool isNamed = false;
    bool isInObject = false;
    std::map<RoomMap::Label, double> acrossLines{}; ///< How long a single line it shares with each other.

    double meanWidth() const { return 2 * area / perimeter; }
};

class SpaceFinder {
public:
    SpaceFinder(RoomMap empty, std::span<const Bridge> bridges)
        : map_(std::move(empty)), bridges_(bridges),
          barriers_{std::vector<std::int32_t>(map_.size()), std::vector<std::int32_t>(map_.size())} {}

    Spaces find(const SquaredLines& walls, const Linework& linework) && {
        const auto addWalls = [&](double reach) {
            for (const Axis axis : bothAxes) {
                walls.forAll(axis, [&](const Stripe& line) { addBarrier(axis, line, reach, Drawn); });
            }
        };
        // Near misses are closed only afterwards, or the stubs that this leaves would thicken the walls.
        addWalls(0);
        for (const Axis axis : bothAxes) {
            fillThinPlaces(axis);
        }
        addWalls(SquaredLines::reach);
        for (std::size_t i = 0; i < bridges_.size(); ++i) {
            addBarrier(bridges_[i].axis, bridges_[i].stripe,
                       bridges_[i].isDrawn ? jambReach : SquaredLines::reach,
                       FirstBridge + static_cast<std::int32_t>(i));
        }
        map_ = std::move(map_).pieces(barriers_);
        measure(linework);
        dropNeedlessBridges();
        dropDimensionStrips(!linework.names.empty());
        std::vector<RoomMap::Label> bySize(heirs_.begin() + 1, heirs_.end());
        std::iota(bySize.begin(), bySize.end(), 1);
        std::ranges::stable_sort(bySize, {},
                                 [&](RoomMap::Label label) { return spaces_[slotOf(label)].area; });
        for (const RoomMap::Label label : bySize) {
            if (heirOf(label) == label) {
                judge(label, !linework.names.empty());
            }
        }
        map_.relabel([this](RoomMap::Label label) { return heirOf(label); });
        map_.compact();
        return {std::move(map_), hasThickWalls_};
    }

private:
    static constexpr double jambReach = 0.25;

    /// The line reaches a little past its ends, to close near misses. `barriers_` holds what lies on a cell's
    /// low side.
    void addBarrier(Axis axis, const Stripe& line, double reach, std::int32_t barrier) {
        const Axis across = otherAxis(axis);
        const std::size_t level = map_.nearestLine(across, line.level);
        std::size_t first = map_.nearestLine(axis, line.span.low);
        std::size_t last = map_.nearestLine(axis, line.span.high);
        while (first > 1 && map_.line(axis, first - 1) >= line.span.low - reach) {
            --first;
        }
        while (last + 1 < map_.count(axis) && map_.line(axis, last + 1) <= line.span.high + reach) {
            ++last;
        }
        for (std::size_t i = first; i < last; ++i) {
            std::int32_t& there = barriers_[across][map_.cell(axis, i, level)];
            there = there == Open ? barrier : there;
        }
    }

    void fillThinPlaces(Axis axis) {
        checkpoint();
        std::vector<std::size_t> starts(map_.count(otherAxis(axis)));
        for (std::size_t y = 0, cell = 0; y < map_.count(Axis::Y); ++y) {
            for (std::size_t x = 0; x < map_.count(Axis::X); ++x) {
                if (barriers_[axis][cell++] != Open) {
                    const auto [i, row] = axis == Axis::X ? std::pair(x, y) : std::pair(y, x);
                    const RoomMap::Run between{row, std::exchange(starts[row], i), i, RoomMap::wall};
                    if (map_.spanOf(axis, between).length() < narrowestSpace) {
                        map_.fill(axis, between);
                    }
                }
            }
        }
    }

    /// A space larger than all others together may be what a frame encloses, and says nothing of the walls. 0
    /// if there is none.
    RoomMap::Label vastSpace() const {
        const auto largest = std::max_element(spaces_.begin() + 1, spaces_.end(),
                                              [](const Space& a, const Space& b) { return a.area < b.area; });
        const double all = std::accumulate(spaces_.begin() + 1, spaces_.end(), 0.0,
                                           [](double sum, const Space& space) { return sum + space.area; });
        return static_cast<RoomMap::Label>(
            largest != spaces_.end() && largest->area > all / 2 ? largest - spaces_.begin() : 0);
    }

    void measure(const Linework& linework) {
        for (const double area : map_.areas()) {
            heirs_.push_back(static_cast<RoomMap::Label>(spaces_.size()));
            spaces_.push_back({area});
        }
        const RoomMap::Label vast = vastSpace();
        double alongWalls = 0;
        double alongLines = 0;
        map_.forNeighbours([&](Axis axis, std::size_t low, std::size_t high, double length) {
            const std::int32_t barrier = barriers_[axis][high];
            for (const auto& [label, other] :
                 {std::pair(map_[low], map_[high]), std::pair(map_[high], map_[low])}) {
                if (label <= RoomMap::outside) {
                    continue;
                }
                spaces_[slotOf(label)].perimeter += length;
                if (other == RoomMap::wall) {
                    alongWalls += label == vast && spaces_.size() > 3 ? 0 : length;
                } else if (barrier == Drawn) {
                    spaces_[slotOf(label)].acrossLines[other] += length;
                    alongLines += other == RoomMap::outside || other == vast || label == vast ? 0 : length;
                } else {
                    acrossBridges_.emplace(slotOf(barrier - FirstBridge), label, other);
                }
            }
        });
        hasThickWalls_ = alongWalls > alongLines;
        for (const Point name : linework.names) {
            if (const RoomMap::Label label = map_[map_.cellAt(name)]; label > RoomMap::outside) {
                spaces_[slotOf(label)].isNamed = true;
            }
        }
        for (const Box& object : linework.objects) {
            if (const RoomMap::Label label = map_[map_.cellAt(object.centre())]; label > RoomMap::outside) {
                spaces_[slotOf(label)].isInObject =
                    spaces_[slotOf(label)].area <= areaOf(object.grown(SquaredLines::reach));
            }
        }
    }

    RoomMap::Label heirOf(RoomMap::Label label) const {
        while (label != RoomMap::wall && heirs_[slotOf(label)] != label) {
            label = heirs_[slotOf(label)];
        }
        return label;
    }

    void join(RoomMap::Label from, RoomMap::Label into) {
        heirs_[slotOf(from)] = into;
        const Space& gone = spaces_[slotOf(from)];
        Space& heir = spaces_[slotOf(into)];
        heir.area += gone.area;
        heir.perimeter += gone.perimeter;
        heir.isNamed = heir.isNamed || gone.isNamed;
        for (const auto& [other, length] : gone.acrossLines) {
            heir.acrossLines[other] += length;
        }
    }

    /// The widest go first, so that of two bridges between the same named rooms the narrower stays.
    void dropNeedlessBridges() {
        std::vector pairs(acrossBridges_.begin(), acrossBridges_.end());
        std::ranges::stable_sort(pairs, std::greater(), [&](const auto& pair) {
            return bridges_[std::get<0>(pair)].stripe.span.length();
        });
        for (const auto& [bridge, one, other] : pairs) {
            const auto [low, high] = std::minmax({heirOf(one), heirOf(other)});
            const Bridge::Need need = bridges_[bridge].need;
            const bool isNeeded = low == RoomMap::outside
                                      ? need == Bridge::Need::AgainstOutside || spaces_[slotOf(high)].isNamed
                                      : spaces_[slotOf(low)].isNamed && spaces_[slotOf(high)].isNamed;
            if (low != high && need != Bridge::Need::Always && !isNeeded) {
                join(high, low);
            }
        }
    }

    /// The lines of a dimension point at the outer wall, and enclose a strip with it that is no room.
    void dropDimensionStrips(bool drawingHasNames) {
        constexpr double farLarger = 5;
        std::map<std::pair<RoomMap::Label, RoomMap::Label>, int> looseEnds;
        for (const auto& [bridge, one, other] : acrossBridges_) {
            if (bridges_[bridge].isFromLooseEnd && !bridges_[bridge].isDrawn &&
                (hasThickWalls_ || drawingHasNames)) {
                ++looseEnds[{heirOf(one), heirOf(other)}];
            }
        }
        for (const auto& [pair, count] : looseEnds) {
            const RoomMap::Label strip = heirOf(pair.first);
            const RoomMap::Label around = heirOf(pair.second); // The outside, or what a frame encloses.
            const Space& space = spaces_[slotOf(strip)];
            if (strip != RoomMap::outside && !space.isNamed && count >= (hasThickWalls_ ? 1 : 2) &&
                (around == RoomMap::outside || spaces_[slotOf(around)].area > farLarger * space.area)) {
                join(strip, around);
            }
        }
    }

    /// Leaves the space a room, or makes it wall, or part of the room that it stands in.
    void judge(RoomMap::Label label, bool drawingHasNames) {
        const Space& space = spaces_[slotOf(label)];
        std::map<RoomMap::Label, double> neighbours;
        for (const auto& [other, length] : space.acrossLines) {
            if (const RoomMap::Label heir = heirOf(other); heir != label && heir != RoomMap::wall) {
                neighbours[heir] += length;
            }
        }
        const bool isNarrow = space.meanWidth() < narrowWidth;
        const bool isTiny = space.area < smallestRoom || space.meanWidth() < sliverWidth;
        const bool isLong = space.perimeter * space.perimeter > longAndThin * space.area;
        const bool isThickWall = isNarrow && neighbours.size() > 1 &&
                                 (isLong || neighbours.contains(RoomMap::outside)) &&
                                 (hasThickWalls_ || !drawingHasNames);
        const bool isIsland = neighbours.size() == 1 && neighbours.begin()->second > 0.9 * space.perimeter;
        neighbours.erase(RoomMap::outside);
        // Among thick walls a single line is no wall. Among single lines only names can tell.
        const bool isFurniture =
            space.area < largestFurniture &&
            (hasThickWalls_ || isIsland || (drawingHasNames && (isNarrow || space.isInObject)));
        if (space.isNamed && !isTiny) {
            return;
        }
        if (!isThickWall && (isFurniture || isTiny) && !neighbours.empty()) {
            join(label, std::ranges::max_element(neighbours, {}, [](const auto& entry) {
                            return entry.second;
                        })->first);
        } else if (isThickWall || isTiny) {
            heirs_[slotOf(label)] = RoomMap::wall;
        }
    }

    RoomMap map_;
    std::span<const Bridge> bridges_;
    RoomMap::Cuts barriers_;
    std::vector<Space> spaces_;
    std::vector<RoomMap::Label> heirs_; ///< What each space has become part of; itself if it stands.
    std::set<std::tuple<std::size_t, RoomMap::Label, RoomMap::Label>> acrossBridges_;
    bool hasThickWalls_ = false;
};

} // namespace

PerAxis<std::vector<double>> gridLinesOf(const SquaredLines& walls, std::span<const Bridge> bridges,
                                         double grain) {
    PerAxis<std::vector<double>> lines;
    for (const Axis axis : bothAxes) {
        // The walls across the axis come first, so that the ends of the others move to them.
        Levels levels(grain);
        const auto addEnds = [&](const Stripe& line) {
            levels.snapped(line.span.low);
            levels.snapped(line.span.high);
        };
        walls.forAll(otherAxis(axis), [&](const Stripe& line) { levels.snapped(line.level); });
        for (const Bridge& bridge : bridges) {
            bridge.axis == axis ? addEnds(bridge.stripe)
                                : static_cast<void>(levels.snapped(bridge.stripe.level));
        }
        walls.forAll(axis, addEnds);
        lines[axis] = levels.sorted();
        const Interval used =
            lines[axis].empty() ? Interval() : Interval{lines[axis].front(), lines[axis].back()};
        lines[axis].insert(lines[axis].begin(), used.low - marginOfMap);
        lines[axis].push_back(used.high + marginOfMap);
    }
    return lines;
}

Spaces spacesOf(RoomMap empty, const SquaredLines& walls, std::span<const Bridge> bridges,
                const Linework& linework) {
    return SpaceFinder(std::move(empty), bridges).find(walls, linework);
}

} // namespace rectiplan

#include "core/brief/sources/slicings/starts.h"

#include <set>

namespace rectiplan {
namespace {

// In shares of the outline's bounds, as the rooms' places are.
/// Noise on the way from one part to the other, so that starts differ.
constexpr double placeNoise = 0.05;
/// Is added to that way along both axes, so that the longer side is cut where the places say little.
constexpr double squarenessBias = 0.1;

/// The joint area of two groups counts up to this many times, at random, so that starts group differently.
constexpr double mostGroupingNoise = 2;

struct RoomGroup {
    SliceIndex top;
    double area = 0;
    Point moment{}; ///< The sum of its rooms' places times their areas.
};

/// Turns each cut so that its parts come out nearly square, or lie as their places do.
void orient(Slicing& slicing, const IndexedVector<SliceIndex, RoomGroup>& groups, SliceIndex top, Point size,
            Dice& dice) {
    SliceNode& cut = slicing.nodes[top];
    if (cut.isPiece()) {
        return;
    }
    const auto placeOf = [&](SliceIndex part) { return groups[part].moment * (1 / groups[part].area); };
    const Point way = placeOf(cut.parts[1]) - placeOf(cut.parts[0]) +
                      Point{dice.between(-placeNoise, placeNoise), dice.between(-placeNoise, placeNoise)};
    cut.axis = (std::abs(way.x) + squarenessBias) * size.x > (std::abs(way.y) + squarenessBias) * size.y
                   ? Axis::X
                   : Axis::Y;
    if (along(cut.axis, way) < 0) {
        std::swap(cut.parts[0], cut.parts[1]);
    }
    for (const SliceIndex part : cut.parts) {
        Point share = size;
        along(cut.axis, &share) *= groups[part].area / groups[top].area;
        orient(slicing, groups, part, share, dice);
    }
}

struct OwnedCell {
    Box box;
    RoomIndex room;
};

struct StraightCut {
    Axis axis = Axis::X;
    double at = 0;
};

/// The cut along a cell's edge that divides the fewest rooms, and of those the nearest to the middle.
StraightCut gentlestCut(const std::vector<OwnedCell>& cells) {
    std::map<RoomIndex, Box> rooms;
    Box bounds;
    for (const auto& [box, room] : cells) {
        rooms[room].add(box);
        bounds.add(box);
    }
    StraightCut best;
    double leastHarm = std::numeric_limits<double>::infinity();
    for (const Axis axis : bothAxes) {
        for (const OwnedCell& cell : cells) {
            const double at = along(axis, cell.box.high);
            const auto divided = std::ranges::count_if(rooms, [&](const auto& room) {
                return along(axis, room.second.low) < at && at < along(axis, room.second.high);
            });
            const double harm = static_cast<double>(divided) +
                                std::abs(at - along(axis, bounds.centre())) / extentOf(bounds, axis);
            if (at < along(axis, bounds.high) && harm < leastHarm) {
                leastHarm = harm;
                best = {axis, at};
            }
        }
    }
    return best;
}

/// Cuts the cells until each part belongs to one room, and returns the subtree. `made` collects the cuts'
/// coordinates.
SliceIndex partition(const std::vector<OwnedCell>& cells, Slicing& slicing, PerAxis<std::set<double>>& made) {
    if (std::ranges::count(cells, cells.front().room, &OwnedCell::room) == std::ssize(cells)) {
        double area = 0;
        for (const OwnedCell& cell : cells) {
            area += areaOf(cell.box);
        }
        return slicing.addPiece(cells.front().room, area);
    }
    const StraightCut gentlest = gentlestCut(cells);
    const Axis axis = gentlest.axis;
    const double at = gentlest.at;
    std::array<std::vector<OwnedCell>, 2> parts;
    for (const OwnedCell& cell : cells) {
        if (along(axis, cell.box.low) < at) {
            along(axis, &parts[0].emplace_back(cell).box.high) = std::min(at, along(axis, cell.box.high));
        }
        if (along(axis, cell.box.high) > at) {
            along(axis, &parts[1].emplace_back(cell).box.low) = std::max(at, along(axis, cell.box.low));
        }
    }
    const bool isInLine = !made[axis].insert(at).second;
    const SliceIndex low = partition(parts[0], slicing, made);
    const SliceIndex cut = slicing.join(low, partition(parts[1], slicing, made), axis);
    // Walls that were in line must stay so, or rooms in pieces get hairline steps.
    slicing.nodes[cut].snapsToCorners =
        std::ranges::any_of(slicing.outline, [=](Point p) { return along(axis, p) == at; });
    slicing.nodes[cut].snapsToCuts = isInLine;
    return cut;
}

} // namespace

Slicing groupedSlicing(const Brief& brief, Polygon outline, Dice& dice) {
    Slicing slicing{std::move(outline)};
    IndexedVector<SliceIndex, RoomGroup> groups;
    PerRoom<SliceIndex> groupOf(brief.rooms.size());
    std::vector<SliceIndex> tops;
    for (const RoomIndex room : brief.rooms.indices()) {
        if (const RoomBrief& wanted = brief.rooms[room]; !wanted.locked) {
            tops.push_back(groupOf[room] = slicing.addPiece(room, wanted.area));
            groups.add({tops.back(), wanted.area, wanted.place.value_or(Point{}) * wanted.area});
        }
    }
    while (tops.size() > 1) {
        std::ranges::sort(tops, {}, [&](SliceIndex top) { return std::pair(groups[top].area, top); });
        std::pair lightest{tops[0], tops[1]};
        double least = std::numeric_limits<double>::infinity();
        for (const RoomLink& touch : brief.touches) {
            const SliceIndex a = groupOf[touch.a];
            const SliceIndex b = groupOf[touch.b];
            if (const double weight =
                    a.valid() && b.valid() && a != b
                        ? (groups[a].area + groups[b].area) * dice.between(1, mostGroupingNoise)
                        : least;
                weight < least) {
                least = weight;
                lightest = {a, b};
            }
        }
        const auto [a, b] = lightest;
        const SliceIndex both = slicing.join(a, b, Axis::X);
        groups.add({both, groups[a].area + groups[b].area, groups[a].moment + groups[b].moment});
        for (const SliceIndex part : {a, b}) {
            std::ranges::replace(groupOf, part, both);
            std::erase(tops, part);
        }
        tops.push_back(both);
    }
    slicing.root = tops.front();
    const Box bounds = Box::around(slicing.outline);
    orient(slicing, groups, slicing.root, bounds.high - bounds.low, dice);
    return slicing;
}

std::optional<Slicing> slicingLike(const Brief& brief, const PerRoom<Cells>& cells, Polygon outline,
                                   Dice& dice) {
    std::vector<OwnedCell> owned;
    for (const RoomIndex room : cells.indices()) {
        for (const Box& cell : !brief.rooms[room].locked ? cells[room] : Cells()) {
            owned.push_back({cell, room});
        }
    }
    if (owned.empty()) {
        return std::nullopt;
    }
    Slicing slicing{std::move(outline)};
    PerAxis<std::set<double>> made;
    slicing.root = partition(owned, slicing, made);
    for (SliceNode& node : slicing.nodes) {
        node.area *= node.isPiece() ? brief.rooms[node.room].area / areaOf(cells[node.room]) : 0;
    }
    for (const RoomIndex room : cells.indices()) {
        if (const RoomBrief& wanted = brief.rooms[room]; cells[room].empty()) {
            const RoomIndex neighbour =
                wanted.touches.empty() ? room : brief.touches[dice.pick(wanted.touches)].other(room);
            const auto host = std::ranges::find(slicing.nodes.indices(), neighbour,
                                                [&](SliceIndex index) { return slicing.nodes[index].room; });
            const SliceIndex beside = slicing.nodes.contains(*host) ? *host : slicing.root;
            slicing.insert(slicing.addPiece(room, wanted.area), beside, static_cast<Heading>(dice.below(4)));
        }
    }
    return slicing;
}

} // namespace rectiplan

#include "core/brief/search/numbering.h"

#include <map>

namespace rectiplan {
namespace {

/// A room's number and title, as the text without its digits and the values of those.
struct Numbered {
    std::string stem;
    std::vector<double> numbers;
};

Numbered numberedOf(const std::string& text) {
    Numbered split;
    bool inNumber = false;
    for (const char c : text) {
        const bool isDigit = c >= '0' && c <= '9';
        if (!isDigit) {
            split.stem += c;
        } else if (inNumber) {
            split.numbers.back() = 10 * split.numbers.back() + (c - '0');
        } else {
            split.numbers.push_back(c - '0');
        }
        inNumber = isDigit;
    }
    return split;
}

/// The rooms that no other wish tells apart, in groups, each in the order of its numbers.
std::vector<std::vector<RoomIndex>> seriesOf(const RoomsPlan& plan, const Brief& brief) {
    PerRoom<bool> isTied(brief.ownCount);
    const auto tie = [&](const RoomLink& link) { isTied[link.a] = isTied[link.b] = true; };
    std::ranges::for_each(brief.touches, tie);
    std::ranges::for_each(brief.wires, tie);
    std::ranges::for_each(brief.apart, tie);
    PerRoom<Numbered> titles;
    std::map<std::string, std::vector<std::vector<RoomIndex>>> byStem;
    for (const RoomIndex index : isTied.indices()) {
        const RoomBrief& room = brief.rooms[index];
        titles.add(numberedOf(plan.rooms[room.source].number + ' ' + plan.title(room.source)));
        if (isTied[index] || room.locked || titles[index].numbers.empty()) {
            continue;
        }
        auto& known = byStem[titles[index].stem];
        const auto series = std::ranges::find_if(known, [&](const std::vector<RoomIndex>& rooms) {
            const RoomBrief& first = brief.rooms[rooms.front()];
            return first.sizes == room.sizes && first.wishes == room.wishes && first.area == room.area &&
                   first.isOpen == room.isOpen;
        });
        (series == known.end() ? known.emplace_back() : *series).push_back(index);
    }
    std::vector<std::vector<RoomIndex>> all;
    for (auto& [stem, known] : byStem) {
        for (std::vector<RoomIndex>& series : known) {
            std::ranges::stable_sort(
                series, [&](RoomIndex a, RoomIndex b) { return titles[a].numbers < titles[b].numbers; });
            all.push_back(std::move(series));
        }
    }
    return all;
}

/// For each room, the space that it opens off, and how far along that space's wall its door is.
PerRoom<std::pair<RoomIndex, double>> placesOnWalk(const Brief& brief, const Candidate& candidate) {
    const Layout layout = layoutOf(brief, candidate.tiles, candidate.outline);
    const Access access = Scorer::accessOf(brief, layout);
    const auto wallBetween = [&](RoomIndex room, std::span<const Box> others) {
        return contactOf(layout.cells[room], others, brief.leastDoorway).place;
    };
    PerRoom<Point> wayIn(layout.cells.size());
    wayIn[access.entrance] = wallBetween(access.entrance, layout.perimeter.entranceSides);
    for (const auto& [from, to] : access.doors) {
        wayIn[to] = wallBetween(to, layout.cells[from]);
    }
    PerRoom<std::pair<RoomIndex, double>> places(wayIn.size());
    for (const auto& [from, to] : access.doors) {
        const Polygon& wall = candidate.tiles[from];
        const double ahead = placeOnWall(wall, wayIn[to]) - placeOnWall(wall, wayIn[from]);
        // What lies behind the way in comes last.
        places[to] = {from, ahead >= 0 ? ahead : ahead + brief.totalArea / brief.shortestSide};
    }
    return places;
}

} // namespace

PerRoom<Polygon> inOrderOfNumbers(const RoomsPlan& plan, const Brief& brief, const Candidate& candidate) {
    PerRoom<Polygon> tiles = candidate.tiles;
    if (!brief.designsWays) {
        return tiles;
    }
    const auto places = placesOnWalk(brief, candidate);
    for (const std::vector<RoomIndex>& series : seriesOf(plan, brief)) {
        std::vector<RoomIndex> walked = series;
        std::ranges::stable_sort(walked, {}, [&](RoomIndex room) { return places[room]; });
        for (std::size_t i = 0; i < series.size(); ++i) {
            tiles[series[i]] = candidate.tiles[walked[i]];
        }
    }
    return tiles;
}

} // namespace rectiplan

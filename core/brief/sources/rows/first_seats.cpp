#include "core/brief/sources/rows/first_seats.h"

namespace rectiplan {
namespace {

/// A room likes a band that is this many times as deep as the room would be as a square.
constexpr double pleasantDepth = 1.2;

double meanDepthOf(const Band& band) {
    return band.area / extentOf(band.bounds, band.axis());
}

BandIndex bandAt(const std::vector<Band>& bands, const Box& place) {
    const auto misfit = [&](const Band& band) {
        double least = gapOf(overlapOf(band.bounds, place));
        for (const Box& cell : least > 0 ? std::span<const Box>() : band.cells) {
            const Point overlap = overlapOf(cell, place);
            least -= std::max(overlap.x, 0.0) * std::max(overlap.y, 0.0);
        }
        return least;
    };
    return BandIndex(static_cast<std::size_t>(std::ranges::min_element(bands, {}, misfit) - bands.begin()));
}

/// Sorts the row, and finds its joints from the places.
void arrangeLike(const Band& band, const PerRoom<Box>& places, Seats& row) {
    const Axis axis = band.axis();
    const auto lengthOf = [&](const Seat& seat) { return rangeOf(places[seat.room], axis); };
    std::ranges::stable_sort(row, {}, [&](const Seat& seat) { return lengthOf(seat).low; });
    for (auto first = row.begin(); first != row.end();) {
        Interval bay = lengthOf(*first);
        auto end = first + 1;
        for (; end != row.end() &&
               lengthOf(*end).middle() <
                   bay.high + std::max(lengthOf(*end).length() / 2 - bay.length() / 2, 0.0) &&
               lengthOf(*end).low < bay.high - std::min(bay.length(), lengthOf(*end).length()) / 2;
             ++end) {
            bay.high = std::max(bay.high, lengthOf(*end).high);
        }
        // From the front to the back, and a host before what is tucked into it.
        std::stable_sort(first, end, [&](const Seat& a, const Seat& b) {
            const auto key = [&](const Seat& seat) {
                const Box& place = places[seat.room];
                return std::pair(band.sign() *
                                     along(otherAxis(axis), band.sign() > 0 ? place.low : place.high),
                                 -areaOf(place));
            };
            return key(a) < key(b);
        });
        const Box& host = places[first->room];
        for (Seat& seat : std::span(first + 1, end)) {
            const Point centre = places[seat.room].centre();
            const Joint corner =
                along(axis, centre) < along(axis, host.centre()) ? Joint::TuckedLow : Joint::TuckedHigh;
            seat.joint = host.contains(centre) ? corner : Joint::Behind;
        }
        first = end;
    }
}

/// How badly a band suits a room, if that leaves it so full.
double misfitOf(const RoomBrief& room, const Band& band, double filled) {
    const bool isLit = contactOf(band.cells, band.perimeter.litSides, 0).length > 0;
    const double forLight = isLit ? 0.3 : 2;
    return std::abs(std::log(meanDepthOf(band) / (pleasantDepth * std::sqrt(room.area)))) +
           (filled > 1 ? 3 * filled : filled / 2) + (isLit == room.daylight ? 0 : forLight);
}

/// Nothing if the band lies along a hall that the suite must touch, or if it has none; else a long way.
double wayToHalls(const Brief& brief, std::span<const RoomIndex> suite, const Band& band,
                  std::span<const Way> ways) {
    std::optional<double> least;
    for (const RoomIndex room : suite) {
        for (const TouchIndex touch : brief.rooms[room].touches) {
            for (const Way& way : ways) {
                if (way.hall == brief.touches[touch].other(room)) {
                    const Point overlap = overlapOf(band.bounds, way.box());
                    const bool isAlong = gapOf(overlap) == 0 && along(band.axis(), overlap) > 0;
                    least = std::min(least.value_or(brief.totalArea),
                                     isAlong ? 0 : std::sqrt(brief.totalArea) + gapOf(overlap));
                }
            }
        }
    }
    return least.value_or(0);
}

/// A place for each department, each far from those before it.
IndexedVector<DepartmentIndex, Point> someMiddles(const Brief& brief, const std::vector<Band>& bands,
                                                  Dice& dice) {
    IndexedVector<DepartmentIndex, Point> middles;
    const auto any = [&] { return bands[dice.below(bands.size())].bounds.centre(); };
    const auto solitude = [&](Point p) {
        return middles.empty() ? 0 : distance(p, std::ranges::min(middles, {}, [&](Point other) {
                                                  return distance(p, other);
                                              }));
    };
    while (middles.size() < brief.departments.size()) {
        middles.add(std::ranges::max({any(), any(), any(), any()}, {}, solitude));
    }
    return middles;
}

/// Lays a suite out as a tree from its main room. Rooms that fill the band's depth stand side by side, and
/// smaller ones in a stack beside the room that they belong to.
class SuiteSeater {
public:
    SuiteSeater(const Brief& brief, std::span<const RoomIndex> suite, double depth, Dice& dice)
        : brief_(brief), left_(suite.begin(), suite.end()), depth_(depth), dice_(dice) {}

    Seats seats() && {
        Seats row;
        while (!left_.empty()) {
            const RoomIndex main = left_.front();
            left_.erase(left_.begin());
            std::array<std::vector<RoomIndex>, 2> sides;
            for (const RoomIndex room : takeNeighboursOf(main)) {
                const auto crowding = [&](const std::vector<RoomIndex>& side) {
                    return brief_.areaOfRooms(side) * dice_.between(1, 3);
                };
                const double first = crowding(sides[0]);
                sides[first < crowding(sides[1]) ? 0 : 1].push_back(room);
            }
            std::vector<Seats> bays{{{main}}};
            addSide(sides[0], bays);
            std::ranges::reverse(bays);
            addSide(sides[1], bays);
            for (const Seats& bay : bays) {
                row.insert(row.end(), bay.begin(), bay.end());
            }
        }
        return row;
    }

private:
    /// The largest first.
    std::vector<RoomIndex> takeNeighboursOf(RoomIndex room) {
        const auto taken = std::ranges::stable_partition(left_, [&](RoomIndex other) {
            return std::ranges::none_of(brief_.rooms[room].touches, [&](TouchIndex touch) {
                return brief_.touches[touch].other(room) == other;
            });
        });
        std::vector<RoomIndex> neighbours(taken.begin(), taken.end());
        left_.erase(taken.begin(), taken.end());
        return neighbours;
    }

    /// Appends bays for rooms that must touch the first room of the last one.
    void addSide(std::span<const RoomIndex> rooms, std::vector<Seats>& bays) {
        if (rooms.empty()) {
            return;
        }
        if (const RoomBrief& largest = brief_.rooms[rooms.front()];
            largest.area * largest.mostSlender >= depth_ * depth_) {
            for (const RoomIndex room : rooms.subspan(1)) {
                addLine(room, Joint::TuckedLow, bays.back());
            }
            bays.push_back({{rooms.front()}});
            addSide(takeNeighboursOf(rooms.front()), bays);
            return;
        }
        Seats stack;
        for (const RoomIndex room : rooms) {
            addLine(room, Joint::Behind, stack);
        }
        stack.front().joint = Joint::Beside;
        bays.push_back(std::move(stack));
    }

    /// Appends the room between its own neighbours.
    void addLine(RoomIndex room, Joint joint, Seats& bay) {
        const std::vector<RoomIndex> neighbours = takeNeighboursOf(room);
        const std::size_t before = neighbours.size() / 2;
        for (std::size_t i = 0; i <= neighbours.size(); ++i) {
            i == before ? bay.push_back({room, joint})
                        : addLine(neighbours[i < before ? i : i - 1], joint, bay);
        }
    }

    const Brief& brief_;
    std::vector<RoomIndex> left_;
    double depth_;
    Dice& dice_;
};

} // namespace

IndexedVector<BandIndex, Seats> rowsLike(const Brief& brief, std::span<const RoomIndex> rooms,
                                         const Banding& banding, const PerRoom<Box>& places, Dice& dice) {
    const std::vector<Band>& bands = banding.bands;
    IndexedVector<BandIndex, Seats> rows(bands.size());
    IndexedVector<BandIndex, double> taken(bands.size());
    PerRoom<bool> isNew(brief.ownCount);
    for (const RoomIndex room : rooms) {
        isNew[room] = places[room].empty();
        if (!isNew[room]) {
            const BandIndex band = bandAt(bands, places[room]);
            rows[band].push_back({room});
            taken[band] += brief.rooms[room].area;
        }
    }
    for (const BandIndex band : rows.indices()) {
        arrangeLike(bands[band.value()], places, rows[band]);
    }
    std::vector<std::vector<RoomIndex>> newcomers;
    for (const std::vector<RoomIndex>& suite : brief.suites) {
        if (std::ranges::any_of(suite, [&](RoomIndex room) { return isNew[room]; })) {
            std::ranges::copy_if(suite, std::back_inserter(newcomers.emplace_back()),
                                 [&](RoomIndex room) { return isNew[room]; });
        }
    }
    std::ranges::stable_sort(newcomers, std::greater(),
                             [&](const std::vector<RoomIndex>& suite) { return brief.areaOfRooms(suite); });
    const auto middles =
        newcomers.empty() ? IndexedVector<DepartmentIndex, Point>() : someMiddles(brief, bands, dice);
    for (const std::vector<RoomIndex>& suite : newcomers) {
        const RoomBrief& main = brief.rooms[suite.front()];
        const double area = brief.areaOfRooms(suite);
        std::pair best(std::numeric_limits<double>::infinity(), BandIndex(0));
        for (const BandIndex index : rows.indices()) {
            const Band& band = bands[index.value()];
            const double way =
                (main.department.valid() ? distance(band.bounds.centre(), middles[main.department]) : 0) +
                wayToHalls(brief, suite, band, banding.ways);
            best = std::min(best, {misfitOf(main, band, (taken[index] + area) / band.area) +
                                       2 * way / std::sqrt(brief.totalArea) + dice.between(0, 0.2),
                                   index});
        }
        const Seats seats = SuiteSeater(brief, suite, meanDepthOf(bands[best.second.value()]), dice).seats();
        rows[best.second].insert(rows[best.second].end(), seats.begin(), seats.end());
        taken[best.second] += area;
    }
    return rows;
}

} // namespace rectiplan

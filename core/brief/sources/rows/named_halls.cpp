#include "core/brief/sources/rows/named_halls.h"

#include "core/brief/circulation.h"

namespace rectiplan {
namespace {

/// A hall takes a whole dead end if that is at most this many times what it needs.
constexpr double mostOverlength = 1.5;

/// The end of a way that has no hall yet, beyond its last junction with another such.
struct DeadEnd {
    std::size_t way = 0;
    bool upward = false;
    double length = 0;
    bool isWholeWay = false;
};

std::vector<DeadEnd> deadEndsOf(const Skeleton& skeleton) {
    std::vector<DeadEnd> ends;
    const double width = skeleton.ground->wayWidth();
    for (std::size_t i = 0; i < skeleton.ways.size(); ++i) {
        const Way& way = skeleton.ways[i];
        Interval junctions{way.length.high, way.length.low};
        for (const Way& other : skeleton.ways) {
            if (&other != &way && !other.hall.valid() && areJoined(way.box(), other.box(), width)) {
                const Interval shared = rangeOf(other.box(), way.axis).within(way.length);
                junctions = {std::min(junctions.low, shared.low), std::max(junctions.high, shared.high)};
            }
        }
        for (const auto& [upward, length] : {std::pair(false, junctions.low - way.length.low),
                                             std::pair(true, way.length.high - junctions.high)}) {
            if (!way.hall.valid() && length > 3 * width) {
                ends.push_back({i, upward, length, junctions.length() < 0});
            }
        }
    }
    return ends;
}

/// Whether a way of one of the hall's neighbours lies at the tip.
bool leadsToNeighbour(const Brief& brief, RoomIndex hall, const Skeleton& skeleton, const DeadEnd& end) {
    Way tip = skeleton.ways[end.way];
    const double width = skeleton.ground->wayWidth();
    tip.length = end.upward ? Interval{tip.length.high - width, tip.length.high}
                            : Interval{tip.length.low, tip.length.low + width};
    return std::ranges::any_of(skeleton.ways, [&](const Way& way) {
        const auto isOfIt = [&](TouchIndex touch) { return brief.touches[touch].other(hall) == way.hall; };
        return way.box().meets(tip.box()) && std::ranges::any_of(brief.rooms[hall].touches, isOfIt);
    });
}

} // namespace

bool shareOutWays(const Brief& brief, std::span<const RoomIndex> halls, Skeleton& skeleton, Dice& dice) {
    double length = 0;
    double frontage = 0;
    for (const Way& way : skeleton.ways) {
        length += way.length.length();
    }
    for (const RoomIndex hall : halls) {
        frontage += frontageOf(brief, hall);
    }
    for (std::size_t i = halls.size(); i-- > 1;) {
        const double wanted =
            std::max(length * frontageOf(brief, halls[i]) / frontage, 2 * skeleton.ground->wayWidth());
        std::pair<double, DeadEnd> best{std::numeric_limits<double>::infinity(), {}};
        for (const DeadEnd& end : deadEndsOf(skeleton)) {
            const double misfit = std::max(std::log(wanted / end.length), 0.0) + dice.share() -
                                  (leadsToNeighbour(brief, halls[i], skeleton, end) ? 10 : 0);
            best = misfit < best.first ? std::pair(misfit, end) : best;
        }
        const DeadEnd end = best.second;
        if (end.length == 0) {
            return false;
        }
        Way& rest = skeleton.ways[end.way];
        const double taken = end.isWholeWay ? std::min(wanted, end.length / mostOverlength)
                                            : (end.length < mostOverlength * wanted ? end.length : wanted);
        Way piece{rest.axis, rest.length, rest.across, halls[i]};
        const double cut = skeleton.ground->snapped(rest.axis, end.upward ? rest.length.high - taken
                                                                          : rest.length.low + taken);
        (end.upward ? piece.length.low : piece.length.high) =
            (end.upward ? rest.length.high : rest.length.low) = cut;
        skeleton.ways.push_back(piece);
    }
    for (Way& way : skeleton.ways) {
        way.hall = way.hall.valid() || halls.empty() ? way.hall : halls.front();
    }
    return true;
}

void adoptNewWays(std::span<const RoomIndex> halls, Skeleton& skeleton) {
    for (Way& way : halls.empty() ? std::span<Way>() : skeleton.ways) {
        const auto parent = std::ranges::find_if(skeleton.ways, [&](const Way& other) {
            return other.hall.valid() && other.box().meets(way.box());
        });
        if (!way.hall.valid()) {
            way.hall = parent != skeleton.ways.end() ? parent->hall : halls.front();
        }
    }
}

std::vector<Cells> cellsOfHalls(std::span<const RoomIndex> halls, const Skeleton& skeleton, Cells corridor) {
    std::vector<Cells> cells(halls.size());
    const double far = skeleton.ground->perimeter().bounds.diagonal();
    const auto giveOut = [&](double beside, double beyond) {
        for (std::size_t i = 0; i < halls.size(); ++i) {
            for (const Way& way : skeleton.ways) {
                if (way.hall != halls[i]) {
                    continue;
                }
                // A cell is given whole in the direction in which the reach grows, which leaves no steps.
                const Box reach = boxAlong(way.axis, {way.length.low - beyond, way.length.high + beyond},
                                           {way.across.low - beside, way.across.high + beside});
                const Box lane = beside > 0 ? boxAlong(way.axis,
                                                       beyond > 0 ? Interval::around(way.length.middle(), far)
                                                                  : way.length,
                                                       Interval::around(way.across.middle(), far))
                                            : reach;
                Cells rest;
                for (const Box& cell : corridor) {
                    if (thicknessOf(commonOf(cell, reach)) > 0) {
                        addClipped({&cell, 1}, lane, cells[i]);
                        addOutside({&cell, 1}, lane, rest);
                    } else {
                        rest.push_back(cell);
                    }
                }
                corridor = std::move(rest);
            }
        }
    };
    giveOut(0, 0);
    const double width = skeleton.ground->wayWidth();
    for (const double beside : {width / 8, 2 * width, 4 * width}) {
        giveOut(beside, 0);
    }
    for (const double reach : {width, 4 * width, far}) {
        giveOut(reach, reach);
    }
    return cells;
}

} // namespace rectiplan

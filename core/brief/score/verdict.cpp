#include "core/brief/score/verdict.h"

#include "core/base/numbers.h"
#include "core/base/words.h"
#include "core/brief/score/scorer.h"
#include "core/drawing/layout/tiling.h"

#include <set>

namespace rectiplan {
namespace {

constexpr double tightPlot = 0.8;
/// By more than this share, a room is not of the size that was preferred.
constexpr double preferenceGive = 0.15;

std::string figure(double value) {
    return numberText(tidied(value, 3));
}

/// With as many digits as it takes to tell it from what was wanted.
std::string figureBeside(double found, double wanted) {
    int digits = 3;
    while (digits < 9 && tidied(found, digits) == tidied(wanted, 3)) {
        ++digits;
    }
    return numberText(tidied(found, digits));
}

std::string limitSentence(const Fault& fault, const std::string& subject, double limit,
                          const std::string& unit) {
    const Quantity quantity = fault.limit.quantity;
    const std::string after = quantity == Quantity::Aspect
                                  ? " times as wide as high"
                                  : unit + (quantity == Quantity::Width ? " wide" : " high");
    return subject + " is " + figureBeside(fault.found, limit) + after + ", and must be " +
           (fault.limit.demand == Demand::AtLeast ? "at least " : "at most ") + numberText(limit) + ".";
}

std::string verdictOf(const Brief& brief, const Floorplan& floorplan, const std::vector<Fault>& faults) {
    const auto roomsWith = [&](std::initializer_list<Term> terms) {
        std::set<RoomIndex> rooms;
        for (const Fault& fault : faults) {
            if (std::ranges::count(terms, fault.term) > 0) {
                rooms.insert(fault.room);
            }
        }
        return std::ssize(rooms);
    };
    const auto missed = std::ssize(floorplan.unmet);
    std::vector<std::string> parts{missed == 0 ? "Meets every wish"
                                               : "Misses " + std::to_string(missed) +
                                                     (missed == 1 ? " wish" : " wishes")};
    const auto bent =
        std::ranges::count_if(tilesOf(floorplan), [](const Polygon& tile) { return tile.size() > 4; });
    parts.push_back(bent == 0 ? "all rooms are rectangles"
                              : counted(bent, "room") + (bent == 1 ? " bends" : " bend"));
    for (const auto& [count, kind] :
         {std::pair(roomsWith({Term::Slender}), "slender room"),
          std::pair(roomsWith({Term::Narrow}), "tight spot"), std::pair(roomsWith({Term::Jog}), "jog")}) {
        if (count > 0) {
            parts.push_back(counted(count, kind));
        }
    }
    const auto isOffPreference = [&](FaceIndex room) {
        const RoomSizes& sizes = floorplan.graph->roomOf(room).sizes;
        const Box box = Box::around(floorplan.measuredCornersOf(room));
        return std::abs(sizes.preferredWidth.value_or(box.width()) - box.width()) >
                   preferenceGive * box.width() ||
               std::abs(sizes.preferredHeight.value_or(box.height()) - box.height()) >
                   preferenceGive * box.height();
    };
    if (const auto off = std::ranges::count_if(floorplan.graph->roomsInOrder(), isOffPreference); off > 0) {
        parts.push_back(counted(off, "room") + " far from the preferred size");
    }
    if (const double miss = floorplan.worstAreaMiss();
        std::ranges::any_of(brief.rooms, &RoomBrief::areaIsTarget)) {
        parts.push_back(miss < reportedMiss / 2 ? "areas as asked"
                                                : "areas within " + numberText(std::ceil(100 * miss)) + "%");
    }
    if (brief.usualShare < tightPlot) {
        parts.push_back("the footprint leaves rooms without an area only " +
                        numberText(std::round(100 * brief.usualShare)) + "% of their usual one");
    }
    std::string verdict = parts.front();
    for (const std::string& part : std::span(parts).subspan(1)) {
        verdict.append("; ").append(part);
    }
    return verdict + ".";
}

} // namespace

std::optional<std::string_view> keyMissedBy(const Brief& brief, const Fault& fault) {
    constexpr std::array<std::string_view, 8> keys{"area", "min_side", "daylight", "entrance",
                                                   "side", "near",     "apart",    "may_bend"};
    if (!isWish(fault.term) || (fault.term == Term::Bend && !brief.rooms[fault.room].refusesToBend)) {
        return std::nullopt;
    }
    return keys[static_cast<std::size_t>(fault.term) - static_cast<std::size_t>(Term::Area)];
}

std::string sentenceFor(const RoomsPlan& plan, const Brief& brief, const Fault& fault) {
    const std::string unit = " " + std::string(nameOf(plan.unit()));
    if (fault.term == Term::Plot) {
        return limitSentence(fault, "The building",
                             *(brief.sizes.*fieldOf(planSizeFields, fault.limit).member), unit);
    }
    const RoomBrief& room = brief.rooms[fault.room];
    const std::string name = inQuotes(plan.title(room.source));
    const std::string both =
        fault.other.valid() ? name + " and " + inQuotes(plan.title(brief.rooms[fault.other].source)) : "";
    switch (fault.term) {
    case Term::Door:
        return both + (fault.found > 0 ? " share only " + figureBeside(fault.found, brief.wallForDoor) +
                                             unit + " of wall."
                                       : " share no wall.");
    case Term::Order:
        return "The neighbours of " + name + " do not lie round it as their bubbles do.";
    case Term::Limit:
        return limitSentence(fault, name, *(room.sizes.*fieldOf(roomSizeFields, fault.limit).member), unit);
    case Term::Area:
        return name + " has " + figure(fault.found) + unit + "\u00B2, not " + figure(room.clearArea) + ".";
    case Term::MinSide:
        return name + " is only " + figureBeside(fault.found, room.minSide) + unit + " across, not " +
               figure(room.minSide) + ".";
    case Term::Daylight:
        return name + " has no daylight: it lacks " + figure(windowLength * brief.metre) + unit +
               " of outer wall for a window.";
    case Term::Entrance:
        return name + " has no outer wall where the way in could be.";
    case Term::Side:
        return name + " has no outer wall that faces " + std::string(nameOf(*room.side)) + ".";
    case Term::Near:
        return both + " should be near, and lie " + figure(fault.found) + unit + " apart.";
    case Term::Apart:
        return both + " should be apart, and share " + figure(fault.found) + unit + " of wall.";
    default:
        return name + " is no rectangle.";
    }
}

void addVerdict(const RoomsPlan& plan, Floorplan& floorplan) {
    double underWalls = 0;
    for (const FaceIndex room : floorplan.graph->roomsInOrder()) {
        underWalls += floorplan.areaOf(room) - signedArea(floorplan.measuredCornersOf(room));
    }
    const Brief brief(plan, underWalls);
    const std::vector<Fault> faults = Scorer::faultsOf(
        brief, layoutOf(brief, brief.perRoom(tilesOf(floorplan)), outerPolygonOf(floorplan)));
    const auto specOf = [&](RoomIndex room) { return SpecIndex(brief.rooms[room].source.value()); };
    std::set<SpecIndex> bentUnasked;
    floorplan.areaScale = brief.areaScale;
    floorplan.unmet.clear();
    for (const Fault& fault : faults) {
        if (const auto key = keyMissedBy(brief, fault)) {
            floorplan.unmet.push_back({*key, sentenceFor(plan, brief, fault), {specOf(fault.room)}});
            if (fault.other.valid()) {
                floorplan.unmet.back().rooms.push_back(specOf(fault.other));
            }
        }
        if (fault.term == Term::Bend || fault.term == Term::Winding) {
            bentUnasked.insert(specOf(fault.room));
        }
    }
    std::erase_if(floorplan.remarks,
                  [&](const Remark& remark) { return !bentUnasked.contains(remark.rooms.front()); });
    floorplan.verdict = verdictOf(brief, floorplan, faults);
}

} // namespace rectiplan

#include "core/brief/score/storey_terms.h"

#include "core/geometry/contact.h"

namespace rectiplan {
namespace {

/// In metres: a wall this near the one below stands on it.
constexpr double bearingPlay = 0.03;

/// The flight that is settled, or else all of the easiest kind that fits.
std::vector<Flight> likelyFlights(const Brief& brief, const StoreyStair& stair, const RoomShape& shape,
                                  const Perimeter& perimeter) {
    if (stair.flight) {
        return {*stair.flight};
    }
    std::vector<Flight> flights = flightsIn(shape.core, perimeter.clearOf(shape.core, brief.walls),
                                            stair.mostRise, brief.stacking->limits);
    const auto isOfAnotherKind = [&](const Flight& flight) {
        return flight.shape != flights.front().shape || flight.hasWinders != flights.front().hasWinders;
    };
    flights.erase(std::ranges::find_if(flights, isOfAnotherKind), flights.end());
    return flights;
}

void tallyFlight(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
                 Tally& tally) {
    const StoreyStair& stair = *brief.rooms[room].stair;
    const std::vector<Flight> flights = likelyFlights(brief, stair, shape, perimeter);
    if (!flights.empty() && shape.corners.size() == 4) {
        tally.addTaste(Term::Winders, flights.front().hasWinders ? 1 : 0);
        return;
    }
    const Box clear = perimeter.clearOf(shape.core, brief.walls);
    const auto [width, length] = std::minmax({extentOf(clear, Axis::X), extentOf(clear, Axis::Y)});
    double lack = std::numeric_limits<double>::infinity();
    for (const StairShape kind : {StairShape::Straight, StairShape::HalfTurn}) {
        const Point needed = spaceFor(kind, true, stair.mostRise, brief.stacking->limits);
        lack = std::min(lack, std::max(needed.x - width, 0.0) + std::max(needed.y - length, 0.0));
    }
    if (!flights.empty()) { // They fit into its largest rectangle, and the rest is of no use.
        tally.add({Term::Bend, room}, 1);
    } else {
        tally.add({Term::Flight, room}, lack / brief.metre);
    }
}

} // namespace

void tallyStorey(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
                 Tally& tally) {
    const RoomBrief& wanted = brief.rooms[room];
    const Stacking& stacking = *brief.stacking;
    if (wanted.stair) {
        tallyFlight(brief, room, shape, perimeter, tally);
    }
    if (wanted.isFixed) {
        return;
    }
    if (wanted.isWet() && !stacking.nearWetRooms.empty()) {
        tally.addTaste(Term::WetStack,
                       contactOf({&shape.core, 1}, stacking.nearWetRooms, 0).shortfall / brief.metre +
                           (std::ranges::any_of(
                                stacking.nearWetRooms,
                                [&](const Box& wet) { return thicknessOf(commonOf(wet, shape.core)) > 0; })
                                ? 0
                                : 1));
    }
    double unborne = 0;
    for (std::size_t i = 0; i < shape.corners.size() && !stacking.nearWalls.empty(); ++i) {
        const Box side = sideBoxOf(shape.corners, i);
        const auto [axis, place] = lineOfWall(side);
        const double play = bearingPlay * brief.metre;
        double rest = extentOf(side, axis);
        for (auto wall =
                 std::ranges::lower_bound(stacking.nearWalls, std::pair(axis, place - play), {}, lineOfWall);
             wall != stacking.nearWalls.end() && lineOfWall(*wall) <= std::pair(axis, place + play); ++wall) {
            rest -= std::max(rangeOf(*wall, axis).within(rangeOf(side, axis)).length(), 0.0);
        }
        unborne += std::max(rest, 0.0);
    }
    tally.addTaste(Term::Bearing, unborne / brief.metre);
}

void tallyLandings(const Brief& brief, RoomIndex room, const PerRoom<const RoomShape*>& shapes,
                   const Perimeter& perimeter, Tally& tally) {
    const RoomBrief& wanted = brief.rooms[room];
    Cells beyond;
    const auto leadsOn = [&](RoomIndex other) {
        beyond.insert(beyond.end(), shapes[other]->spans.begin(), shapes[other]->spans.end());
    };
    for (const TouchIndex door : wanted.doors) {
        leadsOn(brief.touches[door].other(room));
    }
    for (const RoomIndex other : brief.rooms.indices()) {
        if (brief.designsWays && brief.rooms[other].isPublic() && !brief.rooms[other].stair) {
            leadsOn(other);
        }
    }
    std::optional<double> least;
    for (const Flight& flight : likelyFlights(brief, *wanted.stair, *shapes[room], perimeter)) {
        double lack = 0;
        for (const Landing& landing : wanted.stair->landingsOf(flight)) {
            lack += contactOf(landing.walls(), beyond, landing.opening).shortfall;
        }
        least = std::min(lack, least.value_or(lack));
    }
    if (least > lengthTolerance * brief.metre) {
        tally.add({Term::Landing, room}, *least / brief.metre);
    }
}

} // namespace rectiplan

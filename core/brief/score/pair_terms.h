// Measures the terms that two rooms earn together, or a room and its department. terms.h has their prices.
// Each function takes time for the product of the rooms' spans.
#pragma once

#include "core/brief/score/tally.h"
#include "core/geometry/contact.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

/// The least length of wall that two rooms share if they touch.
double leastTouchOf(const Brief& brief);
/// A wall between the two is roomy for a door from this length.
inline double easyLengthOf(const Brief& brief, const RoomShape& a, const RoomShape& b) {
    return std::min({brief.easyDoorway, a.square(), b.square()});
}

/// Where no adjacency says which rooms belong together, their pipes count for more.
inline double pipesWeightOf(const Brief& brief) {
    return brief.designsWays ? 3 : 1;
}

/// Returns how the two touch, or fail to.
Contact tallyTouch(const Brief& brief, const Touch& touch, const RoomShape& a, const RoomShape& b,
                   Tally& tally);
void tallyWire(const Brief& brief, const RoomLink& wire, const RoomShape& a, const RoomShape& b,
               Tally& tally);
void tallyApart(const Brief& brief, const RoomLink& pair, const RoomShape& a, const RoomShape& b,
                Tally& tally);
void tallyStairs(const Brief& brief, const RoomLink& pair, const RoomShape& a, const RoomShape& b,
                 Tally& tally);

/// `centreOf(room)` is where a room of the department lies.
Point middleOf(const Department& department, const auto& centreOf) {
    Point sum;
    for (const RoomIndex room : department.rooms) {
        sum = sum + centreOf(room);
    }
    return sum * (1 / static_cast<double>(department.rooms.size()));
}
inline void tallyMember(const Department& department, Point middle, const RoomShape& room, Tally& tally) {
    const Point way = room.bounds.centre() - middle;
    tally.addTaste(Term::Department, dot(way, way) / department.area);
}

} // namespace rectiplan

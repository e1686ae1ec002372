#include "core/brief/score/pair_terms.h"

namespace rectiplan {
namespace {

// In metres.
/// If the plan gives no width for doors, rooms touch once they share this much wall.
constexpr double leastContactLength = 1e-3;
/// Rooms that should be near may be this far apart.
constexpr double nearDistance = 2;

} // namespace

double leastTouchOf(const Brief& brief) {
    return brief.wallForDoor > 0 ? brief.wallForDoor : leastContactLength * brief.metre;
}

Contact tallyTouch(const Brief& brief, const Touch& touch, const RoomShape& a, const RoomShape& b,
                   Tally& tally) {
    const Contact contact = contactOf(a.spans, b.spans, leastTouchOf(brief));
    if (contact.shortfall > lengthTolerance * brief.metre) {
        tally.addBreach({contact.length > 0 ? Term::LongTouch : Term::Touch, touch.a, touch.b, contact.length,
                         brief.wallForDoor},
                        contact.shortfall / brief.metre, touch.weight, touch.weight);
    }
    tally.addTaste(Term::FirmTouch, 1 - contact.length / easyLengthOf(brief, a, b));
    return contact;
}

void tallyWire(const Brief& brief, const RoomLink& wire, const RoomShape& a, const RoomShape& b,
               Tally& tally) {
    const Contact contact = contactOf(a.spans, b.spans, 0);
    const double gap = contact.shortfall / brief.metre;
    tally.addTaste(Term::WireLength, gap, wire.weight);
    tally.addTaste(Term::WireGap, contact.length > 0 ? 0 : 1, wire.weight);
    if (gap > nearDistance) {
        tally.add({Term::Near, wire.a, wire.b, contact.shortfall}, 0, wire.weight);
    }
}

void tallyApart(const Brief& brief, const RoomLink& pair, const RoomShape& a, const RoomShape& b,
                Tally& tally) {
    const Contact contact = contactOf(a.spans, b.spans, 0);
    tally.addTaste(Term::Distance, 1 - contact.shortfall / (nearDistance * brief.metre));
    if (contact.length > 0) {
        tally.add({Term::Apart, pair.a, pair.b, contact.length}, contact.length / brief.metre);
    }
}

void tallyStairs(const Brief& brief, const RoomLink& pair, const RoomShape& a, const RoomShape& b,
                 Tally& tally) {
    tally.addTaste(Term::Stairs, 1 - gapOf(overlapOf(a.bounds, b.bounds)) / std::sqrt(brief.totalArea),
                   pair.weight);
}

} // namespace rectiplan

#include "core/brief/score/scorer.h"

#include "core/brief/score/clear_size.h"

namespace rectiplan {
namespace {

constexpr double doorStep = 2;
constexpr double doorSlope = 1.5;
/// In metres. Without a door, any contact meets the rule, but a hairline is no use.
constexpr double leastContactLength = 1e-3;

/// Of an easy doorway. Between rooms with types, less is a flaw even if the brief has no door.
constexpr double tightShare = 0.8;
/// Between such rooms, the walls at its ends may leave a door less than its width.
constexpr double pinchedDoorCost = 0.3;

/// Neither the bubbles nor an earlier plan are worth missing a wish for. Of the second, a plan in which
/// every room has moved pays about two thirds.
constexpr double mostForPlaces = 2.8;
constexpr double mostForStaying = 4.2;

constexpr double pressureGrowth = 1.12;
constexpr double pressureDecay = 0.985;
constexpr double mostPressure = 50;

/// How far counterclockwise the point of the room's wall lies that is nearest to `p`.
double placeOnWall(const RoomShape& shape, Point p) {
    const Polygon& corners = shape.corners;
    double nearest = std::numeric_limits<double>::infinity();
    double place = 0;
    double walked = 0;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Box side = sideBoxOf(corners, i);
        if (const double gap = gapOf(overlapOf(side, {p, p})); gap < nearest) {
            const Point foot{std::clamp(p.x, side.low.x, side.high.x),
                             std::clamp(p.y, side.low.y, side.high.y)};
            nearest = gap;
            place = walked + std::abs(foot.x - corners[i].x) + std::abs(foot.y - corners[i].y);
        }
        walked += extentOf(side, Axis::X) + extentOf(side, Axis::Y);
    }
    return place;
}

void adjust(double& pressure, bool broken) {
    pressure = std::clamp(pressure * (broken ? pressureGrowth : pressureDecay), 1.0, mostPressure);
}

double breachOf(const Brief& brief, DoorIndex door, double shortfall) {
    return shortfall > lengthTolerance * brief.metre
               ? brief.doors[door].weight * (doorStep + doorSlope * shortfall / brief.metre)
               : 0;
}

} // namespace

Scorer::Scorer(const Brief& brief)
    : brief_(brief), door_(brief.wallForDoor > 0 ? brief.wallForDoor : leastContactLength * brief.metre),
      slots_(brief.rooms.size()), slot_(slots_.size()), keptSlot_(slots_.size()), bounds_(slots_.size()),
      contacts_(brief.doors.size()), keptDoorBreach_(contacts_.size()), keptEnergy_(slots_.size()),
      doorPressure_(contacts_.size(), 1), roomPressure_(slots_.size(), 1) {
    std::ranges::copy_if(slots_.indices(), std::back_inserter(plumbed_), [&](RoomIndex room) {
        return brief.rooms[room].type != nullptr && brief.rooms[room].type->hasPlumbing;
    });
}

/// Bounding boxes are enough to turn most layouts down.
double Scorer::leastDoorEnergy(const Layout& layout) {
    std::ranges::transform(layout.cells, bounds_.begin(), [](const Cells& cells) { return boundsOf(cells); });
    double energy = 0;
    for (const DoorIndex door : contacts_.indices()) {
        const RoomLink& link = brief_.doors[door];
        energy += doorPressure_[door] *
                  breachOf(brief_, door, shortfallOf(overlapOf(bounds_[link.a], bounds_[link.b]), door_));
    }
    return energy;
}

void Scorer::update(const Layout& layout, RoomIndex room, bool samePerimeter) {
    slot_[room] = keptSlot_[room];
    if (samePerimeter && slot(room).cells == layout.cells[room]) {
        return;
    }
    Slot& spare = slots_[room][slot_[room] ^= 1U];
    spare.cells = layout.cells[room];
    finder_.find(spare.cells, {brief_.rooms[room].narrowest, brief_.rooms[room].roomy}, spare.shape);
    spare.shape.clear = clearSizeOf(spare.shape, layout.perimeter, brief_.measuredWalls);
    Tally tally{{}, faults_};
    tallyRoom(brief_, room, spare.shape, layout.perimeter, tally);
    spare.grade = tally.grade;
}

std::optional<Scorer::Result> Scorer::score(const Layout& layout, double limit) {
    const double forDoors = leastDoorEnergy(layout);
    const bool samePerimeter =
        layout.perimeter.corners == keptOutline_ && layout.perimeter.courtSides == keptCourts_;
    Tally tally{{}, faults_};
    double pressed = 0;
    for (const RoomIndex room : slots_.indices()) {
        if (tally.grade.cost + pressed + forDoors > limit) {
            return std::nullopt;
        }
        update(layout, room, samePerimeter);
        tally.grade += slot(room).grade;
        pressed += roomPressure_[room] * slot(room).grade.breach;
    }
    pressed += tallyDoors(tally);
    if (tally.grade.cost + pressed > limit) {
        return std::nullopt;
    }
    const double breachSoFar = tally.grade.breach;
    tallyOutline(layout.perimeter, tally);
    tallyPairs(tally);
    for (const RoomIndex room : slots_.indices()) {
        if (brief_.rooms[room].isPassage()) {
            tallyDeadEnds(room, layout.perimeter, tally);
        }
    }
    if (brief_.keepsOrder) {
        tallyOrder(tally);
    }
    const double manyMoved = std::max(mostForPlaces, 0.3 * static_cast<double>(slots_.size()));
    tally.addTaste(mostForPlaces * saturated(tally.grade.astray, mostForPlaces) +
                   brief_.loyalty * mostForStaying * saturated(tally.grade.moved, manyMoved));
    perimeter_ = &layout.perimeter;
    breaksPlanRule_ = tally.grade.breach > breachSoFar;
    const double energy = tally.grade.cost + pressed + planPressure_ * (tally.grade.breach - breachSoFar);
    return energy > limit ? std::nullopt : std::optional(Result{tally.grade, energy});
}

double Scorer::tallyDoors(Tally& tally) {
    double pressed = 0;
    for (const DoorIndex door : contacts_.indices()) {
        const auto [a, b, weight] = brief_.doors[door];
        const Contact& contact = contacts_[door] = contactOf(slot(a).shape.spans, slot(b).shape.spans, door_);
        if (const double breach = breachOf(brief_, door, contact.shortfall); breach > 0) {
            tally.add({Term::Door, a, b, contact.length}, breach, weight);
            pressed += doorPressure_[door] * breach;
        }
        const double easy = std::min({brief_.easyDoorway, slot(a).shape.square(), slot(b).shape.square()});
        tally.addTaste(std::max(1 - contact.length / easy, 0.0));
        if (brief_.rooms[a].type != nullptr && brief_.rooms[b].type != nullptr) {
            tally.addTaste(contact.length < easy - lengthTolerance * brief_.metre ? pinchedDoorCost : 0);
            if (brief_.wallForDoor == 0 && contact.length < tightShare * easy) {
                tally.add({Term::Narrow, a, b, contact.length}, doorStep);
            }
        }
    }
    return pressed;
}

void Scorer::tallyOrder(Tally& tally) const {
    for (const RoomIndex room : slots_.indices()) {
        const std::vector<DoorIndex>& doors = brief_.rooms[room].doors;
        if (doors.size() < 3) {
            continue;
        }
        // In the right order, the doors go once round the room.
        int rounds = 0;
        double before = placeOnWall(slot(room).shape, contacts_[doors.back()].place);
        for (const DoorIndex door : doors) {
            const double place = placeOnWall(slot(room).shape, contacts_[door].place);
            rounds += place < std::exchange(before, place) ? 1 : 0;
        }
        if (rounds != 1) {
            tally.add({Term::Order, room}, doorStep * std::max(rounds - 1, 2), doorStep);
        }
    }
    for (const auto& ring : brief_.rings) {
        double area = 0;
        Point before = contacts_[ring.back().second].place;
        for (const auto& [room, door] : ring) {
            const Point centre = slot(room).shape.core.centre();
            area += cross(before, centre) + cross(centre, contacts_[door].place);
            before = contacts_[door].place;
        }
        if (area <= 0) {
            tally.add({Term::Order, ring.front().first}, doorStep, doorStep);
        }
    }
}

void Scorer::tallyPairs(Tally& tally) const {
    for (const auto [a, b, weight] : brief_.near) {
        const Contact contact = contactOf(slot(a).shape.spans, slot(b).shape.spans, 0);
        const double gap = contact.shortfall / brief_.metre;
        tally.addTaste(weight * (0.4 * gap + (contact.length > 0 ? 0 : 0.4)));
        if (gap > nearDistance) {
            tally.add({Term::Near, a, b, contact.shortfall}, weight * 1.5);
        }
    }
    for (const auto [a, b, weight] : brief_.apart) {
        const Contact contact = contactOf(slot(a).shape.spans, slot(b).shape.spans, 0);
        tally.addTaste(0.3 * std::max(1 - contact.shortfall / (nearDistance * brief_.metre), 0.0));
        if (contact.length > 0) {
            tally.add({Term::Apart, a, b, contact.length}, 3 + 0.4 * contact.length / brief_.metre);
        }
    }
    // Rooms with water share their pipes. Each looks only at its next few, which keeps large plans linear.
    constexpr std::size_t mostLookedAt = 12;
    for (std::size_t i = 0; i < plumbed_.size() && plumbed_.size() > 1; ++i) {
        double gap = 4 * brief_.metre;
        for (std::size_t step = 1; step < std::min(plumbed_.size(), mostLookedAt); ++step) {
            gap = std::min(
                gap, gapOf(overlapOf(bounds_[plumbed_[i]], bounds_[plumbed_[(i + step) % plumbed_.size()]])));
        }
        tally.addTaste(0.04 * gap / brief_.metre);
    }
}

/// A corridor should end at a door.
void Scorer::tallyDeadEnds(RoomIndex hall, const Perimeter& perimeter, Tally& tally) const {
    const RoomBrief& wanted = brief_.rooms[hall];
    const Cells& spans = slot(hall).shape.spans;
    for (const Box& span : spans) {
        const Axis axis = extentOf(span, Axis::X) > extentOf(span, Axis::Y) ? Axis::X : Axis::Y;
        for (const bool low : {true, false}) {
            Box end = span;
            along(axis, low ? &end.high : &end.low) = along(axis, low ? span.low : span.high);
            double idle = extentOf(span, axis) - thicknessOf(span);
            for (const Box& other : spans) {
                idle = &other == &span ? idle : std::min(idle, gapOf(overlapOf(end, other)));
            }
            for (const DoorIndex door : wanted.doors) {
                idle = std::min(idle, gapOf(overlapOf(end, {contacts_[door].place, contacts_[door].place})) -
                                          contacts_[door].length / 2);
            }
            if (idle > 0 && wanted.entrance) {
                idle = std::min(idle, contactOf({&end, 1}, perimeter.entranceSides, 0).shortfall);
            }
            tally.addTaste(0.25 * std::max(idle / brief_.metre - 0.5, 0.0));
        }
    }
}

void Scorer::tallyOutline(const Perimeter& perimeter, Tally& tally) const {
    for (const Axis axis : bothAxes) {
        const auto& most = axis == Axis::X ? brief_.sizes.plotWidth : brief_.sizes.plotHeight;
        if (const double extent = extentOf(perimeter.bounds, axis);
            most && extent > *most + lengthTolerance * brief_.metre) {
            tally.add({Term::Plot,
                       {},
                       {},
                       extent,
                       {axis == Axis::X ? Quantity::Width : Quantity::Height, Demand::AtMost}},
                      doorStep + 20 * (1 - *most / extent), limitWeight);
        }
    }
    if (brief_.site.footprint) {
        return;
    }
    const auto* loop = std::get_if<Loop>(&brief_.site.outline);
    if (loop == nullptr || loop->corners.size() != perimeter.corners.size()) {
        // A compact building has less outer wall to pay for and to heat.
        const double oblong = perimeter.bounds.width() / perimeter.bounds.height();
        tally.addTaste(0.8 * (oblong + 1 / oblong - 2));
        return;
    }
    const double scale = std::sqrt(signedArea(perimeter.corners) / signedArea(loop->corners));
    for (std::size_t i = 0; i < perimeter.corners.size(); ++i) {
        const double ratio =
            length(sideOf(perimeter.corners, i)) / (scale * length(sideOf(loop->corners, i)));
        tally.addTaste(12 * (ratio + 1 / ratio - 2));
    }
}

void Scorer::keep() {
    keptSlot_ = slot_;
    keptOutline_ = perimeter_->corners;
    keptCourts_ = perimeter_->courtSides;
    keptBreaksPlanRule_ = breaksPlanRule_;
    for (const RoomIndex room : slots_.indices()) {
        keptEnergy_[room] = slot(room).grade.cost + roomPressure_[room] * slot(room).grade.breach;
    }
    for (const DoorIndex door : contacts_.indices()) {
        keptDoorBreach_[door] = breachOf(brief_, door, contacts_[door].shortfall);
        keptEnergy_[brief_.doors[door].a] += doorPressure_[door] * keptDoorBreach_[door];
        keptEnergy_[brief_.doors[door].b] += doorPressure_[door] * keptDoorBreach_[door];
    }
}

void Scorer::press() {
    for (const DoorIndex door : contacts_.indices()) {
        adjust(doorPressure_[door], keptDoorBreach_[door] > 0);
    }
    for (const RoomIndex room : slots_.indices()) {
        adjust(roomPressure_[room], slots_[room][keptSlot_[room]].grade.breach > 0);
    }
    adjust(planPressure_, keptBreaksPlanRule_);
}

std::vector<Fault> Scorer::faultsOf(const Brief& brief, const Layout& layout) {
    std::vector<Fault> faults;
    Scorer scorer(brief);
    scorer.faults_ = &faults;
    scorer.score(layout);
    return faults;
}

} // namespace rectiplan

#include "core/brief/score/room_terms.h"

#include "core/drawing/layout/floorplan.h"
#include "core/geometry/contact.h"

namespace rectiplan {
namespace {

constexpr double ruleStep = 3;
constexpr double wishStep = 3;
/// A flaw must stay cheaper than a wish, however bad it is.
constexpr double flawStep = 1.2;

/// Up to this, a room is as easy to furnish as a square.
constexpr double pleasantSlenderness = 1.25;
constexpr double cornerCost = 0.13;
/// A hall or a living room is still one space with this many bends of its own.
constexpr int mostFreeBends = 3;
/// In metres: a side that is shorter looks fussy, and an arm that is narrower is hardly of use.
constexpr double restfulSide = 0.8;
/// A room is well lit if its outer wall is this share of the side that it would have as a square.
constexpr double goodFrontage = 0.7;

class RoomJudge {
public:
    RoomJudge(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
              Tally& tally)
        : brief_(brief), index_(room), room_(brief.rooms[room]), shape_(shape), perimeter_(perimeter),
          tally_(tally) {}

    void judgeArea() {
        const double area = shape_.clear.area;
        const double miss = std::abs(area / room_.clearArea - 1);
        if (!room_.areaIsTarget) {
            const double ratio = std::max(area / room_.clearArea, room_.clearArea / area) - 1;
            tally_.addTaste(ratio * (1 + 6 * ratio));
        } else if (miss <= areaGive) {
            tally_.addTaste(miss * (16 + 100 * miss));
        } else {
            add(Term::Area, area, 1.1 + 6 * saturated(miss - areaGive, 0.035) + 4 * miss);
        }
    }

    void judgeLimits() {
        const RoomSizes& sizes = room_.sizes;
        const double width = shape_.clear.width;
        const double height = shape_.clear.height;
        const auto bound = [&](Quantity quantity, double found, const std::optional<double>& least,
                               const std::optional<double>& most) {
            const double tolerance = lengthTolerance * (quantity == Quantity::Aspect ? found : brief_.metre);
            if (least > found + tolerance) {
                tally_.add({Term::Limit, index_, {}, found, {quantity, Demand::AtLeast}},
                           ruleStep / 2 + 8 * (1 - found / *least), limitWeight);
            }
            if (most && *most < found - tolerance) {
                tally_.add({Term::Limit, index_, {}, found, {quantity, Demand::AtMost}},
                           ruleStep / 2 + 8 * (1 - *most / found), limitWeight);
            }
        };
        bound(Quantity::Width, width, sizes.minWidth, sizes.maxWidth);
        bound(Quantity::Height, height, sizes.minHeight, sizes.maxHeight);
        bound(Quantity::Aspect, width / height, sizes.minAspect, sizes.maxAspect);
    }

    void judgeProportions() {
        const double square = shape_.square();
        if (const double clear = shape_.clear.square; isUnder(clear, room_.minSide)) {
            add(Term::MinSide, clear, wishStep + 6 * (1 - clear / room_.minSide));
        } else if (isUnder(square, room_.narrowest)) {
            add(Term::Narrow, square, flawStep + 3 * (1 - square / room_.narrowest));
        }
        const RoomSizes& sizes = room_.sizes;
        for (const auto& [preferred, found] : {std::pair(sizes.preferredWidth, shape_.clear.width),
                                               std::pair(sizes.preferredHeight, shape_.clear.height)}) {
            const double off = preferred > 0 ? std::abs(found - *preferred) / std::max(found, *preferred) : 0;
            tally_.addTaste(off * (8 + 30 * off));
        }
        if (sizes.preferredWidth || sizes.preferredHeight) {
            return;
        }
        const double slender = shape_.area / (square * square);
        const double rate = room_.isPassage() ? 0.05 : 0.5;
        tally_.addTaste(rate * std::clamp(slender - pleasantSlenderness, 0.0, room_.mostSlender));
        if (const double excess = slender - room_.mostSlender; excess > 0) {
            add(Term::Slender, slender, 0.3 + 3 * saturated(excess, 0.4) + saturated(excess, 10) * 4);
        }
    }

    void judgeOutline() {
        if (!shape_.isWhole()) {
            tally_.add({Term::Whole, index_}, 2 * ruleStep - 2 * std::min(shape_.neck, 0.0) / brief_.metre,
                       piecesWeight);
            return;
        }
        const double cramped = shape_.crampedArea / (brief_.metre * brief_.metre);
        if (isUnder(shape_.neck, std::min(room_.narrowest, shape_.square()))) {
            add(Term::Narrow, shape_.neck,
                2 * flawStep + 6 * (1 - shape_.neck / room_.narrowest) + 3 * cramped);
        } else if (cramped > 0.01) {
            add(Term::Narrow, 0, 0.3 + 5 * saturated(cramped, 0.15) + 3 * cramped);
        }
        tally_.addTaste(4 * saturated(shape_.tailArea / (brief_.metre * brief_.metre), 10));
        const Polygon& corners = shape_.corners;
        int bends = 0;
        double shortest = std::numeric_limits<double>::infinity();
        Point before = corners.front() - corners.back();

        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Point side = corners[i + 1 < corners.size() ? i + 1 : 0] - corners[i];
            const bool isBend =
                cross(before, side) < 0 && std::ranges::count(perimeter_.notches, corners[i]) == 0;
            const double size = std::abs(side.x + side.y);
            bends += isBend ? 1 : 0;
            shortest = std::min(shortest, size);
            tally_.addTaste(isBend ? 0.8 * std::max(1 - std::min(size, std::abs(before.x + before.y)) /
                                                            (restfulSide * brief_.metre),
                                                    0.0)
                                   : 0);
            before = side;
        }
        if (isUnder(shortest, brief_.shortestSide)) {
            add(Term::Jog, shortest, 2.5 * flawStep);
        }
        tally_.addTaste(cornerCost * static_cast<double>(corners.size() - 4));
        judgeBends(bends);
    }

    void judgeOuterWalls() {
        if (room_.daylight) {
            Contact window = reach(Term::Daylight, perimeter_.litSides, windowLength * brief_.metre);
            if (shape_.roomySpans < shape_.spans.size()) { // A window at the end of a tail lights little.
                window = contactOf(std::span(shape_.spans).first(shape_.roomySpans), perimeter_.litSides, 0);
            }
            tally_.addTaste(1.5 * std::max(1 - window.length / (goodFrontage * std::sqrt(room_.area)), 0.0));
        }
        const double doorway =
            std::max(brief_.sizes.door.value_or(0), std::min(restfulSide * brief_.metre, room_.narrowest));
        if (room_.entrance) {
            reach(Term::Entrance, perimeter_.entranceSides,
                  brief_.wallForDoor > 0 ? brief_.wallForDoor : doorway);
        } else if (room_.isLikelyEntrance) {
            const double lack = contactOf(shape_.spans, perimeter_.entranceSides, doorway).shortfall;
            tally_.addTaste(isUnder(0, lack) ? flawStep + std::min(0.3 * lack / brief_.metre, 1.0) : 0);
        }
        if (room_.side) {
            reach(Term::Side, perimeter_.sidesFacing[static_cast<std::size_t>(*room_.side)], doorway);
        }
    }

    void judgePlace() {
        const Box here = relativeTo(perimeter_.bounds, shape_.bounds);
        if (room_.place) {
            const Point off = here.centre() - *room_.place;
            tally_.grade.astray += 5 * dot(off, off);
        }
        if (room_.earlier) {
            const double moved =
                distance(here.low, room_.earlier->low) + distance(here.high, room_.earlier->high);
            // Sliding a little to make room is nothing beside changing places.
            tally_.grade.moved += 0.2 * saturated(moved, 0.05) + 0.8 * saturated(moved * moved, 0.15);
        }
    }

private:
    bool isUnder(double found, double wanted) const {
        return found < wanted - lengthTolerance * brief_.metre;
    }
    void add(Term term, double found, double cost) { tally_.add({term, index_, {}, found}, cost); }

    void judgeBends(int bends) {
        if (room_.bending == Bending::Freely) {
            tally_.addTaste(0.06 * bends * bends);
            if (bends > mostFreeBends) {
                add(Term::Winding, bends, wishStep * (bends - mostFreeBends));
            }
        } else if (room_.bending == Bending::ToMeetRules) {
            ++tally_.grade.bentRooms;
            add(bends > 0 ? Term::Bend : Term::Winding, bends, wishStep + bends * bends);
        } else if (bends > 0) {
            add(Term::Bend, bends, (room_.refusesToBend ? wishStep : flawStep) + 4 * (bends - 1));
        }
    }

    Contact reach(Term term, const Cells& sides, double wanted) {
        const Contact contact = contactOf(shape_.spans, sides, wanted);
        if (isUnder(0, contact.shortfall)) {
            add(term, contact.length, wishStep + (sides.empty() ? 0 : contact.shortfall / brief_.metre));
        }
        return contact;
    }

    const Brief& brief_;
    RoomIndex index_;
    const RoomBrief& room_;
    const RoomShape& shape_;
    const Perimeter& perimeter_;
    Tally& tally_;
};

} // namespace

void tallyRoom(const Brief& brief, RoomIndex room, const RoomShape& shape, const Perimeter& perimeter,
               Tally& tally) {
    RoomJudge judge(brief, room, shape, perimeter, tally);
    const RoomBrief& wanted = brief.rooms[room];
    judge.judgeArea();
    judge.judgeProportions();
    judge.judgeOuterWalls();
    if (wanted.hasLimits) {
        judge.judgeLimits();
    }
    if (shape.corners.size() != 4) {
        judge.judgeOutline();
    }
    if (wanted.place || wanted.earlier) {
        judge.judgePlace();
    }
}

} // namespace rectiplan

#include "core/brief/sources/rows/seat_search.h"

namespace rectiplan {
namespace {

constexpr double coldestSeating = 0.04;
constexpr std::size_t stagesOfSeating = 10;
/// The departments' middles are found anew at least this often, in steps for each room.
constexpr std::size_t stepsPerRefresh = 10;

class SeatMover {
public:
    SeatMover(const Brief& brief, Seating& seating, Dice& dice)
        : brief_(brief), seating_(seating), dice_(dice) {}

    /// Makes up one random change; none if the move does not apply.
    std::span<const Seating::Change> propose() {
        using Move = bool (SeatMover::*)();
        static constexpr std::array moves{
            &SeatMover::swapAlike, &SeatMover::swapAlike,  &SeatMover::swapAlike, &SeatMover::swapInRow,
            &SeatMover::moveInRow, &SeatMover::moveAway,   &SeatMover::moveAway,  &SeatMover::swapRuns,
            &SeatMover::swapRuns,  &SeatMover::joinFellow, &SeatMover::rejoin,    &SeatMover::reverseRun};
        room_ = troubledRoom();
        const Move move = dice_.pick(moves);
        return (this->*move)() ? std::span(changes_).first(changes_[0].band == changes_[1].band ? 1 : 2)
                               : std::span<const Seating::Change>();
    }

private:
    RoomIndex anyRoom() { return dice_.pick(seating_.rooms()); }
    RoomIndex troubledRoom() {
        RoomIndex worst = anyRoom();
        for (std::size_t tries = dice_.below(2 + std::min<std::size_t>(seating_.rooms().size() / 5, 20));
             tries > 0; --tries) {
            const RoomIndex other = anyRoom();
            worst = seating_.costOf(other) > seating_.costOf(worst) ? other : worst;
        }
        return worst;
    }
    Joint anyJoint() { return dice_.chance(0.6) ? Joint::Beside : static_cast<Joint>(1 + dice_.below(3)); }

    /// Copies the room's row and one other, to be changed.
    void open(BandIndex other) {
        changes_ = {{{seating_.bandOf(room_), rows_.data()}, {other, &rows_[1]}}};
        rows_[0] = seating_.rows()[changes_[0].band];
        if (other != changes_[0].band) {
            rows_[1] = seating_.rows()[other];
        }
        for (Seats& row : rows_) {
            if (!row.empty()) {
                row.front().joint = Joint::Beside;
            }
        }
    }
    Seats& own() { return rows_[0]; }
    Seats& other() { return rows_[changes_[0].band == changes_[1].band ? 0 : 1]; }
    static Seats::iterator seatOf(Seats& row, RoomIndex room) {
        return std::ranges::find(row, room, &Seat::room);
    }
    static Seats::iterator bayAfter(Seats& row, Seats::iterator seat) {
        return std::find_if(seat + 1, row.end(),
                            [](const Seat& next) { return next.joint == Joint::Beside; });
    }
    static Seats::iterator bayOf(Seats& row, Seats::iterator seat) {
        while (seat != row.begin() && seat->joint != Joint::Beside) {
            --seat;
        }
        return seat;
    }
    Seats::iterator anyBayOrEnd(Seats& row) {
        const auto seat = row.begin() + static_cast<std::ptrdiff_t>(dice_.below(row.size() + 1));
        return seat == row.end() ? seat : bayOf(row, seat);
    }
    /// Takes the room out of its row, and leaves the rest of its bay together.
    void lift() {
        const auto seat = seatOf(own(), room_);
        if (seat + 1 != own().end() && seat->joint == Joint::Beside) {
            (seat + 1)->joint = Joint::Beside;
        }
        own().erase(seat);
    }
    /// Takes the room's bay out of its row, with up to so many bays after it.
    void liftBays(std::size_t more) {
        const auto first = bayOf(own(), seatOf(own(), room_));
        auto end = bayAfter(own(), first);
        for (; more > 0 && end != own().end(); --more) {
            end = bayAfter(own(), end);
        }
        lifted_.assign(first, end);
        gap_ = first - own().begin();
        own().erase(first, end);
    }

    bool swapWith(RoomIndex partner) {
        open(seating_.bandOf(partner));
        std::swap(seatOf(own(), room_)->room, seatOf(other(), partner)->room);
        return partner != room_;
    }
    bool swapAlike() {
        const auto unlikeness = [&](RoomIndex room) {
            return room == room_ ? brief_.totalArea
                                 : std::abs(brief_.rooms[room].area - brief_.rooms[room_].area);
        };
        return swapWith(std::ranges::min({anyRoom(), anyRoom(), anyRoom()}, {}, unlikeness));
    }
    bool swapInRow() { return swapWith(dice_.pick(seating_.rows()[seating_.bandOf(room_)]).room); }

    bool moveTo(BandIndex band) {
        open(band);
        if (dice_.chance(0.5)) {
            liftBays(dice_.below(2) * dice_.below(2));
            other().insert(anyBayOrEnd(other()), lifted_.begin(), lifted_.end());
        } else {
            lift();
            const Seat seat{room_, dice_.chance(0.5) ? Joint::Beside : anyJoint()};
            other().insert(anyBayOrEnd(other()), seat);
        }
        return true;
    }
    bool moveInRow() { return moveTo(seating_.bandOf(room_)); }
    BandIndex roomyBand() {
        const auto any = [&] { return BandIndex(dice_.below(seating_.rows().size())); };
        return std::ranges::max({any(), any()}, {}, [&](BandIndex band) { return seating_.slackOf(band); });
    }
    bool moveAway() { return moveTo(roomyBand()); }

    bool swapRuns() {
        open(seating_.bandOf(anyRoom()));
        if (&own() == &other()) {
            return false;
        }
        liftBays(dice_.below(3));
        double wanted = 0;
        for (const Seat& seat : lifted_) {
            wanted += brief_.rooms[seat.room].area;
        }
        // The run that comes back is about as large as the one that goes.
        const auto first =
            bayOf(other(), other().begin() + static_cast<std::ptrdiff_t>(dice_.below(other().size())));
        auto end = first;
        for (wanted *= dice_.between(0.5, 1);
             end != other().end() && (wanted > 0 || end->joint != Joint::Beside); ++end) {
            wanted -= brief_.rooms[end->room].area;
        }
        own().insert(own().begin() + gap_, first, end);
        other().insert(other().erase(first, end), lifted_.begin(), lifted_.end());
        return true;
    }

    /// A room that this one should touch, or else one of its kind.
    RoomIndex fellow() {
        const RoomBrief& wanted = brief_.rooms[room_];
        if (!wanted.touches.empty()) {
            const RoomIndex partner = brief_.touches[dice_.pick(wanted.touches)].other(room_);
            const RoomBrief& hall = brief_.rooms[partner];
            return hall.isPassage() && !seating_.bandOf(partner).valid()
                       ? brief_.touches[dice_.pick(hall.touches)].other(partner)
                       : partner;
        }
        const auto strangeness = [&](RoomIndex room) {
            const RoomBrief& other = brief_.rooms[room];
            const bool isKin = wanted.host ? other.type != nullptr && other.type->privacy == wanted.host
                                           : other.type == wanted.type;
            return (isKin ? 0 : 1) + (other.department == wanted.department ? 0 : 2);
        };
        return std::ranges::min({anyRoom(), anyRoom(), anyRoom(), anyRoom()}, {}, strangeness);
    }
    bool joinFellow() {
        const RoomIndex partner = fellow();
        if (partner == room_ || !seating_.bandOf(partner).valid()) {
            return false;
        }
        open(seating_.bandOf(partner));
        lift();
        const auto seat = seatOf(other(), partner);
        const Joint joint = anyJoint();
        if (joint == Joint::Beside) {
            other().insert(dice_.chance(0.5) ? bayOf(other(), seat) : bayAfter(other(), seat), {room_});
        } else if (dice_.chance(0.3)) {
            other().insert(seat, {room_, std::exchange(seat->joint, joint)});
        } else {
            other().insert(seat + 1, {room_, joint});
        }
        return true;
    }

    bool rejoin() {
        open(seating_.bandOf(room_));
        const auto seat = seatOf(own(), room_) + static_cast<std::ptrdiff_t>(dice_.below(2));
        const auto joint = static_cast<Joint>(dice_.below(4));
        return seat != own().begin() && seat != own().end() && std::exchange(seat->joint, joint) != joint;
    }

    bool reverseRun() {
        open(seating_.bandOf(room_));
        liftBays(1 + dice_.below(own().size()));
        for (auto bay = lifted_.begin(); bay != lifted_.end(); bay = bayAfter(lifted_, bay)) {
            own().insert(own().begin() + gap_, bay, bayAfter(lifted_, bay));
        }
        return lifted_.size() > 1;
    }

    const Brief& brief_;
    Seating& seating_;
    Dice& dice_;
    RoomIndex room_;
    std::array<Seats, 2> rows_;
    std::array<Seating::Change, 2> changes_{};
    Seats lifted_;
    std::ptrdiff_t gap_ = 0; ///< Where `lifted_` stood.
};

} // namespace

void anneal(const Brief& brief, Seating& seating, std::size_t steps, double hot, Dice& dice) {
    SeatMover mover(brief, seating, dice);
    seating.refresh();
    IndexedVector<BandIndex, Seats> best = seating.rows();
    double least = seating.cost();
    std::size_t sinceRefresh = 0;
    for (std::size_t stage = 0; stage < stagesOfSeating; ++stage) {
        const double temperature =
            hot * std::pow(coldestSeating / hot, static_cast<double>(stage) / (stagesOfSeating - 1));
        for (std::size_t step = 0; step < steps / stagesOfSeating; ++step, ++sinceRefresh) {
            if (const auto changes = mover.propose(); !changes.empty()) {
                seating.attempt(changes, -temperature * std::log(1 - dice.share()));
            }
        }
        if (sinceRefresh >= stepsPerRefresh * seating.rooms().size()) {
            sinceRefresh = 0;
            seating.refresh();
        }
        if (seating.cost() < least) {
            least = seating.cost();
            best = seating.rows();
        }
    }
    if (seating.cost() > least) {
        seating.reseat(std::move(best));
    }
}

} // namespace rectiplan

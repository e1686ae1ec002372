// Chooses the front door and the way to every room, for a brief that leaves its doors to the program.
//
// The doors form a tree from the entrance, which grows as in Prim's algorithm. A door's price depends on the
// types of its two rooms. A room that no door can reach joins the tree by the nearest wall that could have
// had one, at the price of the gap, so that a search can feel its way.
#pragma once

#include "core/brief/score/tally.h"
#include "core/geometry/room_shape.h"

namespace rectiplan {

struct Access {
    RoomIndex entrance;
    std::optional<Point> wayIn{}; ///< On a large floor, where the front door should be.
    /// The doors besides those of the brief's adjacencies, each from the room that is nearer the entrance.
    std::vector<std::pair<RoomIndex, RoomIndex>> doors{};
};

/// The miss of `Term::Through` for entering `to` from `from`; nothing if that is no way in. `isAsked` says
/// that the brief has a door there.
std::optional<double> detourOf(const RoomBrief& from, const RoomBrief& to, bool isAsked);

/// Adds what it costs to enter a room by a wall with one of `spans`. Returns whether a door fits there.
bool tallyDoor(const Brief& brief, RoomIndex room, const RoomShape& shape, std::span<const Box> spans,
               Tally& tally);

class WayFinder {
public:
    /// `brief` must outlive this.
    explicit WayFinder(const Brief& brief);

    /// Adds the terms of the best ways. O(rooms squared).
    void find(const PerRoom<const RoomShape*>& shapes, const Perimeter& perimeter, Tally& tally);
    /// Of the last call, whose arguments must still be there.
    Access access() const;

private:
    struct Way {
        double price = std::numeric_limits<double>::infinity();
        RoomIndex from{};
        double detour = 0;
        bool isAsked = false;
        bool isSettled = false;
        bool isReached = false;
        bool isCommon = false; ///< It is reached through public rooms alone.
    };

    void chooseEntrance(const Perimeter& perimeter, Tally& tally);
    bool tallyWayIn(RoomIndex from, RoomIndex to, Tally& tally) const;
    void offer(RoomIndex from, RoomIndex to, bool isAsked);
    void settle(RoomIndex room, Tally& tally);
    void tallyGuestBath(Tally& tally) const;
    Cells spansOfPassages() const;
    /// The place for the front door from which the longest way is shortest, after that way.
    std::optional<std::pair<double, Point>> bestApproach(const Cells& spans) const;
    bool opensOffItsHost(RoomIndex room) const;
    RoomIndex hallBesideLiving(RoomIndex room) const;

    const Brief& brief_;
    std::vector<RoomIndex> annexes_; ///< The rooms that may open off a private one.
    const PerRoom<const RoomShape*>* shapes_ = nullptr;
    const Perimeter* perimeter_ = nullptr;
    PerRoom<Way> ways_;
    std::vector<RoomIndex> open_;
    RoomIndex entrance_;
};

} // namespace rectiplan

// A rooms plan as the score and the search need it: every default filled in, and in an order that does not
// depend on that of the plan's lists. Lengths are in the plan's unit.
#pragma once

#include "core/geometry/cells.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

using RoomIndex = Index<struct RoomTag>;
using TouchIndex = Index<struct TouchTag>;
template <class T>
using PerRoom = IndexedVector<RoomIndex, T>;

enum class Bending : std::uint8_t {
    Freely,
    ToMeetWishes, ///< Round the outline's corners, or where a wish would be missed otherwise.
    ToMeetRules,  ///< Only where a hard rule would be broken otherwise.
};

struct RoomBrief {
    VertexIndex source;
    const RoomType* type = nullptr;
    RoomSizes sizes{};
    RoomWishes wishes{};
    bool hasLimits = false;
    /// Scaled to the footprint. Unless it is a target, it comes from the room's type or its fellows.
    double clearArea = 0;
    double area = 0; ///< About what that takes between centre lines.
    bool areaIsTarget = false;
    double minSide = 0;
    double narrowest = 0; ///< No part of it should be narrower.
    double roomy = 0;     ///< A narrower part is of little use for furniture.
    double mostSlender = 0;
    bool isOpen = false;
    bool daylight = false;         ///< By its wishes or by its type.
    bool isLikelyEntrance = false; ///< The busiest hall of a brief that names no entrance.

    Bending bending = Bending::ToMeetRules;

    /// Counterclockwise, if the brief keeps its order.
    std::vector<TouchIndex> touches{};
    std::vector<TouchIndex> doors{}; ///< Those of its touches that have one.

    // These two are relative to the outline's bounds.
    std::optional<Point> place{};  ///< Where its bubble lies.
    std::optional<Box> earlier{};  ///< Where it was before the last edit.
    std::optional<Cells> locked{}; ///< If it must stay as it is.

    std::span<const Box> lockedCells() const { return locked ? *locked : std::span<const Box>(); }
    bool isPassage() const { return type != nullptr && type->isPassage(); }
};

struct RoomLink {
    RoomIndex a;
    RoomIndex b;
    double weight = 1; ///< Against the others of its list; 1 for the lightest.

    RoomIndex other(RoomIndex room) const { return room == a ? b : a; }
};

/// A hard rule: the two share a wall.
struct Touch : RoomLink {};

/// People pass through the wall of a touch, so it should be wide enough, and a corridor should end at it.
struct Doorway {
    TouchIndex touch;
};

/// The two are drawn together by a cost that grows with their distance. They need not touch.
struct Wire : RoomLink {};

struct Brief {
    /// The plan must have a room. `underWalls` is the floor that net sizes lose to the walls, if that is
    /// known.
    /// O(n log n).
    explicit Brief(const RoomsPlan& plan, std::optional<double> underWalls = std::nullopt);

    bool hasLocks() const {
        return std::ranges::any_of(rooms, [](const RoomBrief& room) { return room.locked.has_value(); });
    }
    /// From the order of the plan's rooms to that of these, and back.
    PerRoom<Polygon> perRoom(std::span<const Polygon> tiles) const;
    std::vector<Polygon> inPlanOrder(const PerRoom<Polygon>& tiles) const;

    PerRoom<RoomBrief> rooms;
    IndexedVector<TouchIndex, Touch> touches;
    std::vector<Doorway> doors;    ///< None on a chip, nor where the user has taken the door away.
    std::vector<RoomIndex> courts; ///< The open rooms.
    std::vector<Wire> wires;       ///< One for each pair that should be near.
    std::vector<RoomLink> apart;
    /// Whether the positions fix the embedding; then `rings` has its inner faces, counterclockwise.
    bool keepsOrder = false;
    std::vector<std::vector<std::pair<RoomIndex, TouchIndex>>> rings;

    Use use = Use::Home; ///< Picks the profile of the score.
    PlanSizes sizes;
    Site site;
    WallThickness measuredWalls; ///< None unless sizes are net.
    double module = 0;
    double wallForDoor = 0;
    double easyDoorway = 0; ///< A shared wall this long has space for a door between thick walls.
    double totalArea = 0;
    double areaScale = 1;
    double usualShare = 1; ///< What a footprint leaves the rooms without a target, of what they would like.
    /// A metre; or, for a chip or a map, what would be one if its rooms were those of a flat.
    double metre = 1;
    double shortestSide = 0; ///< A shorter one is a jog.
    double loyalty = 1;      ///< How much the rooms' earlier places count.
};

} // namespace rectiplan

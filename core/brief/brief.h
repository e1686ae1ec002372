// A rooms plan as the score and the search need it: every default filled in, and in an order that does not
// depend on that of the plan's lists. Lengths are in the plan's unit.
#pragma once

#include "core/geometry/cells.h"
#include "core/model/rooms_plan.h"

namespace rectiplan {

using RoomIndex = Index<struct RoomTag>;
using DoorIndex = Index<struct DoorTag>;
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
    bool daylight = false;
    bool entrance = false;
    bool isLikelyEntrance = false; ///< The busiest hall of a brief that names no entrance.
    std::optional<Heading> side{};
    Bending bending = Bending::ToMeetRules;
    bool refusesToBend = false; ///< The brief says so itself.
    /// Counterclockwise, if the brief keeps its order.
    std::vector<DoorIndex> doors{};

    // These two are relative to the outline's bounds.
    std::optional<Point> place{}; ///< Where its bubble lies.
    std::optional<Box> earlier{}; ///< Where it was before the last edit.
    Cells locked{};               ///< Empty unless it must stay as it is.

    bool isPassage() const { return type != nullptr && type->isPassage(); }
};

struct RoomLink {
    RoomIndex a;
    RoomIndex b;
    double weight = 1; ///< Against the others of its list; 1 for the lightest door.

    RoomIndex other(RoomIndex room) const { return room == a ? b : a; }
};

struct Brief {
    /// The plan must have a room. `underWalls` is the floor that net sizes lose to the walls, if that is
    /// known.
    /// O(n log n).
    explicit Brief(const RoomsPlan& plan, std::optional<double> underWalls = std::nullopt);

    bool hasLocks() const {
        return std::ranges::any_of(rooms, [](const RoomBrief& room) { return !room.locked.empty(); });
    }
    /// From the order of the plan's rooms to that of these, and back.
    PerRoom<Polygon> perRoom(std::span<const Polygon> tiles) const;
    std::vector<Polygon> inPlanOrder(const PerRoom<Polygon>& tiles) const;

    PerRoom<RoomBrief> rooms;
    IndexedVector<DoorIndex, RoomLink> doors;
    std::vector<RoomIndex> courts; ///< The open rooms.
    std::vector<RoomLink> near;
    std::vector<RoomLink> apart;
    /// Whether the positions fix the embedding; then `rings` has its inner faces, counterclockwise.
    bool keepsOrder = false;
    std::vector<std::vector<std::pair<RoomIndex, DoorIndex>>> rings;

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

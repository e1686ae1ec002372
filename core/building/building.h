// A floorplan with thick walls, doors and windows: all that a painter or an exporter needs.
#pragma once

#include "core/building/shell.h"
#include "core/building/solid_walls.h"

namespace rectiplan {

/// Whether it has sizes, and is neither a chip nor a map: by what the plan says, or else by the size of its
/// rooms.
bool isBuilding(const Floorplan& floorplan);

/// Something that the user should know.
struct BuildingNote {
    std::string message;
    std::vector<FaceIndex> rooms{};
};

/// Immutable. The requests come first; then, unless one of those speaks of them, a front door, a door for
/// each of the plan's pairs, and windows for each room with daylight.
class Building {
public:
    /// For a floorplan that `isBuilding`. About O(n), and the square of the number of doors that one room
    /// has.
    Building(std::shared_ptr<const Floorplan> floorplan, std::vector<OpeningRequest> requests);
    /// Null unless the floorplan `isBuilding`. The second needs it to outlive the result.
    static std::shared_ptr<const Building> of(const std::shared_ptr<const Floorplan>& floorplan);
    static std::shared_ptr<const Building> of(const Floorplan& floorplan) {
        return of({std::shared_ptr<void>(), &floorplan});
    }

    const Shell& shell() const { return shell_; }
    const Floorplan& floorplan() const { return shell_.floorplan(); }
    const std::vector<OpeningRequest>& requests() const { return requests_; }
    const std::vector<Opening>& openings() const { return openings_; }
    const std::vector<SolidWall>& walls() const { return walls_; }
    /// If there are doors between rooms: those that none of them leads to from the front door.
    const std::vector<FaceIndex>& unreachable() const { return unreachable_; }
    const std::vector<BuildingNote>& notes() const { return notes_; }

    /// Large rectangles in the room that no wall and no swing cuts into, the largest first.
    std::vector<Box> freeSpacesIn(FaceIndex room) const;

private:
    void findUnreachable();

    Shell shell_;
    std::vector<OpeningRequest> requests_;
    std::vector<Opening> openings_;
    std::vector<SolidWall> walls_;
    IndexedVector<FaceIndex, std::vector<Box>> swings_;
    std::vector<FaceIndex> unreachable_;
    std::vector<BuildingNote> notes_;
};

} // namespace rectiplan

// A floorplan with thick walls, doors and windows: all that a painter or an exporter needs.
#pragma once

#include "core/building/shell.h"
#include "core/building/solid_walls.h"

namespace rectiplan {

/// Whether the floorplan has real lengths, and is neither a chip nor a map. The plan may say so; otherwise
/// the size of its rooms decides.
bool isBuilding(const Floorplan& floorplan);

/// Something that the user should know.
struct BuildingNote {
    std::string message;
    std::vector<FaceIndex> rooms{};
};

/// Immutable. The openings that the user has requested are placed first. Where no request says otherwise, the
/// building also gets a front door, a door for each pair in the plan's `doors`, and windows for each room
/// that wants daylight.
class Building {
public:
    /// For a floorplan that `isBuilding`. About O(n), and the square of the number of doors that one room
    /// has.
    Building(std::shared_ptr<const Floorplan> floorplan, std::vector<OpeningRequest> requests);
    /// Null unless the floorplan `isBuilding`. With the overload for a reference, the floorplan must outlive
    /// the result.
    static std::shared_ptr<const Building> of(const std::shared_ptr<const Floorplan>& floorplan);
    static std::shared_ptr<const Building> of(const Floorplan& floorplan) {
        return of({std::shared_ptr<void>(), &floorplan});
    }

    const Shell& shell() const { return shell_; }
    const Floorplan& floorplan() const { return shell_.floorplan(); }
    const std::vector<OpeningRequest>& requests() const { return requests_; }
    const std::vector<Opening>& openings() const { return openings_; }
    const std::vector<SolidWall>& walls() const { return walls_; }
    const std::vector<Stair>& stairs() const { return shell_.stairs(); }
    /// The rooms that cannot be reached from the front door, or upstairs from a stair. Empty if there is no
    /// front door, or the plan is a sketch without inner doors.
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

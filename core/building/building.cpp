#include "core/building/building.h"

#include "core/base/words.h"
#include "core/building/fitting_out.h"
#include "core/sizing/module.h"

namespace rectiplan {
namespace {

std::string namesOf(const PlaneGraph& graph, std::vector<FaceIndex> rooms) {
    const auto isUnnamed = [&](FaceIndex room) { return graph.titleOf(room).empty(); };
    const auto unnamed = std::ranges::count_if(rooms, isUnnamed);
    std::vector<std::string> names;
    if (unnamed > 1) {
        std::erase_if(rooms, isUnnamed);
        names.push_back(counted(unnamed, "unnamed room"));
    }
    std::ranges::transform(rooms, std::back_inserter(names),
                           [&](FaceIndex room) { return nameInNote(graph, room); });
    return listed(names);
}

/// The plan's openings, less those of rooms that the floorplan lacks. O(n log n).
std::vector<OpeningRequest> requestsOf(const Floorplan& floorplan) {
    auto faces = facesById(*floorplan.graph);
    std::vector<OpeningRequest> requests;
    for (const OpeningWish& wish : floorplan.plan().settings.openings) {
        const OpeningRequest request =
            wish.withRooms(faces[wish.room], joinsRooms(wish.kind) ? faces[wish.other] : FaceIndex());
        if (request.room.valid() && request.other.valid() == joinsRooms(wish.kind) &&
            request.room != request.other) {
            requests.push_back(request);
        }
    }
    return requests;
}

} // namespace

bool isBuilding(const Floorplan& floorplan) {
    const WallsPlan& plan = floorplan.plan();
    return floorplan.measure == Measure::Real &&
           plan.settings.construction.isBuildingWith(floorplan.typicalSide() * metresIn(plan.unit()));
}

Building::Building(std::shared_ptr<const Floorplan> floorplan, std::vector<OpeningRequest> requests)
    : shell_(std::move(floorplan)), requests_(std::move(requests)),
      swings_(shell_.floorplan().embedding().faces().size()) {
    openings_ = openingsOf(shell_, requests_, notes_);
    walls_ = solidWallsOf(shell_.floorplan(), shell_.thickness(), openings_);
    for (const Opening& opening : openings_) {
        if (opening.leafCount > 0) {
            swings_[opening.opensInto()].push_back(opening.swing());
        }
    }
    findUnreachable();
    std::vector<FaceIndex> filled = shell_.floorplan().graph->roomsInOrder();
    std::erase_if(filled, [&](FaceIndex room) { return signedArea(shell_.clearOutline(room)) > 0; });
    if (!filled.empty()) {
        notes_.insert(notes_.begin(), {"The walls are so thick that they leave no floor in " +
                                           namesOf(*shell_.floorplan().graph, filled) + ".",
                                       filled});
    }
    if (!isOnModule(shell_.floorplan())) {
        notes_.push_back({"The walls are not on the module: it is too coarse for the limits, the locks or "
                          "the smallest rooms."});
    }
}

std::shared_ptr<const Building> Building::of(const std::shared_ptr<const Floorplan>& floorplan) {
    return isBuilding(*floorplan) ? std::make_shared<const Building>(floorplan, requestsOf(*floorplan))
                                  : nullptr;
}

void Building::findUnreachable() {
    const PlaneGraph& graph = *floorplan().graph;
    const auto isInnerDoor = [&](const Opening& opening) {
        return joinsRooms(opening.kind) && shell_.stairIn(opening.wall.room) == nullptr;
    };
    if (floorplan().origin == Origin::Sketch && graph.plan->doors.empty() &&
        std::ranges::none_of(openings_, isInnerDoor)) {
        return;
    }
    IndexedVector<FaceIndex, std::vector<FaceIndex>> leadsTo(swings_.size());
    for (const Opening& opening : openings_) {
        if (opening.kind != OpeningKind::Window) {
            leadsTo[opening.wall.room].push_back(opening.wall.other);
            leadsTo[opening.wall.other].push_back(opening.wall.room);
        }
    }
    for (const StoreyStair& stair :
         shell_.isUpstairs() ? graph.plan->settings.stacking->stairs : std::vector<StoreyStair>()) {
        if (const FaceIndex room = faceKeyed(graph, stair.room); room.valid() && stair.riseBelow > 0) {
            leadsTo[graph.embedding.outer()].push_back(room);
        }
    }
    if (leadsTo[graph.embedding.outer()].empty()) {
        if (!shell_.isUpstairs()) {
            notes_.push_back({"There is no front door."});
        }
        return;
    }
    IndexedVector<FaceIndex, bool> reached(swings_.size());
    for (std::vector<FaceIndex> ahead{graph.embedding.outer()}; !ahead.empty();) {
        const FaceIndex room = ahead.back();
        ahead.pop_back();
        reached[room] = true;
        std::ranges::move(std::exchange(leadsTo[room], {}), std::back_inserter(ahead));
    }
    std::ranges::copy_if(graph.roomsInOrder(), std::back_inserter(unreachable_),
                         [&](FaceIndex room) { return !reached[room] && !graph.roomOf(room).open; });
    if (!unreachable_.empty()) {
        notes_.push_back({"No door leads from the " +
                              std::string(shell_.isUpstairs() ? "stair" : "entrance") + " to " +
                              namesOf(graph, unreachable_) + ".",
                          unreachable_});
    }
}

std::vector<Box> Building::freeSpacesIn(FaceIndex room) const {
    constexpr double marginInMetres = 1e-6;
    if (const Stair* stair = shell_.stairIn(room)) {
        return {stair->steps().level.empty() ? stair->flight.clear : stair->steps().level};
    }
    return largestBoxesIn(shell_.clearOutline(room), shell_.obstaclesIn(room), swings_[room],
                          marginInMetres * shell_.metre());
}

} // namespace rectiplan

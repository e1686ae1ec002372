#include "ui/document/building_edits.h"

#include "core/edit/details.h"
#include "core/edit/rooms_editor.h"
#include "core/model/lookup.h"
#include "core/solve/alternatives.h"
#include "ui/document/edits.h"

#include <set>

namespace rectiplan::ui {
namespace {

Plan withWishesFor(const OpeningRequests& requests, const Sketch& sketch, const Floorplan& floorplan) {
    std::set<Element> lit;
    std::optional<Element> entrance; // A corridor is no element of the sketch.
    for (const OpeningRequest& request : requests) {
        if (!request.removed && request.kind == OpeningKind::Window) {
            lit.insert(sketch.counterpartOf(floorplan, request.room));
        } else if (!request.removed && request.kind == OpeningKind::Entrance) {
            entrance = sketch.counterpartOf(floorplan, request.room);
        }
    }
    const std::vector<Element> rooms = sketch.rooms();
    return sketch.withRoomsEdited(rooms, [&](RoomInfo& room, std::size_t i) {
        if (lit.contains(rooms[i]) && !room.wishes.wantsDaylight()) {
            room.wishes.daylight = true;
        }
        if (entrance && room.wishes.isEntrance() != (rooms[i] == entrance)) {
            room.wishes.entrance = rooms[i] == entrance ? std::optional(true) : std::nullopt;
        }
    });
}

void addOpenings(RoomsPlan& plan, const OpeningRequests& requests, const Sketch& sketch, const Drawn& drawn) {
    const auto roomOf = [&](FaceIndex face) {
        return indexIn<VertexIndex>(sketch.counterpartOf(*drawn.floorplan, face));
    };
    for (const OpeningRequest& request : requests) {
        if (joinsRooms(request.kind) && !request.removed && roomOf(request.room).valid() &&
            roomOf(request.other).valid() &&
            !EdgeLookup(plan).find(roomOf(request.room), roomOf(request.other)).valid()) {
            RoomsEditor editor(plan);
            editor.tie(roomOf(request.room), roomOf(request.other), Tie::Adjacent);
            plan = std::move(editor).finish();
        }
    }
    plan.settings.openings =
        wishesOf(requests, [&](FaceIndex face) { return drawn.floorplan->graph->keyOf(face); });
    choose(plan, drawn);
}

void addOpenings(WallsPlan& plan, const OpeningRequests& requests, const Sketch& sketch, const Drawn& drawn) {
    std::set<std::string> taken{""};
    for (const FaceSpec& spec : plan.faces) {
        taken.insert(spec.id);
    }
    RoomDetails details(plan, sketch.embedding());
    plan.settings.openings = wishesOf(requests, [&](FaceIndex face) {
        FaceSpec& spec = details[indexIn<FaceIndex>(sketch.counterpartOf(*drawn.floorplan, face))];
        for (std::size_t number = 0; spec.id.empty(); ++number) {
            const std::string id = number == 0 ? spec.room.name : "room " + std::to_string(number);
            spec.id = taken.insert(id).second ? id : "";
        }
        return spec.id;
    });
}

} // namespace

void setOpenings(Workspace& workspace, const QString& title, const OpeningRequests& requests) {
    const Drawn* drawn = workspace.solver.solution().drawn();
    if (drawn == nullptr || !workspace.solver.upToDate()) {
        return;
    }
    const Sketch& sketch = workspace.document.sketch();
    Plan plan = withWishesFor(requests, sketch, *drawn->floorplan);
    plan.visit([&](auto& either) { addOpenings(either, requests, sketch, *drawn); });
    workspace.document.apply(title, std::move(plan));
}

void resetOpenings(Document& document) {
    editSettings(document, Document::tr("Reset Doors and Windows"),
                 [](PlanSettings& settings) { settings.openings.clear(); });
}

} // namespace rectiplan::ui

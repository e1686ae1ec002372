#include "core/repair/relax.h"

#include "core/base/words.h"
#include "core/edit/details.h"
#include "core/edit/plan_editor.h"
#include "core/plan/room_title.h"
#include "core/plane/planarity.h"

namespace rectiplan {
namespace {

template <class Owner, std::size_t Count>
std::string clearField(const std::array<SizeField<Owner>, Count>& fields, std::string_view key,
                       Owner& sizes) {
    const SizeField<Owner>& field = *std::ranges::find(fields, key, &SizeField<Owner>::key);
    (sizes.*field.member).reset();
    std::string label(field.label);
    label.front() = static_cast<char>(label.front() - 'A' + 'a');
    return label;
}

} // namespace

Revision withPlanarEdges(const Plan& plan, const Control& control) {
    PlanEditor editor(plan);
    std::vector<std::string> changes;
    for (const EdgeIndex e : edgesToDrop(plan.vertices.size(), plan.edges, control)) {
        editor.removeEdge(e);
        changes.push_back("Dropped the adjacency of " + inQuotes(plan.title(plan.edges[e].from)) + " and " +
                          inQuotes(plan.title(plan.edges[e].to)) + ".");
    }
    return {std::move(editor).finish(), std::move(changes)};
}

Revision withoutLimit(Plan plan, const Reason& reason, const NamedLimit& limit) {
    std::string what;
    if (!limit.owner) {
        what = clearField(planSizeFields, limit.key, plan.settings.sizes);
    } else if (plan.holdsRooms()) {
        const VertexIndex room = reason.rooms[*limit.owner];
        what = clearField(roomSizeFields, limit.key, plan.rooms[room].sizes) + " of " +
               inQuotes(plan.title(room));
    } else {
        const Embedding embedding(plan);
        const WallSide side{reason.faces[*limit.owner][0], reason.faces[*limit.owner][1]};
        RoomInfo& room = RoomDetails(plan, embedding)[embedding.face(embedding.find(side))].room;
        what = clearField(roomSizeFields, limit.key, room.sizes) + " of " + roomTitle(plan, room, side);
    }
    return {std::move(plan), {"Cleared the " + what + "."}};
}

} // namespace rectiplan

#include "core/repair/relax.h"

#include "core/base/words.h"
#include "core/edit/details.h"
#include "core/edit/plan_editor.h"
#include "core/plan/room_title.h"
#include "core/plane/planarity.h"

namespace rectiplan {
namespace {

template <class Owner, std::size_t Count>
std::string clearField(const std::array<SizeField<Owner>, Count>& fields, SizeKind kind, Owner& sizes) {
    const SizeField<Owner>& field = fieldOf(fields, kind);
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

Revision withoutLimit(Plan plan, const NamedLimit& limit) {
    std::string what;
    if (std::holds_alternative<std::monostate>(limit.owner)) {
        what = clearField(planSizeFields, limit.kind, plan.settings.sizes);
    } else if (std::holds_alternative<VertexIndex>(limit.owner)) {
        const VertexIndex room = std::get<VertexIndex>(limit.owner);
        what = clearField(roomSizeFields, limit.kind, plan.rooms[room].sizes) + " of " +
               inQuotes(plan.title(room));
    } else {
        const Embedding embedding(plan);
        const auto& face = std::get<std::vector<VertexIndex>>(limit.owner);
        const WallSide side{face[0], face[1]};
        RoomInfo& room = RoomDetails(plan, embedding)[embedding.face(embedding.find(side))].room;
        what = clearField(roomSizeFields, limit.kind, room.sizes) + " of " + roomTitle(plan, room.name, side);
    }
    return {std::move(plan), {"Cleared the " + what + "."}};
}

} // namespace rectiplan

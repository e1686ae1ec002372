#include "ui/document/edits.h"

#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/edit/details.h"
#include "core/edit/walls.h"
#include "ui/sketch/marks.h"

namespace rectiplan::ui {
namespace {

template <class Owner, std::size_t Count>
void convertSizes(const std::array<SizeField<Owner>, Count>& fields, Owner& sizes, double factor) {
    for (const SizeField<Owner>& field : fields) {
        if (auto& size = sizes.*field.member) {
            size = std::min(tidied(*size * std::pow(factor, field.kind.dimension())), limits::number);
        }
    }
}

} // namespace

Plan withRoomsEdited(const Sketch& sketch, std::span<const Element> rooms,
                     const std::function<void(RoomInfo&, std::size_t)>& edit) {
    Plan plan = sketch.plan();
    RoomDetails details(plan, sketch.embedding());
    for (std::size_t i = 0; i < rooms.size(); ++i) {
        if (isRoom(sketch, rooms[i])) {
            edit(plan.holdsRooms() ? plan.rooms[indexIn<VertexIndex>(rooms[i])]
                                   : details[indexIn<FaceIndex>(rooms[i])].room,
                 i);
        }
    }
    details.tidy();
    return plan;
}

void editRooms(Document& document, const QString& title, std::span<const Element> rooms,
               const std::function<void(RoomInfo&)>& edit) {
    document.apply(title, withRoomsEdited(document.sketch(), rooms,
                                          [&](RoomInfo& room, std::size_t /*position*/) { edit(room); }));
}

void setConcaveCount(Document& document, FaceIndex room, std::optional<int> count) {
    Plan plan = document.plan();
    RoomDetails details(plan, document.sketch().embedding());
    details[room].concave = count;
    details.tidy();
    document.apply(Document::tr("Set Concave Corners"), std::move(plan));
}

Plan withMark(const Sketch& sketch, std::span<const DartIndex> angles, std::optional<Corner> mark) {
    Plan plan = sketch.plan();
    RoomDetails details(plan, sketch.embedding());
    for (const DartIndex angle : angles) {
        details.setMark(angle, mark);
    }
    details.tidy();
    return plan;
}

void setMark(Document& document, std::span<const DartIndex> angles, std::optional<Corner> mark) {
    document.apply(mark ? Document::tr("Mark Corner") : Document::tr("Clear Mark"),
                   withMark(document.sketch(), angles, mark));
}

void cycleMark(Document& document, DartIndex angle) {
    const Sketch& sketch = document.sketch();
    setMark(document, {&angle, 1}, nextMark(sketch.embedding(), angle, markAt(sketch.graph(), angle)));
}

std::vector<DartIndex> markableAngles(const Sketch& sketch, const Selection& elements,
                                      std::optional<Corner> mark) {
    std::vector<DartIndex> angles;
    for (const VertexIndex v :
         sketch.plan().holdsRooms() ? std::vector<VertexIndex>() : only<VertexIndex>(elements)) {
        const DartIndex angle = sketch.embedding().outerAngle(v);
        if (angle.valid() &&
            (!mark || std::ranges::count(possibleMarks(sketch.embedding(), angle), *mark) > 0)) {
            angles.push_back(angle);
        }
    }
    return angles;
}

void editSettings(Document& document, const QString& title, const std::function<void(PlanSettings&)>& edit) {
    Plan plan = document.plan();
    edit(plan.settings);
    document.apply(title, std::move(plan));
}

void setOutline(Document& document, const Outline& outline) {
    editSettings(document, Document::tr("Set Outline"),
                 [&](PlanSettings& settings) { settings.outline = outline; });
}

void changeUnit(Document& document, Unit unit) {
    Plan plan = document.plan();
    const double factor = metresIn(plan.unit()) / metresIn(unit);
    plan.settings.unit = unit;
    convertSizes(planSizeFields, plan.settings.sizes, factor);
    for (RoomInfo& room : plan.rooms) {
        convertSizes(roomSizeFields, room.sizes, factor);
    }
    for (FaceSpec& spec : plan.faces) {
        convertSizes(roomSizeFields, spec.room.sizes, factor);
    }
    document.apply(Document::tr("Change Unit"), std::move(plan));
}

Plan withVerticesMoved(const Plan& plan, std::span<const VertexIndex> vertices, Point offset) {
    Plan moved = plan;
    for (const VertexIndex v : vertices) {
        moved.vertices[v].position = plan.position(v) + offset;
    }
    return moved;
}

void moveSelection(Document& document, Point offset) {
    PlanEditor editor(document.plan());
    for (const VertexIndex v : verticesOf(document.sketch(), document.selection())) {
        editor.moveVertex(v, editor.position(v) + offset);
    }
    document.apply(Document::tr("Move"), std::move(editor).finish());
}

void erase(Document& document, const Selection& elements) {
    const Sketch& sketch = document.sketch();
    std::vector<EdgeIndex> edges = only<EdgeIndex>(elements);
    if (!sketch.plan().holdsRooms()) {
        std::ranges::copy(ownWalls(sketch.embedding(), only<FaceIndex>(elements)), std::back_inserter(edges));
        document.apply(Document::tr("Erase"), erased(sketch.plan(), only<VertexIndex>(elements), edges));
        return;
    }
    PlanEditor editor(sketch.plan());
    for (const EdgeIndex e : edges) {
        editor.removeEdge(e);
    }
    for (const VertexIndex v : only<VertexIndex>(elements)) {
        editor.removeVertex(v);
    }
    document.apply(Document::tr("Erase"), std::move(editor).finish());
}

void dissolveSelection(Document& document) {
    PlanEditor editor(document.plan());
    for (const VertexIndex v : only<VertexIndex>(document.selection())) {
        editor.dissolveVertex(v);
    }
    document.apply(Document::tr("Dissolve Vertex"), std::move(editor).finish());
}

void turnIntoWalls(Document& document, const Floorplan& floorplan) {
    constexpr double usualWall = 100;
    Plan walls = floorplan.plan();
    const double scale = usualWall / walls.typicalWallLength();
    for (Vertex& vertex : walls.vertices) {
        vertex.position = vertex.position * scale;
    }
    const Sketch& bubbles = document.sketch();
    for (FaceSpec& spec : walls.faces) {
        spec.room.name = spec.title();
        spec.id.clear();
    }
    walls.doors.clear();
    walls.settings.sizes.door.reset();
    walls.settings.unknown = bubbles.plan().settings.unknown;
    document.apply(Document::tr("Edit as Walls"), std::move(walls));
}

} // namespace rectiplan::ui

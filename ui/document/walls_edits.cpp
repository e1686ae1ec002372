#include "ui/document/walls_edits.h"

#include "core/edit/details.h"
#include "core/edit/plan_editor.h"
#include "ui/document/edits.h"
#include "ui/sketch/marks.h"

namespace rectiplan::ui {

void setRectangularRooms(Document& document, bool only) {
    editSettings(document, only ? Document::tr("Keep Rooms Rectangular") : Document::tr("Let Rooms Bend"),
                 [&](PlanSettings& settings) { settings.bends = only ? Bends::Marked : Bends::AsDrawn; });
}

void showAsPlaneGraph(Document& document, bool asGraph) {
    editSettings(document, asGraph ? Document::tr("Edit as Plane Graph") : Document::tr("Edit as Building"),
                 [&](PlanSettings& settings) {
                     settings.isPlaneGraph = asGraph;
                     settings.bends = asGraph ? Bends::Marked : settings.bends;
                 });
}

void renameVertex(Document& document, VertexIndex v, const QString& name) {
    const std::string id = name.trimmed().toStdString();
    if (id.empty()) {
        emit document.refused(
            Document::tr("A vertex needs a name. To hide all names, use View > Vertex Names."));
    } else if (id != document.base().id(v) &&
               std::ranges::count(document.base().vertices, id, &Vertex::id) > 0) {
        emit document.refused(Document::tr("Another vertex is called \"%1\" already.").arg(name.trimmed()));
    } else {
        Plan plan = document.plan();
        plan.base().vertices[v].id = id;
        document.apply(Document::tr("Name Vertex"), std::move(plan));
    }
}

void setConcaveCount(Document& document, FaceIndex room, std::optional<int> count) {
    WallsPlan plan = document.walls()->walls();
    RoomDetails details(plan, document.sketch().embedding());
    details[room].concave = count;
    details.tidy();
    document.apply(Document::tr("Set Concave Corners"), std::move(plan));
}

WallsPlan withMark(const WallsSketch& sketch, std::span<const DartIndex> angles, std::optional<Corner> mark) {
    WallsPlan plan = sketch.walls();
    RoomDetails details(plan, sketch.embedding());
    for (const DartIndex angle : angles) {
        details.setMark(angle, mark);
    }
    details.tidy();
    return plan;
}

void setMark(Document& document, std::span<const DartIndex> angles, std::optional<Corner> mark) {
    document.apply(mark ? Document::tr("Mark Corner") : Document::tr("Clear Mark"),
                   withMark(*document.walls(), angles, mark));
}

void cycleMark(Document& document, DartIndex angle) {
    const WallsSketch& sketch = *document.walls();
    setMark(document, {&angle, 1}, nextMark(sketch.embedding(), angle, markAt(sketch.graph(), angle)));
}

void dissolve(Document& document, std::span<const VertexIndex> vertices) {
    PlanEditor editor(document.walls()->walls());
    if (std::ranges::count_if(vertices, [&](VertexIndex v) { return editor.dissolveVertex(v); }) == 0) {
        emit document.refused(
            Document::tr("Its two neighbours are joined already, so the vertex has to stay."));
        return;
    }
    document.apply(Document::tr("Dissolve Vertex"), std::move(editor).finish());
}

} // namespace rectiplan::ui

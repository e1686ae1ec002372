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

void dissolveSelection(Document& document) {
    PlanEditor editor(document.walls()->walls());
    for (const VertexIndex v : only<VertexIndex>(document.selection())) {
        editor.dissolveVertex(v);
    }
    document.apply(Document::tr("Dissolve Vertex"), std::move(editor).finish());
}

} // namespace rectiplan::ui

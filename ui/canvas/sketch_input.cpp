// What the pointer and the keys do in the sketch pane.
#include "ui/canvas/sketch_canvas.h"

#include "ui/document/edits.h"
#include "ui/tools/snap.h"

#include <QMouseEvent>

namespace rectiplan::ui {

VertexIndex SketchCanvas::picked() const {
    const std::vector<VertexIndex> selected = only<VertexIndex>(workspace().document.selection());
    return selected.empty() ? VertexIndex() : selected.front();
}

void SketchCanvas::bringIntoView(Point p) {
    if (const QPointF at = view().toScreen(p); !QRectF(rect()).adjusted(20, 20, -20, -20).contains(at)) {
        panBy(rect().center() - at);
    }
}

void SketchCanvas::pick(VertexIndex v) {
    Document& document = workspace().document;
    setFocus();
    if (!v.valid()) {
        return;
    }
    const Point at = document.base().position(v);
    bringIntoView(at);
    if (tool_->movePen({view().toScreen(at), view(), {}})) {
        document.select({v});
        toolActed();
        return;
    }
    document.conclude();
    // Keys act on the vertex under the pointer, which has not been meant since.
    document.setHover({});
    document.select({v});
    emit hintChanged(tr("Ctrl and an arrow picks the next vertex, an arrow alone moves this one, and 1, 2, 3 "
                        "or 0 marks it."));
}

void SketchCanvas::pickTowards(Heading heading) {
    const Graph& graph = workspace().document.base();
    const auto from = picked().valid() && !tool_->pen() ? graph.position(picked()) : tool_->pen();
    const VertexIndex own =
        from ? vertexNear(workspace().document.sketch(), view(), view().toScreen(*from), 1) : VertexIndex();
    pick(from ? vertexTowards(graph, own.valid() ? graph.position(own) : *from, unitVector(heading))
              : vertexTowards(graph, view().toPlan(rect().center()), {}));
}

void SketchCanvas::pickNext(int step) {
    const auto count = std::ssize(workspace().document.base().vertices);
    const auto place = picked().valid() ? static_cast<std::ptrdiff_t>(picked().value()) + step + count : 0;
    pick(count > 0 ? VertexIndex(static_cast<std::size_t>(place % count)) : VertexIndex());
}

Pointer SketchCanvas::pointerOf(const QMouseEvent& event) const {
    Pointer pointer{event.position(), view(), event.modifiers()};
    for (const auto& [from, to] : underlay_) {
        pointer.guides.insert(pointer.guides.end(), {from, to});
    }
    return pointer;
}

bool SketchCanvas::event(QEvent* event) {
    // A gesture gets Backspace and the characters of a length before they act as shortcuts.
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        key != nullptr && event->type() == QEvent::ShortcutOverride && workspace().document.gestureActive() &&
        (key->key() == Qt::Key_Backspace || (tool_->typing() != nullptr && tool_->typing()->wants(*key)))) {
        event->accept();
        return true;
    }
    return Canvas::event(event);
}

void SketchCanvas::mousePressEvent(QMouseEvent* event) {
    if (!panPress(*event, showsOtherPlaces()) && event->button() == Qt::LeftButton) {
        holdView();
        if (const auto& glimpse = workspace().solver.glimpse();
            glimpse && glimpse->sketch) { // Tools work on the plan as it is.
            workspace().solver.endGlimpse();
        }
        tool_->press(pointerOf(*event));
        toolActed();
    }
}

void SketchCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!panMove(*event) && !showsOtherPlaces()) {
        tool_->move(pointerOf(*event));
        toolActed();
    }
}

void SketchCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (!panRelease() && event->button() == Qt::LeftButton) {
        tool_->release(pointerOf(*event));
    }
    toolActed();
}

void SketchCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (panPress(*event, showsOtherPlaces()) || event->button() != Qt::LeftButton) {
        return;
    }
    if (!tool_->doubleClick(pointerOf(*event))) {
        const Sketch& sketch = workspace().document.sketch();
        if (const Element element = elementAt(sketch, view(), event->position()); hasName(element)) {
            emit nameWanted(element, labelPosition(element));
        }
    }
    toolActed();
}

void SketchCanvas::contextMenuEvent(QContextMenuEvent* event) {
    Document& document = workspace().document;
    if (document.conclude() || showsOtherPlaces()) {
        return;
    }
    if (const Element element = elementAt(document.sketch(), view(), event->pos());
        event->reason() == QContextMenuEvent::Mouse &&
        !std::ranges::binary_search(document.selection(), element)) {
        document.select({element});
    }
    emit menuWanted(event->globalPos());
}

void SketchCanvas::followArrow(const QKeyEvent& event) {
    constexpr std::array headings{Heading::West, Heading::North, Heading::East, Heading::South};
    const Point way = unitVector(headings[static_cast<std::size_t>(event.key() - Qt::Key_Left)]);
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    const double step = gridStep(view());
    Document& document = workspace().document;
    // The pen appears at the picked vertex, or in the middle.
    const Point start =
        picked().valid() ? document.base().position(picked()) : view().toPlan(rect().center());
    const Point pen = tool_->pen() ? *tool_->pen() + way * (step * (shift ? 0.5 : 2)) : start;
    if (!showsOtherPlaces() && tool_->movePen({view().toScreen(pen), view(), {}})) {
        holdView();
        bringIntoView(pen);
        document.select({});
        toolActed();
    } else if (document.selection().empty()) {
        panBy(QPointF(-way.x, way.y) * 40);
    } else {
        moveSelection(document,
                      way * (workspace().preferences[Preference::Grid] || shift ? step : step / 10));
    }
}

void SketchCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (TypedLength* typed = tool_->typing(); typed != nullptr && typed->wants(*event)) {
        typed->type(*event);
        toolActed();
    } else if (!showsOtherPlaces() && tool_->key(key)) {
        toolActed();
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        followArrow(*event);
    } else {
        Canvas::keyPressEvent(event);
    }
}

void SketchCanvas::leaveEvent(QEvent* /*event*/) {
    tool_->leave();
    toolActed();
}

} // namespace rectiplan::ui

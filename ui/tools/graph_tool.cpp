#include "ui/tools/graph_tool.h"

#include "core/edit/walls.h"

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr double shortestEdge = 14;
constexpr double touching = 1.5;

} // namespace

QString GraphTool::hint() const {
    if (pen_) {
        return from_ ? tr("Move the pen with the arrows, or to a vertex with Ctrl and an arrow. Enter makes "
                          "the edge, and Esc ends the path.")
                     : tr("Enter starts a path at the pen. On a vertex, 1, 2, 3 or 0 marks it, and F2 names "
                          "it.");
    }
    if (from_) {
        return pressedAt_ ? tr("Let go on a vertex, on an edge or in empty space.")
                          : tr("Click where the edge ends. Esc ends the path.");
    }
    if (cursor_ && cursor_->vertex.valid()) {
        return tr("Drag from this vertex to make an edge. Double-click to name it, or press 1, 2, 3 or 0 to "
                  "mark it.");
    }
    return cursor_ && cursor_->edge.valid()
               ? tr("Click to subdivide this edge, or drag a new edge from it.")
               : tr("Click to place a vertex, or drag to make an edge. The arrow keys move a pen.");
}

void GraphTool::aim(const Pointer& pointer) {
    pixel_ = pointer.pixels(1);
    cursor_ = snap(sketch(), pointer,
                   {workspace().preferences[Preference::Grid] && !pen_,
                    from_ ? std::span<const Point>(&from_->at, 1) : std::span<const Point>()});
    document().setHover(elementAt(sketch(), pointer.view, pointer.screen));
}

void GraphTool::move(const Pointer& pointer) {
    pen_.reset();
    aim(pointer);
}

bool GraphTool::movePen(const Pointer& to) {
    pen_ = to;
    aim(to);
    return true;
}

void GraphTool::press(const Pointer& pointer) {
    move(pointer);
    pressed_ = true;
    secondPress_ = false;
    if (!from_) {
        from_ = cursor_;
        pressedAt_ = pointer.screen;
    }
    document().select({});
    document().setGestureActive(true);
}

void GraphTool::release(const Pointer& pointer) {
    if (!std::exchange(pressed_, false)) {
        return;
    }
    move(pointer);
    const auto pressedAt = std::exchange(pressedAt_, std::nullopt);
    if (!pressedAt || QLineF(*pressedAt, pointer.screen).length() > shortestEdge) {
        join(*cursor_, !pressedAt);
    } else if (!from_->vertex.valid()) {
        place(*from_);
    } else if (secondPress_) {
        const VertexIndex v = from_->vertex;
        document().interrupt();
        emit nameWanted(v);
    }
    aim(pointer);
}

/// It may be the start of a drag from a vertex that was just placed, so only the release tells.
bool GraphTool::doubleClick(const Pointer& pointer) {
    document().interrupt();
    press(pointer);
    secondPress_ = true;
    return true;
}

bool GraphTool::key(int key) {
    if ((key != Qt::Key_Return && key != Qt::Key_Enter) || pressed_ || !cursor_ || (!pen_ && !from_)) {
        return false;
    }
    if (!pen_) {
        document().interrupt();
        return true;
    }
    from_ ? join(*cursor_, true) : startAt(place(*cursor_));
    aim(*pen_);
    return true;
}

VertexIndex GraphTool::place(const Snap& at) {
    PlanEditor editor(walls());
    const VertexIndex v = vertexAt(editor, at.at, touching * pixel_);
    commit(at.edge.valid() ? tr("Subdivide Edge") : tr("Add Vertex"), std::move(editor).finish());
    return v;
}

void GraphTool::join(const Snap& to, bool goesOn) {
    PlanEditor editor(walls());
    const VertexIndex start = vertexAt(editor, from_->at, touching * pixel_);
    const VertexIndex end = vertexAt(editor, to.at, touching * pixel_);
    VertexIndex last = start;
    // An edge that ran over a vertex could be part of no plane graph.
    for (const VertexIndex stop : stopsOnTheWay(editor, start, end, touching * pixel_)) {
        editor.addEdge(std::exchange(last, stop), stop);
    }
    const bool isOpenEnd = editor.edgesAt(end).size() == 1;
    commit(tr("Add Edge"), std::move(editor).finish());
    if (goesOn && isOpenEnd) {
        startAt(end);
    }
}

void GraphTool::startAt(VertexIndex v) {
    if (walls().vertices.contains(v)) { // The edit may have been refused.
        from_ = Snap{walls().position(v), v};
        document().setGestureActive(true);
    }
}

void GraphTool::leave() {
    if (!pen_) {
        cursor_.reset();
        Tool::leave();
    }
}

void GraphTool::abandon() {
    from_.reset();
    pressedAt_.reset();
    pressed_ = false;
}

void GraphTool::paint(const Stage& stage) const {
    if (!cursor_) {
        return;
    }
    if (from_) {
        paintTrail(stage, std::array{from_->at, cursor_->at});
        stage.surface.circle(stage.view.toScreen(from_->at), 4, stage.theme().accent, {});
    }
    if (!cursor_->vertex.valid()) { // A vertex is lit already.
        paintSnap(stage, *cursor_);
    }
    for (int arm = 0; arm < 4 && pen_; ++arm) {
        const QLineF ray = QLineF::fromPolar(18, 90 * arm).translated(stage.view.toScreen(cursor_->at));
        stage.surface.lines(std::array{QLineF(ray.pointAt(0.6), ray.p2())}, {stage.theme().accent, 2});
    }
}

} // namespace rectiplan::ui

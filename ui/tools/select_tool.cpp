#include "ui/tools/select_tool.h"

#include "core/edit/walls.h"
#include "ui/document/edits.h"

namespace rectiplan::ui {

QString SelectTool::hint() const {
    if (drag_ == Drag::Move) {
        return target_.vertex.valid() ? tr("Drop it here to merge the two.")
                                      : tr("Hold Alt to move without snapping. Esc cancels.");
    }
    return sketch().plan().holdsRooms()
               ? tr("Click or drag a band to select, and drag to move. Double-click a room to name it.")
               : tr("Click or drag a band to select, and drag to move. Double-click a wall to add a vertex, "
                    "or a room to name it.");
}

void SelectTool::press(const Pointer& pointer) {
    pressedAt_ = pointer;
    pressed_ = elementAt(sketch(), pointer.view, pointer.screen);
    drag_ = Drag::Undecided;
    document().setGestureActive(true);
}

/// Rooms fill the sketch, so a drag from one that is not selected has to be the band.
void SelectTool::beginDrag() {
    const bool selected = std::ranges::binary_search(document().selection(), pressed_);
    if (pressedAt_.shift() || pressed_ == Element() ||
        (std::holds_alternative<FaceIndex>(pressed_) && !selected)) {
        drag_ = Drag::Band;
        return;
    }
    if (!selected) {
        document().select({pressed_});
    }
    moving_ = verticesOf(sketch(), document().selection());
    handle_ = std::ranges::min(
        moving_, {}, [&](VertexIndex v) { return distance(sketch().plan().position(v), pressedAt_.at()); });
    drag_ = Drag::Move;
    document().setHover({});
}

void SelectTool::dragTo(const Pointer& pointer) {
    const Plan& plan = document().plan();
    const Point home = plan.position(handle_);
    std::vector<Point> anchors{home};
    for (const DartIndex d : sketch().embedding().around(handle_)) {
        if (!std::ranges::binary_search(moving_, sketch().embedding().head(d))) {
            anchors.push_back(plan.position(sketch().embedding().head(d)));
        }
    }
    Pointer atHandle = pointer;
    atHandle.screen = pointer.view.toScreen(home + pointer.at() - pressedAt_.at());
    target_ = snap(sketch(), atHandle, {workspace().preferences[Preference::Grid], anchors, moving_});
    if (plan.holdsRooms() && target_.vertex.valid()) { // Bubbles do not merge.
        target_ = {atHandle.at()};
    }
    Plan moved = withVerticesMoved(plan, moving_, target_.at - home);
    moved.vertices[handle_].position = target_.at;
    document().preview(std::move(moved));
}

void SelectTool::move(const Pointer& pointer) {
    if (drag_ == Drag::Undecided && QLineF(pointer.screen, pressedAt_.screen).length() > dragThreshold) {
        beginDrag();
    }
    corner_ = pointer.at();
    if (drag_ == Drag::Move) {
        dragTo(pointer);
    } else if (drag_ == Drag::None) {
        Tool::move(pointer);
    }
}

/// Each moved vertex that has landed on a vertex or a wall is joined to it.
void SelectTool::drop() {
    constexpr std::size_t mostJoined = 500;
    const Plan& moved = document().shown()->plan();
    PlanEditor editor(document().plan());
    for (const VertexIndex v : moving_) {
        editor.moveVertex(v, moved.position(v));
    }
    if (target_.onPlan() && moving_.size() <= mostJoined) {
        joinWhereTouching(editor, moving_, pressedAt_.pixels(moving_.size() == 1 ? 0.5 : 4));
    }
    commit(target_.vertex.valid() ? tr("Merge Vertices") : tr("Move"), std::move(editor).finish());
}

void SelectTool::selectBand(bool adding) {
    const Box band = Box::around(pressedAt_.at(), corner_);
    Selection selection = adding ? document().selection() : Selection();
    std::ranges::copy_if(sketch().plan().vertices.indices(), std::back_inserter(selection),
                         [&](VertexIndex v) { return band.contains(sketch().plan().position(v)); });
    document().select(std::move(selection));
}

void SelectTool::release(const Pointer& pointer) {
    move(pointer);
    if (drag_ == Drag::Move) {
        drop();
        return;
    }
    if (drag_ == Drag::Band) {
        selectBand(pressedAt_.shift());
    } else if (drag_ == Drag::Undecided) {
        Selection selection = pressedAt_.shift() ? document().selection() : Selection();
        if (std::erase(selection, pressed_) == 0) {
            selection.push_back(pressed_);
        }
        document().select(std::move(selection));
    }
    document().interrupt();
}

bool SelectTool::doubleClick(const Pointer& pointer) {
    const auto wall = indexIn<EdgeIndex>(elementAt(sketch(), pointer.view, pointer.screen));
    if (!wall.valid() || sketch().plan().holdsRooms()) {
        return false;
    }
    PlanEditor editor(document().plan());
    const Edge& edge = document().plan().edges[wall];
    const VertexIndex added = editor.splitEdge(
        wall, nearestOnSegment(pointer.at(), editor.position(edge.from), editor.position(edge.to)));
    commit(tr("Add Vertex"), std::move(editor).finish());
    document().select({added});
    return true;
}

void SelectTool::abandon() {
    drag_ = Drag::None;
}

void SelectTool::paint(const Stage& stage) const {
    if (drag_ == Drag::Band) {
        const QColor accent = stage.theme().accent;
        stage.surface.polygon(stage.view.toScreen(Box::around(pressedAt_.at(), corner_)),
                              withAlpha(accent, 0.1F), {accent, 1});
    } else if (drag_ == Drag::Move) {
        paintSnap(stage, target_);
    }
}

} // namespace rectiplan::ui

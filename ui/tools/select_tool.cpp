#include "ui/tools/select_tool.h"

#include "core/edit/walls.h"
#include "ui/document/edits.h"

namespace rectiplan::ui {

QString SelectTool::hint() const {
    if (drag_ == Drag::Move) {
        return target_.vertex.valid() ? tr("Drop it here to merge the two.")
                                      : tr("Hold Alt to move without snapping. Esc cancels.");
    }
    return restingHint();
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
        moving_, {}, [&](VertexIndex v) { return distance(sketch().base().position(v), pressedAt_.at()); });
    drag_ = Drag::Move;
    document().setHover({});
}

void SelectTool::dragTo(const Pointer& pointer) {
    const Graph& plan = document().base();
    const Point home = plan.position(handle_);
    std::vector<Point> anchors{home};
    for (const DartIndex d : sketch().embedding().around(handle_)) {
        if (!std::ranges::binary_search(moving_, sketch().embedding().head(d))) {
            anchors.push_back(plan.position(sketch().embedding().head(d)));
        }
    }
    Pointer atHandle = pointer;
    atHandle.screen = pointer.view.toScreen(home + pointer.at() - pressedAt_.at());
    target_ = targetFor(atHandle, {workspace().preferences[Preference::Grid], anchors, moving_});

    Plan moved = document().plan();
    for (const VertexIndex v : moving_) {
        moved.base().vertices[v].position = plan.position(v) + (target_.at - home);
    }
    moved.base().vertices[handle_].position = target_.at;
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

void SelectTool::selectBand(bool adding) {
    const Box band = Box::around(pressedAt_.at(), corner_);
    Selection selection = adding ? document().selection() : Selection();
    std::ranges::copy_if(sketch().base().vertices.indices(), std::back_inserter(selection),
                         [&](VertexIndex v) { return band.contains(sketch().base().position(v)); });
    document().select(std::move(selection));
}

void SelectTool::release(const Pointer& pointer) {
    move(pointer);
    if (drag_ == Drag::Move) {
        drop(moving_, target_, pressedAt_.pixels(1));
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

QString WallsSelectTool::restingHint() const {
    return tr("Click or drag a band to select, and drag to move. Double-click a wall to add a vertex, or a "
              "vertex or a room to name it.");
}

/// Each moved vertex that has landed on a vertex or a wall is joined to it.
void WallsSelectTool::drop(std::span<const VertexIndex> moved, const Snap& target, double pixel) {
    constexpr std::size_t mostJoined = 500;
    const Graph& shown = document().shown()->base();
    PlanEditor editor(document().walls()->walls());
    for (const VertexIndex v : moved) {
        editor.moveVertex(v, shown.position(v));
    }
    if (target.onPlan() && moved.size() <= mostJoined) {
        joinWhereTouching(editor, moved, pixel * (moved.size() == 1 ? 0.5 : 4));
    }
    commit(target.vertex.valid() ? tr("Merge Vertices") : tr("Move"), std::move(editor).finish());
}

bool WallsSelectTool::doubleClick(const Pointer& pointer) {
    const auto wall = indexIn<EdgeIndex>(elementAt(sketch(), pointer.view, pointer.screen));
    if (!wall.valid()) {
        return false;
    }
    PlanEditor editor(document().walls()->walls());
    const Edge& edge = document().walls()->walls().edges[wall];
    const VertexIndex added = editor.splitEdge(
        wall, nearestOnSegment(pointer.at(), editor.position(edge.from), editor.position(edge.to)));
    commit(tr("Add Vertex"), std::move(editor).finish());
    document().select({added});
    return true;
}

QString BubbleSelectTool::restingHint() const {
    return tr("Click or drag a band to select, and drag to move. Double-click a room to name it.");
}

Snap BubbleSelectTool::targetFor(const Pointer& pointer, SnapRequest request) const {
    request.toEdges = false;
    const Snap target = snap(sketch(), pointer, request);
    return target.vertex.valid() ? Snap{pointer.at()} : target;
}

void BubbleSelectTool::drop(std::span<const VertexIndex> /*moved*/, const Snap& /*target*/,
                            double /*pixel*/) {
    commit(tr("Move"), document().shown()->plan());
}

} // namespace rectiplan::ui

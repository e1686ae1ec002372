#include "ui/tools/link_tool.h"

#include "core/edit/rooms_editor.h"
#include "ui/sketch/ties.h"

namespace rectiplan::ui {
namespace {

/// "Room 3", with the first number from the room's own position on that is free.
std::string freeName(const RoomsPlan& plan) {
    for (std::size_t number = plan.rooms.size();; ++number) {
        if (std::string name = "Room " + std::to_string(number);
            std::ranges::count(plan.rooms, name, &RoomInfo::name) == 0) {
            return name;
        }
    }
}

Tie tieFor(const Pointer& pointer) {
    const Tie wished = pointer.shift() ? Tie::Near : Tie::Adjacent;
    return pointer.modifiers.testFlag(Qt::ControlModifier) ? Tie::Apart : wished;
}

} // namespace

QString LinkTool::hint() const {
    return from_.valid() ? tr("Choose the other room, or an empty spot for a new one. Shift keeps them near, "
                              "Ctrl apart. Esc cancels.")
                         : tr("Click to add a room. Drag from one room to another to make them touch; with "
                              "Shift, to keep them near; with Ctrl, apart.");
}

void LinkTool::press(const Pointer& pointer) {
    move(pointer);
    pressed_ = true;
    document().setGestureActive(true);
    if (const VertexIndex under = cursor_ ? cursor_->vertex : VertexIndex(); !from_.valid()) {
        from_ = under;
    } else if (from_ == under) {
        document().interrupt();
    }
}

void LinkTool::move(const Pointer& pointer) {
    tie_ = tieFor(pointer);
    cursor_ = snap(sketch(), pointer, {.grid = workspace().preferences[Preference::Grid], .toEdges = false});
    document().setHover(cursor_->vertex.valid() ? Element(cursor_->vertex) : Element());
}

void LinkTool::release(const Pointer& pointer) {
    const Snap end =
        snap(sketch(), pointer, {.grid = workspace().preferences[Preference::Grid], .toEdges = false});
    // Released on the room where it began, the link waits for a second click.
    if (!std::exchange(pressed_, false) || (from_.valid() && end.vertex == from_)) {
        return;
    }
    RoomsEditor editor(document().bubbles()->bubbles());
    const VertexIndex to = end.vertex.valid() ? end.vertex : editor.addRoom(end.at);
    if (from_.valid()) {
        editor.tie(from_, to, tieFor(pointer));
    }
    RoomsPlan plan = std::move(editor).finish();
    if (end.vertex.valid()) {
        commit(tr("Link Rooms"), std::move(plan));
        return;
    }
    plan.rooms[to].name = freeName(plan);
    commit(tr("Add Room"), std::move(plan));
    emit nameWanted(to);
}

void LinkTool::abandon() {
    from_ = {};
    pressed_ = false;
    cursor_.reset();
}

void LinkTool::paint(const Stage& stage) const {
    if (!cursor_) {
        return;
    }
    if (from_.valid()) {
        const QLineF link(stage.view.toScreen(sketch().base().position(from_)),
                          stage.view.toScreen(cursor_->at));
        paintTie(stage, link, tie_, 2);
    }
    if (!cursor_->vertex.valid()) {
        paintSnap(stage, *cursor_);
    }
}

} // namespace rectiplan::ui

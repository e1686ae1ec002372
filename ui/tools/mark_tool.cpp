#include "ui/tools/mark_tool.h"

#include "core/edit/details.h"
#include "ui/document/edits.h"
#include "ui/document/walls_edits.h"
#include "ui/sketch/marks.h"

namespace rectiplan::ui {
namespace {

// In pixels.
constexpr double outlineReach = 14;
constexpr double roomReach = 28;
constexpr int restInMilliseconds = 350;

QString nameOfMark(std::optional<Corner> mark) {
    return mark ? QString::fromStdString(std::string(nameOf(*mark))) : Tool::tr("automatic");
}

} // namespace

MarkTool::MarkTool(Workspace& workspace) : WallsTool(workspace) {
    rest_.setSingleShot(true);
    connect(&rest_, &QTimer::timeout, this, [this] {
        this->workspace().solver.glimpseAt(withMark(sketch(), {&angle_, 1}, upcoming()),
                                           tr("Preview: %1").arg(nameOfMark(upcoming())));
    });
    connect(&workspace.document, &Document::changed, this, [this] {
        // After a click the pointer still rests on the corner, but now the real result is wanted.
        rest_.stop();
        angle_ = embedding_ == document().sketch().sharedEmbedding() ? angle_ : DartIndex();
    });
}

std::optional<Corner> MarkTool::upcoming() const {
    return nextMark(sketch().embedding(), angle_, markAt(sketch().graph(), angle_));
}

QString MarkTool::hint() const {
    if (!angle_.valid()) {
        return walls().settings.bends == Bends::AsDrawn
                   ? tr("Click a vertex of the outline to mark it convex, concave or straight, or just "
                        "inside a room's corner to bend the room.")
                   : tr("Click an outer vertex to mark it convex, concave or straight. Shift-click inside a "
                        "room's corner to bend the room.");
    }
    return (seenFrom(sketch().embedding(), angle_) == Seen::FromInside
                ? tr("Click to make this room's corner %1.")
                : tr("Click to make this vertex %1."))
        .arg(nameOfMark(upcoming()));
}

DartIndex MarkTool::angleAt(const Pointer& pointer) const {
    const VertexIndex v = vertexNear(sketch(), pointer.view, pointer.screen, roomReach);
    if (!v.valid()) {
        return {};
    }
    const Embedding& embedding = sketch().embedding();
    const DartIndex outer = embedding.outerAngle(v);
    if (outer.valid() && !pointer.shift() &&
        distance(pointer.at(), walls().position(v)) < pointer.pixels(outlineReach)) {
        return outer;
    }
    const FaceIndex room = sketch().roomAt(pointer.at());
    const DartIndex inner = room.valid() ? embedding.angleIn(v, room) : DartIndex();
    // In the paper's model a click that misses its vertex must not bend the room behind it.
    const bool meansRoom = walls().settings.bends == Bends::AsDrawn || pointer.shift() ||
                           (inner.valid() && markAt(sketch().graph(), inner));
    return room.valid() && meansRoom ? inner : outer;
}

void MarkTool::pointAt(DartIndex angle) {
    embedding_ = document().sketch().sharedEmbedding();
    if (std::exchange(angle_, angle) == angle) {
        return;
    }
    workspace().solver.endGlimpse();
    angle.valid() ? rest_.start(restInMilliseconds) : rest_.stop();
}

void MarkTool::move(const Pointer& pointer) {
    pointAt(angleAt(pointer));
    if (angle_.valid() && seenFrom(sketch().embedding(), angle_) == Seen::FromOutside) {
        document().setHover(sketch().embedding().tail(angle_));
    } else if (angle_.valid()) {
        document().setHover(sketch().embedding().face(angle_));
    } else {
        Tool::move(pointer);
    }
}

void MarkTool::press(const Pointer& pointer) {
    move(pointer);
    if (angle_.valid() && !possibleMarks(sketch().embedding(), angle_).empty()) {
        cycleMark(document(), angle_);
    } else {
        document().select({document().hover()});
        if (const auto v = indexIn<VertexIndex>(document().hover()); v.valid()) {
            emit remark(sketch().whyNotMarked(v, Corner::Convex));
        }
    }
}

bool MarkTool::doubleClick(const Pointer& pointer) {
    press(pointer);
    return angle_.valid();
}

void MarkTool::leave() {
    pointAt({});
    Tool::leave();
}

void MarkTool::paint(const Stage& stage) const {
    if (angle_.valid() && seenFrom(sketch().embedding(), angle_) == Seen::FromInside) {
        const Point at = walls().position(sketch().embedding().tail(angle_)) +
                         bisectorOf(sketch(), angle_) * (15 / stage.view.scale);
        stage.surface.circle(stage.view.toScreen(at), 11, withAlpha(stage.theme().accent, 0.15F),
                             {stage.theme().accent, 1.5});
    }
}

} // namespace rectiplan::ui

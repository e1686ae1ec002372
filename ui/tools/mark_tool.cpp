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
        return tr("Click a vertex of the outline to mark it convex, concave or straight, or just inside a "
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
    if (outer.valid() && distance(pointer.at(), walls().position(v)) < pointer.pixels(outlineReach)) {
        return outer;
    }
    const FaceIndex room = sketch().roomAt(pointer.at());
    return room.valid() ? embedding.angleIn(v, room) : outer;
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
    } else {
        const FaceIndex room = sketch().roomAt(pointer.at());
        document().setHover(room.valid() ? Element(room) : Element());
    }
}

void MarkTool::press(const Pointer& pointer) {
    move(pointer);
    if (angle_.valid()) {
        cycleMark(document(), angle_);
    } else {
        document().select({document().hover()});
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
                         bisector(sketch(), angle_) * (15 / stage.view.scale);
        stage.surface.circle(stage.view.toScreen(at), 11, withAlpha(stage.theme().accent, 0.15F),
                             {stage.theme().accent, 1.5});
    }
}

} // namespace rectiplan::ui

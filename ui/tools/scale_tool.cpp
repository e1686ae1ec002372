#include "ui/tools/scale_tool.h"

#include "core/base/limits.h"

namespace rectiplan::ui {

QString ScaleTool::hint() const {
    return std::array{tr("Click one end of a length that you know."), tr("Click its other end."),
                      tr("Type how long it is, such as 4.2 or 420 cm, and press Enter.")}[ends_.size()];
}

void ScaleTool::move(const Pointer& pointer) {
    cursor_ = snap(sketch(), pointer, {.anchors = ends_, .toEdges = false});
}

void ScaleTool::press(const Pointer& pointer) {
    if (ends_.size() == 2) {
        abandon();
    }
    move(pointer);
    if (ends_.empty()) {
        ends_.push_back(cursor_->at);
    }
    document().setGestureActive(true);
}

void ScaleTool::release(const Pointer& pointer) {
    move(pointer);
    if (ends_.size() == 1 && distance(ends_.front(), cursor_->at) > pointer.pixels(2 * dragThreshold)) {
        ends_.push_back(cursor_->at);
    }
}

bool ScaleTool::key(int key) {
    if ((key != Qt::Key_Return && key != Qt::Key_Enter) || typed_.empty()) {
        return false;
    }
    QString complaint;
    const auto size = typed_.take(walls().unit(), complaint);
    if (!size) {
        emit remark(complaint);
        return true;
    }
    WallsPlan plan = walls();
    plan.settings.scale =
        std::clamp(*size / distance(ends_[0], ends_[1]), 1 / limits::number, limits::number);
    commit(tr("Set Scale"), std::move(plan));
    emit finished();
    return true;
}

void ScaleTool::abandon() {
    ends_.clear();
    typed_.clear();
}

void ScaleTool::paint(const Stage& stage) const {
    if (cursor_ && ends_.size() < 2) {
        paintSnap(stage, *cursor_);
    }
    if (ends_.empty()) {
        return;
    }
    const Point end = ends_.size() < 2 && cursor_ ? cursor_->at : ends_.back();
    const QLineF line(stage.view.toScreen(ends_.front()), stage.view.toScreen(end));
    stage.surface.lines({&line, 1}, {stage.theme().accent, 2, Qt::RoundCap});
    for (const QPointF at : {line.p1(), line.p2()}) {
        stage.surface.circle(at, 4, stage.theme().accent, {});
    }
    typed_.paint(stage, line.center() - QPointF(0, 18),
                 ends_.size() == 2 ? tr("Type its length") : lengthText(distance(ends_.front(), end)));
}

} // namespace rectiplan::ui

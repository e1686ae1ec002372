#include "ui/canvas/storeys_canvas.h"

#include <QMouseEvent>

namespace rectiplan::ui {

StoreysCanvas::StoreysCanvas(Workspace& workspace) : Canvas(workspace, &Theme::paper) {
    setAccessibleName(tr("All storeys"));
    connect(&workspace.solver, &LiveSolver::solved, this, &StoreysCanvas::follow);
    connect(&workspace.document, &Document::storeysChanged, this, qOverload<>(&QWidget::update));
}

void StoreysCanvas::follow() {
    const Scenes& all = workspace().solver.storeyScenes();
    Scenes drawn;
    std::size_t rooms = 0;
    storeys_.clear();
    for (std::size_t storey = 0; storey < all.size() && isVisible(); ++storey) {
        if (all[storey]) {
            storeys_.push_back(storey);
            rooms += drawn.emplace_back(all[storey])->rooms().size();
        }
    }
    if (drawn == (row_ ? row_->scenes() : Scenes())) {
        return;
    }
    row_ = drawn.empty() ? std::nullopt : std::optional(StoreyRow(std::move(drawn), {}, width() < height()));
    const auto paintRow = [row = row_](Stage stage) {
        stage.style.dimensions = false;
        if (row) {
            row->paint(stage);
        }
    };
    setPicture(paintRow, 2 * rooms);
    if (fitting()) {
        fit();
    }
}

View StoreysCanvas::fittingView(const QRectF& frame) const {
    return row_ ? View::fitting(row_->bounds(), frame.adjusted(0, row_->captionHeight() / 2, 0, 0)) : View();
}

void StoreysCanvas::paintFrame(QPainter& painter, const Stage& stage) {
    paintPicture(painter);
    const auto place = std::ranges::find(storeys_, workspace().document.storey());
    if (row_ && place != storeys_.end()) {
        const auto index = static_cast<std::size_t>(place - storeys_.begin());
        const QRectF frame =
            row_->stageOf(index, stage).view.toScreen(row_->scenes()[index]->bounds()).adjusted(-5, -5, 5, 5);
        stage.surface.polygon(QPolygonF(frame), Qt::transparent, {stage.theme().accent, 2});
    }
}

void StoreysCanvas::showEvent(QShowEvent* event) {
    Canvas::showEvent(event);
    follow();
    fit();
}

void StoreysCanvas::mousePressEvent(QMouseEvent* event) {
    const auto place = row_ && event->button() == Qt::LeftButton
                           ? row_->storeyAt(view().toPlan(event->position()))
                           : std::nullopt;
    if (!panPress(*event, !place) && place) {
        workspace().document.showStorey(storeys_[*place]);
    }
}

void StoreysCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!panMove(*event)) {
        emit hintChanged(tr("Click a storey to edit it, and twice to see it alone."));
    }
}

void StoreysCanvas::mouseReleaseEvent(QMouseEvent* /*event*/) {
    panRelease();
}

void StoreysCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (row_ && row_->storeyAt(view().toPlan(event->position()))) {
        emit closerLookWanted();
    }
}

} // namespace rectiplan::ui

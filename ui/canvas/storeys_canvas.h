// All storeys side by side, in place of the floorplan. A click shows the sketch of a storey.
#pragma once

#include "ui/canvas/canvas.h"
#include "ui/paint/storey_row.h"

namespace rectiplan::ui {

class StoreysCanvas : public Canvas {
    Q_OBJECT
public:
    explicit StoreysCanvas(Workspace& workspace);

    /// Of the storeys that are drawn; nothing if none is.
    const std::optional<StoreyRow>& row() const { return row_; }

signals:
    /// A storey was clicked twice.
    void closerLookWanted();

protected:
    View fittingView(const QRectF& frame) const override;
    void paintFrame(QPainter& painter, const Stage& stage) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void follow();

    std::optional<StoreyRow> row_;
    std::vector<std::size_t> storeys_; ///< For each place in the row.
};

} // namespace rectiplan::ui

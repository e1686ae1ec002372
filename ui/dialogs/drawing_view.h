// A CAD drawing as it is, with the rooms that were found in it laid over it. The wheel zooms, and a drag
// pans.
#pragma once

#include "core/io/cad/survey.h"
#include "core/model/plan_base.h"
#include "ui/paint/theme.h"
#include "ui/paint/view.h"

#include <QWidget>

namespace rectiplan::ui {

class DrawingView : public QWidget {
    Q_OBJECT

public:
    struct Room {
        Polygon corners; ///< In the drawing's coordinates, as is the middle.
        Point middle;
        QString title;
        Rgb colour;
    };

    /// Both must outlive this.
    DrawingView(const DxfDrawing& drawing, const Theme& theme);

    /// The lines on `wallLayers` stand out.
    void display(std::vector<Room> rooms, std::vector<std::size_t> wallLayers, std::vector<Point> closedGaps);
    /// On the rooms, or on the whole drawing if there is none.
    void fit();
    const View& view() const { return view_; }

signals:
    void clicked(rectiplan::Point at);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    const DxfDrawing& drawing_;
    const Theme& theme_;
    std::vector<Room> rooms_;
    std::vector<std::size_t> wallLayers_;
    std::vector<Point> closedGaps_;
    View view_;
    QPointF grip_; ///< Where the pointer was when the view last followed it.
    bool isPanning_ = false;
};

/// A picture of the drawing's lines, turned square and in the plan's unit, to trace over.
Backdrop backdropOfDrawing(const DxfDrawing& drawing, const Survey& survey);

} // namespace rectiplan::ui

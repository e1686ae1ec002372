// The left pane: the plan as drawn, with its marks and its problems. Events go to the active tool.
#pragma once

#include "ui/canvas/canvas.h"
#include "ui/tools/tool.h"

namespace rectiplan::ui {

class SketchCanvas : public Canvas {
    Q_OBJECT
public:
    explicit SketchCanvas(Workspace& workspace);

    /// The tool must outlive its use here. No gesture may be under way.
    void setTool(Tool* tool);
    /// What can be done here now.
    QString hint() const;
    /// Makes one of the present solution's reasons stand out.
    void stress(std::optional<std::size_t> reason);
    void zoomToReason(std::size_t reason);
    /// Selects the next vertex in a direction, or that many places on in the plan's list, and brings it into
    /// view.
    void pickTowards(Heading heading);
    void pickNext(int step);
    /// Where the name of a room or a vertex stands.
    QPointF labelPosition(const Element& element) const;

protected:
    View fittingView(const QRectF& frame) const override;
    void paintFrame(QPainter& painter, const Stage& stage) override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    Pointer pointerOf(const QMouseEvent& event) const;
    void pick(VertexIndex v);
    VertexIndex picked() const;
    void followArrow(const QKeyEvent& event);
    void bringIntoView(Point p);
    /// Whether a figure shows the vertices somewhere else than the tools would find them.
    bool showsOtherPlaces() const { return figure_ && figure_->fit == Figure::Fit::Elsewhere; }
    void refreshPicture();
    void followFigure(std::shared_ptr<const Figure> figure);
    void followEdit();
    void toolActed();
    void paintGrid(const Stage& stage) const;
    void paintOverSketch(QPainter& painter, const Stage& stage) const;
    void paintSelection(const Stage& stage) const;

    Tool* tool_ = nullptr;
    std::shared_ptr<const Sketch> painted_;
    std::shared_ptr<const PlaneGraph> paintedPart_;
    std::optional<Backdrop> backdrop_;
    QImage backdropImage_;
    std::vector<Line> underlay_;
    std::optional<std::size_t> stressed_;
    std::shared_ptr<const Figure> figure_; ///< That of the picture; may be null.
};

} // namespace rectiplan::ui

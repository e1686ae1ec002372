// The left pane: the plan as drawn, with its marks and its problems. Events go to the active tool.
#pragma once

#include "ui/canvas/canvas.h"
#include "ui/canvas/teaching.h"
#include "ui/tools/tool.h"

namespace rectiplan::ui {

class SketchCanvas : public Canvas {
    Q_OBJECT
public:
    explicit SketchCanvas(Workspace& workspace);

    /// The tool must outlive its use here.
    void setTool(Tool* tool);
    /// Makes one of the present solution's reasons stand out.
    void stress(std::optional<std::size_t> reason);
    void zoomToReason(std::size_t reason);
    /// Selects the next vertex in a direction, or that many places on in the plan's list, and brings it into
    /// view.
    void pickTowards(Heading heading);
    void pickNext(int step);
    /// Where the room's name stands.
    QPointF labelPosition(const Element& room) const;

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
    void refreshPicture();
    void followEdit();
    void toolActed();
    void paintGrid(const Stage& stage) const;
    void paintLesson(QPainter& painter, const Stage& stage);
    void paintSelection(const Stage& stage) const;

    Tool* tool_ = nullptr;
    std::shared_ptr<const Sketch> painted_;
    std::shared_ptr<const PlaneGraph> paintedPart_;
    std::optional<Backdrop> backdrop_;
    QImage backdropImage_;
    std::optional<std::size_t> stressed_;
    std::optional<Lesson> lesson_;
};

} // namespace rectiplan::ui

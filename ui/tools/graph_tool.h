// Draws a plane graph. A click places a vertex or subdivides an edge, and a drag makes an edge, with a vertex
// at each end that lacks one. Edges that cross stay as they are drawn.
//
// A click on a vertex starts a path, which goes on from click to click. The arrow keys move a pen, for which
// Enter is the click.
#pragma once

#include "ui/tools/snap.h"

namespace rectiplan::ui {

class GraphTool : public WallsTool {
public:
    using WallsTool::WallsTool;

    QString hint() const override;
    Qt::CursorShape cursor() const override { return Qt::CrossCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool doubleClick(const Pointer& pointer) override;
    bool key(int key) override;
    bool movePen(const Pointer& to) override;
    std::optional<Point> pen() const override { return pen_ ? std::optional(pen_->at()) : std::nullopt; }
    void leave() override;
    void abandon() override;
    void paint(const Stage& stage) const override;

private:
    void aim(const Pointer& pointer);
    /// Returns the vertex there, which may be new.
    VertexIndex place(const Snap& at);
    void join(const Snap& to, bool goesOn);
    void startAt(VertexIndex v);

    std::optional<Snap> cursor_;
    std::optional<Snap> from_;
    std::optional<QPointF> pressedAt_; ///< Unless the press only carries a path on.
    bool pressed_ = false;
    bool secondPress_ = false; ///< Of a double click.
    std::optional<Pointer> pen_;
    double pixel_ = 1;
};

} // namespace rectiplan::ui

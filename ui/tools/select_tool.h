// Selects by click or rubber band, and moves the selection. What a drop does depends on the kind of plan.
#pragma once

#include "ui/tools/snap.h"

namespace rectiplan::ui {

class SelectTool : public Tool {
public:
    using Tool::Tool;

    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;

    void abandon() override;
    void paint(const Stage& stage) const override;

    QString hint() const override;

protected:
    virtual QString restingHint() const = 0;
    /// Where the vertex in hand goes for a pointer at it.
    virtual Snap targetFor(const Pointer& pointer, SnapRequest request) const = 0;
    /// Commits the preview. `pixel` is the length of one.
    virtual void drop(std::span<const VertexIndex> moved, const Snap& target, double pixel) = 0;

private:
    enum class Drag : std::uint8_t { None, Undecided, Move, Band };

    void beginDrag();
    void dragTo(const Pointer& pointer);

    void selectBand(bool adding);

    Drag drag_ = Drag::None;
    Pointer pressedAt_;
    Element pressed_;
    Point corner_;
    std::vector<VertexIndex> moving_;
    VertexIndex handle_; ///< The moving vertex that snaps.
    Snap target_;
};

/// A vertex dropped on another merges with it, and a double click on a wall adds one.
class WallsSelectTool : public SelectTool {
public:
    using SelectTool::SelectTool;
    bool doubleClick(const Pointer& pointer) override;

protected:
    QString restingHint() const override;
    Snap targetFor(const Pointer& pointer, SnapRequest request) const override {
        return snap(sketch(), pointer, request);
    }
    void drop(std::span<const VertexIndex> moved, const Snap& target, double pixel) override;
};

/// Bubbles neither merge nor snap to links.
class BubbleSelectTool : public SelectTool {
public:
    using SelectTool::SelectTool;

protected:
    QString restingHint() const override;
    Snap targetFor(const Pointer& pointer, SnapRequest request) const override;
    void drop(std::span<const VertexIndex> moved, const Snap& target, double pixel) override;
};

} // namespace rectiplan::ui

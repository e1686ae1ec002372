// Selects by click or rubber band, and moves the selection. A vertex dropped on another merges with it.
#pragma once

#include "ui/tools/snap.h"

namespace rectiplan::ui {

class SelectTool : public Tool {
public:
    using Tool::Tool;

    QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool doubleClick(const Pointer& pointer) override;
    void abandon() override;
    void paint(const Stage& stage) const override;

private:
    enum class Drag : std::uint8_t { None, Undecided, Move, Band };

    void beginDrag();
    void dragTo(const Pointer& pointer);
    void drop();
    void selectBand(bool adding);

    Drag drag_ = Drag::None;
    Pointer pressedAt_;
    Element pressed_;
    Point corner_;
    std::vector<VertexIndex> moving_;
    VertexIndex handle_; ///< The moving vertex that snaps.
    Snap target_;
};

} // namespace rectiplan::ui

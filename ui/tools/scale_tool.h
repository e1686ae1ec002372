// Gives the sketch a scale: the user clicks the two ends of a known length, and types it.
#pragma once

#include "ui/tools/snap.h"
#include "ui/tools/tool.h"

namespace rectiplan::ui {

class ScaleTool : public WallsTool {
public:
    using WallsTool::WallsTool;

    QString hint() const override;
    Qt::CursorShape cursor() const override { return Qt::CrossCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    TypedLength* typing() override { return ends_.size() == 2 ? &typed_ : nullptr; }
    bool key(int key) override;
    void leave() override { cursor_.reset(); }
    void abandon() override;
    void paint(const Stage& stage) const override;

private:
    std::vector<Point> ends_;
    std::optional<Snap> cursor_;
    TypedLength typed_;
};

} // namespace rectiplan::ui

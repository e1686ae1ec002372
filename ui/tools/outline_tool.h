// The user drags a rough loop, and the outline takes its sequence of corners.
#pragma once

#include "ui/tools/tool.h"

namespace rectiplan::ui {

class OutlineTool : public WallsTool {
public:
    using WallsTool::WallsTool;

    QString hint() const override {
        return tr("Drag a rough loop in the shape that the building should have.");
    }
    Qt::CursorShape cursor() const override { return Qt::CrossCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void abandon() override { trail_.clear(); }
    void paint(const Stage& stage) const override;

private:
    std::vector<Point> trail_;
};

} // namespace rectiplan::ui

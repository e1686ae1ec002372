// Erases what is clicked, or every wall that a drag sweeps across.
#pragma once

#include "ui/tools/tool.h"

namespace rectiplan::ui {

class EraseTool : public Tool {
public:
    EraseTool(Workspace& workspace, QString hint) : Tool(workspace), hint_(std::move(hint)) {}

    QString hint() const override { return hint_; }
    Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    /// The second click of two must not take the merged room with it.
    bool doubleClick(const Pointer& /*pointer*/) override { return true; }
    void abandon() override;
    void paint(const Stage& stage) const override;

private:
    QString hint_;
    std::vector<Point> trail_;
    Selection swept_;
};

} // namespace rectiplan::ui

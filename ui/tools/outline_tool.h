// The user drags a rough loop, or clicks its corners, and the outline takes its shape. Where that is worth
// changing the walls for, the change is shown and proposed.
#pragma once

#include "core/repair/reshape.h"
#include "ui/tools/snap.h"
#include "ui/tools/tool.h"

namespace rectiplan::ui {

class OutlineTool : public Tool {
public:
    enum class Result : std::uint8_t { Loop, Footprint };

    OutlineTool(Workspace& workspace, Result result) : Tool(workspace), result_(result) {}

    QString hint() const override;
    Qt::CursorShape cursor() const override { return Qt::CrossCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool doubleClick(const Pointer& /*pointer*/) override { return key(Qt::Key_Return); }
    bool key(int key) override;
    void leave() override { cursor_.reset(); }
    void conclude() override;
    void abandon() override;
    void paint(const Stage& stage) const override;

private:
    void addCorner(Point at);
    void finish(const Polygon& loop);
    void ask(WallsPlan asked);
    void ask(RoomsPlan asked);
    QString title() const { return result_ == Result::Loop ? tr("Sketch Outline") : tr("Draw Footprint"); }
    void answer(const WallsPlan& asked, std::optional<Reshaping> way);

    Result result_;
    std::vector<Point> trail_;
    std::vector<Point> corners_;
    std::optional<Snap> cursor_;
    double pixel_ = 1;
};

} // namespace rectiplan::ui

// The drawing tool of a bubble diagram: adds rooms and links them.
#pragma once

#include "ui/tools/snap.h"

namespace rectiplan::ui {

class LinkTool : public Tool {
public:
    using Tool::Tool;

    QString hint() const override;
    Qt::CursorShape cursor() const override { return Qt::CrossCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void leave() override { cursor_.reset(); }
    void abandon() override;
    void paint(const Stage& stage) const override;

private:
    VertexIndex from_;
    Tie tie_ = Tie::Adjacent;
    bool pressed_ = false;
    std::optional<Snap> cursor_;
};

} // namespace rectiplan::ui

// A click takes a corner of the outline or of a room through its marks. Resting on one previews the result.
#pragma once

#include "ui/tools/tool.h"

#include <QTimer>

namespace rectiplan::ui {

class MarkTool : public WallsTool {
public:
    explicit MarkTool(Workspace& workspace);

    QString hint() const override;
    Qt::CursorShape cursor() const override {
        return angle_.valid() ? Qt::PointingHandCursor : Qt::ArrowCursor;
    }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    bool doubleClick(const Pointer& pointer) override;
    void leave() override;
    void paint(const Stage& stage) const override;

private:
    DartIndex angleAt(const Pointer& pointer) const;
    void pointAt(DartIndex angle);
    std::optional<Corner> upcoming() const;

    DartIndex angle_;
    /// The embedding that `angle_` belongs to.
    std::shared_ptr<const Embedding> embedding_;
    QTimer rest_;
};

} // namespace rectiplan::ui

// The commands that only a walls plan has: bent rooms, the footprint, doors, and a picture to trace over.
#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace rectiplan::ui {

class WallsMenu : public QObject {
    Q_OBJECT

public:
    /// Appends them to `menu`.
    WallsMenu(Workspace& workspace, QMenu* menu);

    /// Puts a PNG, a JPEG or a page of a PDF behind the sketch.
    void traceOver(const QString& path);

signals:
    void remark(const QString& text);
    void pictureAdded();

private:
    /// Enables the action while the plan holds walls of which `applies` is true.
    QAction* offerWhile(QAction* action, const std::function<bool(const WallsPlan&)>& applies);

    void addPicture();

    Workspace& workspace_;
    QMenu* menu_;
};

} // namespace rectiplan::ui

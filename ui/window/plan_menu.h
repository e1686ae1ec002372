// The commands about the floorplan as a whole: its outline, its alternatives, and the best fit.
#pragma once

#include "ui/document/workspace.h"

class QMenu;

namespace rectiplan::ui {

class PlanMenu : public QObject {
    Q_OBJECT
public:
    PlanMenu(Workspace& workspace, QMenu* menu);

    const QList<QAction*>& outlineActions() const { return outlines_; }

signals:
    void remark(const QString& text);

private:
    void addOutlines();
    void showPossible(QAction* action, Shape shape);
    void addAlternatives();
    void findBestFit();

    Workspace& workspace_;
    QMenu* menu_;
    QList<QAction*> outlines_;
};

} // namespace rectiplan::ui

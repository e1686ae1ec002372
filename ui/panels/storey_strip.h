// A tab for each storey, from the lowest. It shows only while there are several.
#pragma once

#include "ui/document/workspace.h"

#include <QFrame>

class QTabBar;

namespace rectiplan::ui {

class StoreyStrip : public QFrame {
    Q_OBJECT
public:
    /// Each of `commands` gets a button beside the tabs, and `view` one at the far end.
    StoreyStrip(Workspace& workspace, const QList<QAction*>& commands, QAction* view);

    /// Lets the user type over the name of the storey on show.
    void startRenaming();

signals:
    void menuWanted(QPoint globalPosition);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void follow();

    Workspace& workspace_;
    QTabBar* tabs_;
    std::optional<int> draggedFrom_; ///< The storeys move when the tab is dropped, in one step of undo.
};

} // namespace rectiplan::ui

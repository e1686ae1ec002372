// The foot of the window: what a click does now, work that takes a while, and the floorplan in a few words.
#pragma once

#include "ui/document/workspace.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;

namespace rectiplan::ui {

class StatusLine : public QStatusBar {
    Q_OBJECT
public:
    explicit StatusLine(Workspace& workspace);

    void setHint(const QString& hint);
    /// Shows the progress of `work`, with a way to cancel it, once it has run for a moment.
    void watch(Background& work);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void summarise();
    void showActivity();
    Background* busyWork() const;

    Workspace& workspace_;
    QLabel* hint_;
    QLabel* summary_;
    QLabel* activityText_;
    QWidget* activity_;
    std::vector<Background*> watched_;
    QTimer tick_;
};

} // namespace rectiplan::ui

#pragma once

#include <QWidget>

class QLabel;
class QToolButton;

namespace rectiplan::ui {

/// A canvas under a title, with buttons that show only while they can be used.
class TitledPane : public QWidget {
public:
    /// `control` stands before the buttons, and may be null.
    TitledPane(QWidget* canvas, QWidget* control, const QList<QAction*>& actions);

    void setTitle(const QString& title);
    /// Shows no button for this action, instead of the one that was left out before.
    void leaveOut(const QAction* action);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showButtons();

    QLabel* title_;
    QList<QToolButton*> buttons_;
    const QAction* leftOut_ = nullptr;
};

} // namespace rectiplan::ui

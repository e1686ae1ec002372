#pragma once

#include <QObject>

class QAction;
class QToolButton;
class QWidget;

namespace rectiplan::ui {

/// Takes the texts off the buttons of a bar while it is too narrow for them.
/// Their icons and tooltips stay. If that is not enough, what can be spared goes.
class ButtonFolder : public QObject {
public:
    /// It belongs to `bar`.
    explicit ButtonFolder(QWidget* bar);

    void add(QToolButton* button);
    /// An action of the bar, and of nothing else. The first to be added is the first to go.
    void maySpare(QAction* action) { spare_.append(action); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fold();

    QWidget* bar_;
    QList<QToolButton*> buttons_;
    QList<QAction*> spare_;
};

} // namespace rectiplan::ui

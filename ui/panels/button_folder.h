#pragma once

#include <QObject>

class QToolButton;
class QWidget;

namespace rectiplan::ui {

/// Takes the texts off the buttons of a bar while it is too narrow for them.
/// Their icons and tooltips stay.
class ButtonFolder : public QObject {
public:
    /// It belongs to `bar`.
    explicit ButtonFolder(QWidget* bar);

    void add(QToolButton* button);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fold();

    QWidget* bar_;
    QList<QToolButton*> buttons_;
};

} // namespace rectiplan::ui

#include "ui/panels/button_folder.h"

#include <QAction>
#include <QEvent>
#include <QLayout>
#include <QToolButton>

namespace rectiplan::ui {

ButtonFolder::ButtonFolder(QWidget* bar) : QObject(bar), bar_(bar) {
    bar->installEventFilter(this);
}

void ButtonFolder::add(QToolButton* button) {
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    buttons_.append(button);
    connect(button->defaultAction(), &QAction::enabledChanged, this, &ButtonFolder::fold,
            Qt::QueuedConnection);
}

bool ButtonFolder::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fold();
    }
    return false;
}

void ButtonFolder::fold() {
    for (QToolButton* button : buttons_) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    const auto needed = [this] {
        bar_->layout()->invalidate();
        return bar_->layout()->sizeHint().width();
    };
    for (auto button = buttons_.rbegin(); button != buttons_.rend() && needed() > bar_->width(); ++button) {
        (*button)->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
}

} // namespace rectiplan::ui

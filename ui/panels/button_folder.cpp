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
    for (const Qt::ToolButtonStyle style : {Qt::ToolButtonTextBesideIcon, Qt::ToolButtonIconOnly}) {
        for (QToolButton* button : buttons_) {
            button->setToolButtonStyle(style);
        }
        bar_->layout()->invalidate();
        if (bar_->layout()->sizeHint().width() <= bar_->width()) {
            return;
        }
    }
}

} // namespace rectiplan::ui

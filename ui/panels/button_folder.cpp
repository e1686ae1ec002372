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
    const auto fits = [this] {
        bar_->layout()->invalidate();
        return bar_->layout()->sizeHint().width() <= bar_->width();
    };
    for (QAction* action : spare_) {
        action->setVisible(true);
    }
    for (const Qt::ToolButtonStyle style : {Qt::ToolButtonTextBesideIcon, Qt::ToolButtonIconOnly}) {
        for (QToolButton* button : buttons_) {
            button->setToolButtonStyle(style);
        }
        if (fits()) {
            return;
        }
    }
    for (QAction* action : spare_) {
        action->setVisible(fits());
    }
}

} // namespace rectiplan::ui

#include "ui/panels/pane.h"

#include "ui/panels/button_folder.h"
#include "ui/panels/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QToolButton>

namespace rectiplan::ui {

TitledPane::TitledPane(QWidget* canvas, QWidget* control, const QList<QAction*>& actions)
    : title_(makeLabel({}, "heading")) {
    auto* header = new QFrame;
    header->setObjectName("paneHeader");
    header->setFixedHeight(36);
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(14, 0, 6, 0);
    row->setSpacing(2);
    row->setSizeConstraint(QLayout::SetNoConstraint);
    title_->setMinimumWidth(1);
    title_->installEventFilter(this);
    row->addWidget(title_, 1);
    if (control != nullptr) {
        row->addWidget(control);
    }
    auto* folder = new ButtonFolder(header);
    for (QAction* action : actions) {
        auto* button = new QToolButton(header);
        button->setDefaultAction(action);
        folder->add(button);
        button->setFocusPolicy(Qt::TabFocus);
        connect(action, &QAction::enabledChanged, this, &TitledPane::showButtons);
        row->addWidget(button);
        buttons_.append(button);
    }
    showButtons();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->setSizeConstraint(QLayout::SetNoConstraint);
    column->addWidget(header);
    column->addWidget(canvas, 1);
    setMinimumWidth(canvas->minimumWidth());
}

void TitledPane::setTitle(const QString& title) {

    title_->setText(title);
}

bool TitledPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    // A title that is cut short is worse than none.
    return event->type() == QEvent::Paint && title_->width() < title_->sizeHint().width();
}

void TitledPane::leaveOut(const QAction* action) {
    leftOut_ = action;
    showButtons();
}

void TitledPane::showButtons() {
    for (QToolButton* button : buttons_) {
        button->setVisible(button->defaultAction()->isEnabled() && button->defaultAction() != leftOut_);
    }
}

} // namespace rectiplan::ui

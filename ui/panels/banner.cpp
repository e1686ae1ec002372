#include "ui/panels/banner.h"

#include "ui/paint/icons.h"
#include "ui/panels/widgets.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace rectiplan::ui {

Banner::Banner() : layout_(new QHBoxLayout(this)) {
    setObjectName("banner");
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    layout_->setContentsMargins(14, 6, 6, 6);
    hide();
}

void Banner::post(Notice notice) {
    clear();
    notices_.push_back(std::move(notice));
    showNewest();
}

void Banner::clear() {
    if (std::erase_if(notices_, [](const Notice& notice) { return !notice.insistent; }) > 0) {
        showNewest();
    }
}

void Banner::dismiss() {
    if (!notices_.empty() && !notices_.back().insistent) {
        const Notice notice = std::move(notices_.back());
        notices_.pop_back();
        showNewest();
        if (notice.onDismissed) {
            notice.onDismissed();
        }
    }
}

void Banner::showNewest() {
    while (const std::unique_ptr<QLayoutItem> item{layout_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    setVisible(!notices_.empty());
    if (notices_.empty()) {
        return;
    }
    setAccessibleName(text());
    layout_->addWidget(makeLabel(text(), "", true), 1);
    const auto add = [this](QAbstractButton* button, const std::function<void()>& act) {
        button->setFocusPolicy(Qt::TabFocus); // It is about to go, and the focus would land anywhere.
        layout_->addWidget(button);
        connect(button, &QAbstractButton::clicked, this, [this, act] {
            notices_.pop_back();
            showNewest();
            act();
        });
    };
    for (const Notice::Button& button : notices_.back().buttons) {
        add(new QPushButton(button.title), button.act);
    }
    auto* close = new QToolButton;
    close->setIcon(iconNamed("close"));
    close->setAccessibleName(tr("Dismiss"));
    add(close, notices_.back().onDismissed ? notices_.back().onDismissed : [] {});
}

} // namespace rectiplan::ui

#include "ui/window/menus.h"

#include "ui/paint/icons.h"

namespace rectiplan::ui {

namespace {

QString objectNameOf(ActionId id) {
    return "action" + QString::number(static_cast<int>(id));
}

} // namespace

void identify(QAction& action, ActionId id) {
    action.setObjectName(objectNameOf(id));
}

QAction* findAction(const QObject& root, ActionId id) {
    return root.findChild<QAction*>(objectNameOf(id));
}

void reword(QAction& action, const std::function<QString(const QString&)>& say) {
    if (action.data().isNull()) {
        action.setData(QStringList{action.text(), action.toolTip()});
    }
    action.setText(say(action.data().toStringList().front()));
    action.setToolTip(say(action.data().toStringList().back()));
}

QString plainTextOf(const QAction& action) {
    return action.text().remove('&').remove(u'\u2026');
}

QString tipFor(const QAction& action, const QString& sentence) {
    return action.shortcut().isEmpty()
               ? sentence
               : QString("%1  (%2)").arg(sentence, action.shortcut().toString(QKeySequence::NativeText));
}

QAction* addCommand(QMenu* menu, const ActionSpec& spec, const std::function<void()>& act) {
    QAction* action = menu->addAction(spec.text);
    identify(*action, spec.id);
    action->setShortcuts(spec.keys);
    if (!spec.icon.isEmpty()) {
        action->setIcon(iconNamed(spec.icon));
        action->setIconVisibleInMenu(false);
    }
    action->setToolTip(tipFor(*action, spec.tip.isEmpty() ? plainTextOf(*action) : spec.tip));
    QObject::connect(action, &QAction::triggered, action, act);
    return action;
}

} // namespace rectiplan::ui

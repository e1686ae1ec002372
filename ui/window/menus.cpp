#include "ui/window/menus.h"

#include "ui/paint/icons.h"

namespace rectiplan::ui {

QString tipFor(const QAction& action, const QString& sentence) {
    return action.shortcut().isEmpty()
               ? sentence
               : QString("%1  (%2)").arg(sentence, action.shortcut().toString(QKeySequence::NativeText));
}

QAction* addCommand(QMenu* menu, const ActionSpec& spec, const std::function<void()>& act) {
    QAction* action = menu->addAction(spec.text);
    action->setObjectName(QString(spec.text).remove('&').remove(u'\u2026'));
    action->setShortcuts(spec.keys);
    if (!spec.icon.isEmpty()) {
        action->setIcon(iconNamed(spec.icon));
        action->setIconVisibleInMenu(false);
    }
    action->setToolTip(tipFor(*action, spec.tip.isEmpty() ? action->objectName() : spec.tip));
    QObject::connect(action, &QAction::triggered, action, act);
    return action;
}

} // namespace rectiplan::ui

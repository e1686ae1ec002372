// How actions are made, so that each is in a menu and has a tooltip with its shortcut.
#pragma once

#include "ui/window/action_id.h"

#include <QAction>
#include <QMenu>

#include <functional>

namespace rectiplan::ui {

struct ActionSpec {
    ActionId id;
    QString text;
    QList<QKeySequence> keys{};
    QString icon{};
    QString tip{}; ///< What it does, if the text does not say.
};

void identify(QAction& action, ActionId id);
/// The action with this id among the descendants of `root`; null if there is none.
QAction* findAction(const QObject& root, ActionId id);
/// Gives its text and its tooltip as they were made to `say`, and takes the answers.
void reword(QAction& action, const std::function<QString(const QString&)>& say);

/// Its text without ampersand and dots.
QString plainTextOf(const QAction& action);

QAction* addCommand(QMenu* menu, const ActionSpec& spec, const std::function<void()>& act);

/// Makes the action checkable, and keeps it checked while `isOn`, which is asked whenever `changed` is
/// emitted.
template <class Sender, class Signal>
QAction* checkedWhile(QAction* action, const Sender* sender, Signal changed,
                      const std::function<bool()>& isOn) {
    action->setCheckable(true);
    action->setChecked(isOn());
    const auto update = [action, isOn] { action->setChecked(isOn()); };
    QObject::connect(sender, changed, action, update);
    QObject::connect(action, &QAction::triggered, action, update);
    return action;
}

template <class Sender, class Signal>
QAction* enabledWhile(QAction* action, const Sender* sender, Signal changed,
                      const std::function<bool()>& isPossible) {
    action->setEnabled(isPossible());
    QObject::connect(sender, changed, action, [action, isPossible] { action->setEnabled(isPossible()); });
    return action;
}

/// The tooltip for a sentence about the action, followed by its shortcut.
QString tipFor(const QAction& action, const QString& sentence);

} // namespace rectiplan::ui
